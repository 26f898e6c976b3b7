package dev.pullquote.selectors.fragment.internal.marks;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A page's words for marks. No style is heeded, so that text in a closed tab counts, and the page
 * script reads the same.
 */
public final class PageWords {
  private static final Page.View<PageWords> VIEW = new Page.View<>(PageWords::new);

  /** The elements whose text has no words, as a CSS selector. */
  public static final String WORDLESS =
      "audio,canvas,desc,iframe,metadata,noembed,noframes,noscript,object,script,select,style,template,textarea,title,video";

  private final Words words;

  // Where each piece of text starts among the words' text, and its span on the page.
  private final int[] origins;
  private final List<Span> spans = new ArrayList<>();

  private PageWords(Page page) {
    BitSet wordless = wordless(page);
    StringBuilder text = new StringBuilder();
    IntStream.Builder starts = IntStream.builder();
    for (Chunk chunk : page.chunks()) {
      // Without a tree, what is hidden is markup.
      boolean counts =
          page.structure().isPresent() ? !wordless.get(chunk.start()) : chunk.visible();
      if (counts && chunk.start() < chunk.end()) {
        starts.add(text.append(Words.SEAM).length());
        spans.add(new Span(chunk.start(), chunk.end()));
        text.append(page.text(), chunk.start(), chunk.end());
      }
    }
    origins = starts.build().toArray();
    words = new Words(text.toString());
  }

  public static PageWords of(Page page) {
    return page.view(VIEW);
  }

  /** The mark for a span, if it touches any word and not too many. */
  public Optional<Mark> sketch(Span span) {
    return Mark.sketch(words, toWords(span.start()), toWords(span.end()));
  }

  /** The places that fit a mark best: one if its passage is found. */
  public List<Match> find(Mark mark) {
    return placesOf(mark).stream().map(place -> matchAt(mark, place)).toList();
  }

  /** The same, with the evidence for each. */
  public List<Place> placesOf(Mark mark) {
    return MarkSearch.best(mark, words);
  }

  public Words words() {
    return words;
  }

  private Match matchAt(Mark mark, Place place) {
    Span stretch = new Edges(mark, words).stretchOf(place);
    Span span = new Span(toPage(stretch.start()), toPage(stretch.end() - 1) + 1);
    boolean hasSameSigns =
        mark.signs() == Mark.UNKNOWN_SIGNS
            || mark.signs() == Signs.of(words, place.first(), place.last());
    if (place.isSame() && hasSameSigns && !mark.changed()) {
      return Match.exact(span);
    }
    double growth = Math.max(1, (place.last() - place.first()) / (double) mark.count());
    return Match.changed(span, place.share() / growth);
  }

  private int toWords(int offset) {
    int found =
        Collections.binarySearch(
            spans, new Span(offset, offset), Comparator.comparingInt(Span::start));
    int piece = found >= 0 ? found : -found - 2;
    if (piece < 0) {
      return 0;
    }
    return origins[piece] + Math.min(offset, spans.get(piece).end()) - spans.get(piece).start();
  }

  private int toPage(int offset) {
    int found = Arrays.binarySearch(origins, offset);
    int piece = found >= 0 ? found : -found - 2;
    return spans.get(piece).start() + offset - origins[piece];
  }

  private static BitSet wordless(Page page) {
    BitSet wordless = new BitSet();
    page.structure()
        .ifPresent(
            tree -> {
              // The selector is ours, and takes time in proportion to the page.
              Deadline none =
                  new Deadline(Limits.defaults().with(Limit.SELECTOR_MILLIS, Integer.MAX_VALUE));
              for (Object element : tree.select(WORDLESS, tree.root(), none)) {
                tree.spanOf(element).ifPresent(span -> wordless.set(span.start(), span.end()));
              }
            });
    return wordless;
  }
}
