package dev.pullquote.selectors.fragment;

import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a short directive that lands on a span, and says enough to be healed. For one thread. */
final class Generator {
  /** A passage that takes more characters of link than this is given by its ends. */
  private static final int EXACT_UP_TO = 90;

  /** How much an exact directive says at least, with context if the passage says less. */
  private static final int EXACT_SUBSTANCE = 13;

  /** How much each end of a range says at least. */
  private static final int END_SUBSTANCE = 22;

  private final SearchText page;
  private final WordBreaks breaks;
  private final Words words;

  private record Draft(TextDirective directive, int cost) {}

  private Generator(SearchText page) {
    this.page = page;
    breaks = new WordBreaks(page);
    words = new Words(page, breaks);
  }

  /**
   * Links the span as it is where context allows, else with whole words, else with its punctuation.
   */
  static Optional<TextDirective> generate(SearchText page, Span span) {
    int start = page.skipGap(page.indexOf(span.start()));
    int end = page.skipGapBack(page.indexOf(span.end()));
    if (start >= end) {
      return Optional.empty();
    }
    while (!page.isBetweenCharacters(start)) {
      start--;
    }
    while (!page.isBetweenCharacters(end)) {
      end++;
    }
    Generator generator = new Generator(page);
    Span asItIs = new Span(start, end);
    Span wholeWords =
        generator.widened(asItIs, (outside, edge) -> !generator.breaks.possible(edge));
    // With the full stop inside the passage, the suffix can come from the next block.
    Span withMarks =
        generator.widened(
            wholeWords, (outside, edge) -> generator.isMark(outside) && page.joins(edge));
    return Stream.of(asItIs, wholeWords, withMarks)
        .distinct()
        .flatMap(range -> generator.generate(range.start(), range.end()).stream())
        .findFirst();
  }

  /** Tells whether to take in the character at an index, which lies beyond an edge. */
  @FunctionalInterface
  private interface Widening {
    boolean takes(int outside, int edge);
  }

  /** The range itself if it would grow by more than a word can be long. */
  private Span widened(Span range, Widening widening) {
    int start = range.start();
    int end = range.end();
    int longest = range.length() + Words.LONGEST;
    while (start > 0 && end - start < longest && widening.takes(start - 1, start)) {
      start--;
    }
    while (end < page.length() && end - start < longest && widening.takes(end, end)) {
      end++;
    }
    return end - start < longest ? new Span(start, end) : range;
  }

  private boolean isMark(int index) {
    char c = page.text().charAt(index);
    return !page.isGap(index)
        && !Character.isLetterOrDigit(c)
        && !Character.isSurrogate(c)
        && !Folding.isMark(c);
  }

  private Optional<TextDirective> generate(int start, int end) {
    Term whole = new Term(start, end, false, end);
    boolean isShort = whole.length() <= EXACT_UP_TO && whole.encodedLength(page) <= EXACT_UP_TO;
    Optional<Draft> first = isShort ? exact(whole) : range(start, end);
    if (first.isPresent() && (!isShort || whole.risk(page) == 0)) {
      return first.map(Draft::directive);
    }
    Optional<Draft> second = isShort ? range(start, end) : exact(whole);
    return Stream.concat(first.stream(), second.stream())
        .min(Comparator.comparingInt(Draft::cost))
        .map(Draft::directive);
  }

  private Optional<Draft> exact(Term whole) {
    if (whole.length() > Words.LONGEST * 5 || !words.isOneTerm(whole.start(), whole.end())) {
      return Optional.empty();
    }
    Pin pin =
        new Pin(
            page, breaks, Term.before(page, whole.start()), whole, Term.after(page, whole.end()));
    if (!pin.coverCutWords() || !pin.singleOut(0)) {
      return Optional.empty();
    }
    pin.fill(EXACT_SUBSTANCE);
    return verified(
        new TextDirective(text(pin.prefix), whole.text(page), "", text(pin.suffix)),
        whole.start(),
        whole.end(),
        pin.cost());
  }

  private Optional<Draft> range(int start, int end) {
    int lastWord = words.lastStart(end, start + 1);
    int firstWord = lastWord < 0 ? -1 : words.firstEnd(start, lastWord);
    if (firstWord < 0) {
      return Optional.empty();
    }
    // The start term keeps to its half unless it needs more to be the first match.
    int half = Math.max(firstWord, Math.min(lastWord, (start + end) / 2));
    Pin head =
        new Pin(
            page, breaks, Term.before(page, start), new Term(start, firstWord, false, half), null);
    if (!head.coverCutWords()) {
      return Optional.empty();
    }
    head.fill(END_SUBSTANCE);
    head.core = new Term(start, head.core.end(), false, lastWord);
    if (!head.singleOut(0)) {
      return Optional.empty();
    }
    Pin tail =
        new Pin(
            page,
            breaks,
            null,
            new Term(lastWord, end, true, head.core.end()),
            Term.after(page, end));
    if (!tail.coverCutWords()) {
      return Optional.empty();
    }
    tail.fill(END_SUBSTANCE);
    if (!tail.singleOut(head.core.end())) {
      return Optional.empty();
    }
    TextDirective directive =
        new TextDirective(text(head.prefix), text(head.core), text(tail.core), text(tail.suffix));
    return verified(directive, start, end, head.cost() + tail.cost());
  }

  private Optional<Draft> verified(TextDirective directive, int start, int end, int cost) {
    return new Finder(page, directive, page.whole())
        .all()
        .findFirst()
        .filter(page.toSource(start, end)::equals)
        .map(span -> new Draft(directive, cost));
  }

  private String text(@Nullable Term term) {
    return term == null ? "" : term.text(page);
  }
}
