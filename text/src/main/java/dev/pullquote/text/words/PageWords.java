package dev.pullquote.text.words;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A page's words. No style is heeded, so that text in a closed tab counts, and the page script
 * reads the same.
 */
public final class PageWords {
  private static final Page.View<PageWords> VIEW = new Page.View<>(PageWords::new);

  /** The elements whose text has no words, as a CSS selector. */
  public static final String WORDLESS =
      "audio,canvas,desc,iframe,metadata,noembed,noframes,noscript,object,script,select,style,template,textarea,title,video";

  /** The elements that are usually deleted whole, with any passage in them. */
  private static final String BLOCKS = "dd,div,dt,h1,h2,h3,h4,h5,h6,li,p,pre,tr";

  private static final Page.View<List<Span>> BLOCK_SPANS = new Page.View<>(PageWords::blocksOf);

  private final Page page;
  private final Words words;

  // Where each piece of text starts among the words' text, and on the page.
  private final int[] origins;
  private final int[] offsets;

  private PageWords(Page page) {
    this.page = page;
    BitSet wordless = new BitSet();
    spansOf(WORDLESS, page).forEach(span -> wordless.set(span.start(), span.end()));
    StringBuilder text = new StringBuilder(page.text().length() + page.chunks().size());
    IntStream.Builder onPage = IntStream.builder();
    IntStream.Builder starts = IntStream.builder();
    for (Chunk chunk : page.chunks()) {
      // Without a tree, what is hidden is markup.
      boolean counts =
          page.structure().isPresent() ? !wordless.get(chunk.start()) : chunk.visible();
      if (counts && chunk.start() < chunk.end()) {
        starts.add(text.append(Words.SEAM).length());
        onPage.add(chunk.start());
        text.append(page.text().substring(chunk.start(), chunk.end()));
      }
    }
    origins = starts.build().toArray();
    offsets = onPage.build().toArray();
    words = new Words(text.toString());
  }

  public static PageWords of(Page page) {
    return page.view(VIEW);
  }

  public Words words() {
    return words;
  }

  /** The words that a span of the page touches, if any. */
  public Optional<WordRange> touchedBy(Span span) {
    return words.touchedBy(toWords(span.start()), toWords(span.end()));
  }

  /** The words of the innermost block around some, or just those if there is none. */
  public WordRange blockAround(WordRange range) {
    Span passage = toPage(words.startOf(range.first()), words.endOf(range.last() - 1));
    return page.view(BLOCK_SPANS).stream()
        .filter(block -> block.contains(passage))
        .reduce((outer, inner) -> inner)
        .flatMap(this::touchedBy)
        .orElse(range);
  }

  /** The span of the page for a stretch of the words' text, which must not be empty. */
  public Span toPage(int start, int end) {
    return new Span(toPage(start), toPage(end - 1) + 1);
  }

  /** An offset of the page as one of the words' text. */
  public int toWords(int offset) {
    int piece = pieceAt(offsets, offset);
    if (piece < 0) {
      return 0;
    }
    int end = piece + 1 < origins.length ? origins[piece + 1] - 1 : words.text().length();
    return Math.min(end, origins[piece] + offset - offsets[piece]);
  }

  private int toPage(int offset) {
    int piece = pieceAt(origins, offset);
    return offsets[piece] + offset - origins[piece];
  }

  private static int pieceAt(int[] starts, int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  private static List<Span> blocksOf(Page page) {
    if (page.structure().isPresent()) {
      return spansOf(BLOCKS, page);
    }
    Map<Integer, Span> blocks = new LinkedHashMap<>();
    for (Chunk chunk : page.chunks()) {
      blocks.merge(
          chunk.block(),
          new Span(chunk.start(), chunk.end()),
          (sofar, next) -> new Span(sofar.start(), next.end()));
    }
    return List.copyOf(blocks.values());
  }

  private static List<Span> spansOf(String css, Page page) {
    // The selector is ours, and takes time in proportion to the page.
    Deadline none = new Deadline(Limits.defaults().with(Limit.SELECTOR_MILLIS, Integer.MAX_VALUE));
    return page.structure().stream()
        .flatMap(tree -> tree.select(css, tree.root(), none).stream().map(tree::spanOf))
        .flatMap(Optional::stream)
        .toList();
  }
}
