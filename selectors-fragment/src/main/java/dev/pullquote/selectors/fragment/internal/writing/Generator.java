package dev.pullquote.selectors.fragment.internal.writing;

import dev.pullquote.api.Span;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.selectors.fragment.internal.following.Finder;
import dev.pullquote.selectors.fragment.internal.page.Engines;
import dev.pullquote.selectors.fragment.internal.page.SearchRange;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.selectors.fragment.internal.page.WordBreaks;
import dev.pullquote.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes a short directive that lands on a span in as many engines as it can, and says enough to be
 * healed. The page script has the same generator, and one table of cases holds both to it. For one
 * thread.
 */
public final class Generator {
  /** A passage that takes more characters of link than this is given by its ends. */
  private static final int EXACT_UP_TO = 90;

  /** How much an exact directive says at least, with context if the passage says less. */
  private static final int EXACT_SUBSTANCE = 13;

  /** How much each end of a range says at least. */
  private static final int END_SUBSTANCE = 22;

  private final SearchText page;
  private final Words words;
  private final Growth growth;

  /** A directive, and the {@link Engines} in which it lands. */
  public record Result(TextDirective directive, int engines) {}

  private record Draft(TextDirective directive, int cost) {}

  private Generator(SearchText page, Rivals rivals, int engines) {
    this.page = page;
    words = new Words(page, engines);
    growth = new Growth(page, words, rivals, engines);
  }

  /**
   * Links the span as it is where context allows, else with whole words, else with its punctuation.
   */
  public static Optional<Result> generate(SearchText page, Span span) {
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
    WordBreaks breaks = new WordBreaks(page);
    SearchRange asItIs = new SearchRange(start, end);
    SearchRange wholeWords =
        widened(
            page,
            asItIs,
            (outside, edge) -> !page.isGap(outside) && !breaks.breaksIn(edge, Engines.CHROMIUM));
    // With the full stop inside the passage, the suffix can come from the next block.
    SearchRange withMarks =
        widened(
            page,
            wholeWords,
            (outside, edge) -> isMark(page, outside) && page.joins(edge, Engines.CHROMIUM));
    List<SearchRange> ranges = new ArrayList<>(List.of(asItIs));
    for (SearchRange wider : List.of(wholeWords, withMarks)) {
      if (wider.length() > ranges.get(ranges.size() - 1).length()) {
        ranges.add(wider);
      }
    }
    Rivals rivals = new Rivals(page);
    for (int engines : Engines.TARGETS) {
      Generator generator = new Generator(page, rivals, engines);
      for (SearchRange range : ranges) {
        Optional<TextDirective> directive = generator.generate(range.start(), range.end());
        if (directive.isPresent()) {
          return Optional.of(new Result(directive.get(), engines));
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether to take in the character at an index, which lies beyond an edge. */
  @FunctionalInterface
  private interface Widening {
    boolean takes(int outside, int edge);
  }

  /** The range itself if it would grow by more than a word can be long. */
  private static SearchRange widened(SearchText page, SearchRange range, Widening widening) {
    int start = range.start();
    int end = range.end();
    int longest = range.length() + Words.LONGEST;
    while (start > 0 && end - start < longest && widening.takes(start - 1, start)) {
      start--;
    }
    while (end < page.length() && end - start < longest && widening.takes(end, end)) {
      end++;
    }
    return end - start < longest ? new SearchRange(start, end) : range;
  }

  private static boolean isMark(SearchText page, int index) {
    char c = page.text().charAt(index);
    return !page.isGap(index)
        && !Character.isLetterOrDigit(c)
        && !Character.isSurrogate(c)
        && !Folding.isMark(c);
  }

  private Optional<TextDirective> generate(int start, int end) {
    if (!words.canStart(start)) {
      return Optional.empty();
    }
    Term whole = new Term(start, end, false, end);
    boolean isShort = whole.length() <= EXACT_UP_TO && whole.encodedLength(page) <= EXACT_UP_TO;
    Optional<Draft> first = isShort ? exact(whole) : range(start, end);
    if (first.isPresent() && (!isShort || whole.risk(page) == 0)) {
      return first.map(Draft::directive);
    }
    Optional<Draft> second = isShort ? range(start, end) : exact(whole);
    boolean secondWins =
        first.isEmpty() || (second.isPresent() && second.get().cost() < first.get().cost());
    return (secondWins ? second : first).map(Draft::directive);
  }

  private Optional<Draft> exact(Term whole) {
    if (whole.length() > Words.LONGEST * 5 || !words.isOneTerm(whole.start(), whole.end())) {
      return Optional.empty();
    }
    Pin pin =
        growth.complete(
            new Pin(words.before(whole.start()), whole, words.after(whole.end())),
            EXACT_SUBSTANCE,
            0,
            UnaryOperator.identity());
    if (pin == null) {
      return Optional.empty();
    }
    return verified(
        new TextDirective(text(pin.prefix()), whole.text(page), "", text(pin.suffix())),
        whole.start(),
        whole.end(),
        growth.cost(pin));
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
        growth.complete(
            new Pin(words.before(start), new Term(start, firstWord, false, half), null),
            END_SUBSTANCE,
            0,
            pin -> pin.with(Pin.Side.RIGHT, new Term(start, pin.core().end(), false, lastWord)));
    if (head == null) {
      return Optional.empty();
    }
    int from = head.core().end();
    Pin tail =
        growth.complete(
            new Pin(null, new Term(lastWord, end, true, from), words.after(end)),
            END_SUBSTANCE,
            from,
            UnaryOperator.identity());
    if (tail == null || !words.canResume(from, tail.core().start())) {
      return Optional.empty();
    }
    TextDirective directive =
        new TextDirective(
            text(head.prefix()), text(head.core()), text(tail.core()), text(tail.suffix()));
    return verified(directive, start, end, growth.cost(head) + growth.cost(tail));
  }

  private Optional<Draft> verified(TextDirective directive, int start, int end, int cost) {
    return new Finder(page, directive, page.whole())
        .first()
        .filter(page.toSource(start, end)::equals)
        .map(span -> new Draft(directive, cost));
  }

  private String text(@Nullable Term term) {
    return term == null ? "" : term.text(page);
  }
}
