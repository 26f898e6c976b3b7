package dev.pullquote.selectors.quote.internal.stored;

import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.text.words.Candidates;
import dev.pullquote.text.words.Neighbours;
import dev.pullquote.text.words.PageWords;
import dev.pullquote.text.words.Rival;
import dev.pullquote.text.words.Sketch;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a second look, by whole words, at the places that a stored quote's characters led to. It
 * drops look-alikes, sets the edges right, and says what has changed. For one thread.
 */
public final class Scrutiny {
  /** A prefix that stops like this leaves a sentence unfinished. */
  private static final Pattern IN_SENTENCE = Pattern.compile("[\\p{L}\\p{N},;][ \\u00a0]++\\z");

  private static final Pattern OPENING = Pattern.compile("[\"“‘(]?+\\p{javaUpperCase}\\S*+\\s");
  private static final Pattern CLOSING = Pattern.compile("[.!?][\"'”’)]*+\\z");
  private static final Pattern STOP = Pattern.compile("[.!?][\"'”’)]*+");

  private static final int LONGEST_CLOSING = 8;

  private final Page page;
  private final Anchor anchor;
  private final Rival rival;
  private @Nullable Candidates candidates;

  public Scrutiny(Page page, Anchor anchor, Rival rival) {
    this.page = page;
    this.anchor = anchor;
    this.rival = rival;
  }

  /** The rival of a quote that is being stored for a span. */
  public static Rival rivalOf(Anchor anchor, Page page, Span span) {
    PageWords words = PageWords.of(page);
    return sketchOf(anchor)
        .flatMap(sketch -> words.touchedBy(span).map(range -> Rival.of(sketch, words, range)))
        .orElse(Rival.NONE);
  }

  /** The match as it should be; empty if it is other words than the passage. */
  public Optional<Match> of(Match match) {
    // All of the anchor is there.
    if (match.evidence() >= Match.CERTAIN) {
      return Optional.of(withDifferences(match));
    }
    PageWords all = PageWords.of(page);
    Sketch sketch = sketchOf(anchor).orElse(null);
    WordRange found = all.touchedBy(match.span()).orElse(null);
    if (sketch == null || found == null) {
      return Optional.of(withDifferences(match));
    }
    Neighbours neighbours = new Neighbours(sketch, all.words());
    WordRange own = match.isExact() ? found : neighbours.without(found);
    boolean isSame =
        match.isExact() || Sketch.of(all.words(), own).passage().equals(sketch.passage());
    if (candidates == null) {
      candidates = new Candidates(sketch, rival, all.words());
    }
    if (!candidates.include(own, isSame)) {
      return Optional.empty();
    }
    WordRange whole = wasWholeSentence() ? neighbours.toWholeSentence(own, match.isExact()) : own;
    if (whole.equals(found)) {
      return Optional.of(withDifferences(match));
    }
    Span span = moved(match.span(), found, whole, all);
    double growth = Math.max(1, whole.length() / (double) own.length());
    return Optional.of(
        withDifferences(
            Sameness.match(span, false, match.similarity() / growth)
                .withEvidence(match.evidence())));
  }

  private static Optional<Sketch> sketchOf(Anchor anchor) {
    return Sketch.of(anchor.prefix(), anchor.quote(), anchor.suffix());
  }

  /** With its full stop, or up to that. */
  private boolean wasWholeSentence() {
    var stop = STOP.matcher(anchor.suffix());
    String sentence = anchor.quote().strip() + (stop.lookingAt() ? stop.group() : "");
    return areSentences(sentence)
        && !anchor.suffix().concat(anchor.prefix()).isEmpty()
        && !IN_SENTENCE.matcher(anchor.prefix()).find();
  }

  private static boolean areSentences(String text) {
    return OPENING.matcher(text).lookingAt()
        && CLOSING.matcher(Anchor.last(text, LONGEST_CLOSING)).find();
  }

  /** A span whose edges follow those of its words. One that stays keeps its punctuation. */
  private Span moved(Span span, WordRange was, WordRange now, PageWords all) {
    Words words = all.words();
    Span bare = all.toPage(words.startOf(now.first()), words.endOf(now.last() - 1));
    int start = now.first() == was.first() ? span.start() : bare.start();
    if (now.last() == was.last()) {
      return new Span(start, span.end());
    }
    var stop = STOP.matcher(page.text()).region(bare.end(), page.text().length());
    boolean takesStop = areSentences(anchor.quote().strip()) && stop.lookingAt();
    return new Span(start, takesStop ? stop.end() : bare.end());
  }

  private Match withDifferences(Match match) {
    if (match.isExact()) {
      return match;
    }
    return match.withDifferences(WordDiff.between(anchor.quote(), page, match.span()));
  }
}
