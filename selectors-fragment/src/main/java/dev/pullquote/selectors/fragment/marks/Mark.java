package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.words.Measures;
import dev.pullquote.text.words.PageWords;
import dev.pullquote.text.words.Rival;
import dev.pullquote.text.words.Sketch;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The mark, which is a stored format. The manual's page on stored formats defines it.
 *
 * @param digest of all the passage's words
 * @param signs a check of the signs among them
 * @param changed whether its maker knew that it is not what was first shared
 */
public record Mark(
    Sketch sketch, int digest, int signs, Rival rival, Edge start, Edge end, boolean changed) {
  /**
   * One end of the passage.
   *
   * @param punctuation the characters of it that were selected beyond the outermost word
   * @param atSentence whether a sentence starts or ends here
   */
  public record Edge(int punctuation, boolean atSentence) {}

  /** Version 1 says nothing of signs. */
  private static final int UNKNOWN_SIGNS = -1;

  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final int BASE = Words.SYMBOLS;
  private static final int MOST_WORDS = BASE * BASE - 1;
  private static final int MOST_PUNCTUATION = 6;
  private static final int SIDE_VALUES = Sketch.CONTEXT_WORDS - Measures.BY_CHANCE + 1;
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?<body>q(?<opening>[12]|3\\p{Alnum}|4\\p{Alnum}{4}|5\\p{Alnum}{5})(?<count>\\p{Alnum}{2})"
              + "(?<flags>\\p{Alnum})(?<punctuation>\\p{Alnum})(?<digest>\\p{Alnum}{3})"
              + "(?<symbols>\\p{Alnum}{1,52}))(?<check>\\p{Alnum}{2})(?<changed>-changed)?");

  /** The mark of the words that a span touches, if there are any and not too many. */
  public static Optional<Mark> of(Page page, Span span) {
    PageWords all = PageWords.of(page);
    return all.touchedBy(span)
        .filter(range -> range.length() <= MOST_WORDS)
        .map(range -> of(all, range, all.toWords(span.start()), all.toWords(span.end())));
  }

  private static Mark of(PageWords page, WordRange range, int start, int end) {
    Words words = page.words();
    Sketch sketch = Sketch.of(words, range);
    int lead = punctuation(words.text(), start, words.startOf(range.first()));
    int trail = punctuation(words.text(), words.endOf(range.last() - 1), end);
    return new Mark(
        sketch,
        digestOf(words, range.first(), range.last()),
        Signs.of(words, range.first(), range.last()),
        Rival.of(sketch, page, range),
        new Edge(lead, words.isBreak(range.first())),
        new Edge(trail, words.isBreak(range.last())),
        false);
  }

  /** Empty for what is damaged, cut, too long or of another version. */
  public static Optional<Mark> read(String text) {
    var fields = WHOLE.matcher(text);
    if (!fields.matches() || !fields.group("check").equals(checkOf(fields.group("body")))) {
      return Optional.empty();
    }
    int count = valueOf(fields.group("count"));
    int flags = valueOf(fields.group("flags"));
    int marks = valueOf(fields.group("punctuation"));
    List<Integer> symbols = fields.group("symbols").chars().mapToObj(DIGITS::indexOf).toList();
    int before = flags >> 2;
    int end = before + Math.min(count, Sketch.PASSAGE_WORDS);
    int lead = marks / (MOST_PUNCTUATION + 1);
    if (count == 0
        || end > symbols.size()
        || Math.max(before, symbols.size() - end) > Sketch.CONTEXT_WORDS
        || lead > MOST_PUNCTUATION) {
      return Optional.empty();
    }
    return Optional.of(
        new Mark(
            new Sketch(
                symbols.subList(0, before),
                symbols.subList(before, end),
                symbols.subList(end, symbols.size()),
                count),
            valueOf(fields.group("digest")),
            signsIn(fields.group("opening")),
            rivalIn(fields.group("opening")),
            new Edge(lead, (flags & 2) != 0),
            new Edge(marks % (MOST_PUNCTUATION + 1), (flags & 1) != 0),
            fields.group("changed") != null));
  }

  /** As it stands in a link. */
  public String write() {
    int flags =
        sketch.before().size() * 4 + (start.atSentence() ? 2 : 0) + (end.atSentence() ? 1 : 0);
    StringBuilder body =
        new StringBuilder("q" + opening())
            .append(digits(sketch.count(), 2))
            .append(digits(flags, 1))
            .append(digits(start.punctuation() * (MOST_PUNCTUATION + 1) + end.punctuation(), 1))
            .append(digits(digest, 3));
    sketch.symbols().forEach(symbol -> body.append(DIGITS.charAt(symbol)));
    return body + checkOf(body.toString()) + (changed ? Locators.CHANGED_MARK : "");
  }

  /** Whether some words have the signs that the passage had. */
  boolean hasSignsOf(Words words, Place place) {
    return signs == UNKNOWN_SIGNS || signs == Signs.of(words, place.first(), place.last());
  }

  /** Most passages have no signs or no rival, so their marks are spared those digits. */
  private String opening() {
    if (signs == UNKNOWN_SIGNS) {
      return "1";
    }
    String signsDigit = signs == 0 ? "" : digits(signs, 1);
    if (!rival.exists()) {
      return (signs == 0 ? "2" : "3") + signsDigit;
    }
    Measures best = rival.best();
    int sides =
        (best.before() - Measures.BY_CHANCE) * SIDE_VALUES + best.after() - Measures.BY_CHANCE;
    return (signs == 0 ? "4" : "5")
        + signsDigit
        + IntStream.of(best.score(), best.core(), sides, rival.second())
            .mapToObj(value -> digits(value, 1))
            .collect(Collectors.joining());
  }

  private static int signsIn(String opening) {
    return switch (opening.charAt(0)) {
      case '1' -> UNKNOWN_SIGNS;
      case '3', '5' -> valueOf(opening.substring(1, 2));
      default -> 0;
    };
  }

  private static Rival rivalIn(String opening) {
    if (opening.charAt(0) < '4') {
      return Rival.NONE;
    }
    int[] values = opening.substring(opening.length() - 4).chars().map(DIGITS::indexOf).toArray();
    int before = Measures.BY_CHANCE + values[2] / SIDE_VALUES;
    int after = Measures.BY_CHANCE + values[2] % SIDE_VALUES;
    return new Rival(new Measures(values[0], values[1], before, after), values[3]);
  }

  static int digestOf(Words words, int first, int last) {
    return Words.spread(words.hashOver(first, last)) % (BASE * BASE * BASE);
  }

  private static String checkOf(String body) {
    return digits(Words.spread(Words.hashOf(body)), 2);
  }

  private static String digits(int value, int width) {
    return width == 0 ? "" : digits(value / BASE, width - 1) + DIGITS.charAt(value % BASE);
  }

  private static int valueOf(String digits) {
    return digits.chars().reduce(0, (value, digit) -> value * BASE + DIGITS.indexOf(digit));
  }

  private static int punctuation(String text, int from, int to) {
    String edge = from < to ? text.substring(from, to) : "";
    return (int) edge.codePoints().filter(c -> !Words.isBlank(c)).limit(MOST_PUNCTUATION).count();
  }
}
