package dev.pullquote.selectors.fragment.internal.marks;

import dev.pullquote.text.Locators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The mark, which is a stored format. The manual's page on marks defines it.
 *
 * @param symbols one for each word that is kept: before, in and after the passage
 * @param before how many of those are before it
 * @param count the passage's words, kept or not
 * @param digest of all of those
 * @param signs a check of the signs among them
 * @param changed whether its maker knew that it is not what was first shared
 */
public record Mark(
    List<Integer> symbols,
    int before,
    int count,
    int digest,
    int signs,
    Edge start,
    Edge end,
    boolean changed) {
  /**
   * One end of the passage.
   *
   * @param punctuation the characters of it that were selected beyond the outermost word
   * @param atSentence whether a sentence starts or ends here
   */
  record Edge(int punctuation, boolean atSentence) {}

  public static final int BASE = 62;

  /** A longer passage is given by half as many words from each of its ends. */
  static final int PASSAGE_WORDS = 32;

  /** Version 1 says nothing of signs. */
  static final int UNKNOWN_SIGNS = -1;

  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final int CONTEXT_WORDS = 10;
  private static final int MOST_WORDS = BASE * BASE - 1;
  private static final int MOST_PUNCTUATION = 6;
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?<body>q(?:1|2|3(?<signs>\\p{Alnum}))(?<count>\\p{Alnum}{2})(?<flags>\\p{Alnum})"
              + "(?<punctuation>\\p{Alnum})(?<digest>\\p{Alnum}{3})(?<symbols>\\p{Alnum}{1,52}))"
              + "(?<check>\\p{Alnum}{2})(?<changed>-changed)?");

  /**
   * The mark of the words that a stretch of the text touches, if there are any and not too many.
   */
  static Optional<Mark> sketch(Words words, int start, int end) {
    int first = countUpTo(words.ends, start);
    int last = countUpTo(words.starts, end - 1);
    int count = last - first;
    if (count < 1 || count > MOST_WORDS) {
      return Optional.empty();
    }
    int from = Math.max(0, first - CONTEXT_WORDS);
    List<Integer> symbols = new ArrayList<>(PASSAGE_WORDS + 2 * CONTEXT_WORDS);
    for (int i = from; i < Math.min(words.size(), last + CONTEXT_WORDS); i++) {
      if (i < first + PASSAGE_WORDS / 2 || i >= last - PASSAGE_WORDS / 2) {
        symbols.add(symbolOf(words.hashes[i]));
      }
    }
    return Optional.of(
        new Mark(
            symbols,
            first - from,
            count,
            digestOf(words, first, last),
            Signs.of(words, first, last),
            new Edge(punctuation(words.text, start, words.starts[first]), words.isBreak(first)),
            new Edge(punctuation(words.text, words.ends[last - 1], end), words.isBreak(last)),
            false));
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
    int signs =
        text.startsWith("q1")
            ? UNKNOWN_SIGNS
            : valueOf(Objects.toString(fields.group("signs"), "0"));
    List<Integer> symbols = fields.group("symbols").chars().mapToObj(DIGITS::indexOf).toList();
    int before = flags >> 2;
    int after = symbols.size() - before - Math.min(count, PASSAGE_WORDS);
    int lead = marks / (MOST_PUNCTUATION + 1);
    if (count == 0
        || before > CONTEXT_WORDS
        || after < 0
        || after > CONTEXT_WORDS
        || lead > MOST_PUNCTUATION) {
      return Optional.empty();
    }
    return Optional.of(
        new Mark(
            symbols,
            before,
            count,
            valueOf(fields.group("digest")),
            signs,
            new Edge(lead, (flags & 2) != 0),
            new Edge(marks % (MOST_PUNCTUATION + 1), (flags & 1) != 0),
            fields.group("changed") != null));
  }

  /** As it stands in a link. */
  public String write() {
    StringBuilder body =
        new StringBuilder(opening())
            .append(digits(count, 2))
            .append(
                digits(before * 4 + (start.atSentence() ? 2 : 0) + (end.atSentence() ? 1 : 0), 1))
            .append(digits(start.punctuation() * (MOST_PUNCTUATION + 1) + end.punctuation(), 1))
            .append(digits(digest, 3));
    symbols.forEach(symbol -> body.append(DIGITS.charAt(symbol)));
    return body + checkOf(body.toString()) + (changed ? Locators.CHANGED_MARK : "");
  }

  /** Most passages have no signs, so their marks are spared the digit. */
  private String opening() {
    return switch (signs) {
      case UNKNOWN_SIGNS -> "q1";
      case 0 -> "q2";
      default -> "q3" + digits(signs, 1);
    };
  }

  /** The symbols that are kept of the passage itself. */
  public List<Integer> passage() {
    return symbols.subList(before, before + Math.min(count, PASSAGE_WORDS));
  }

  Mark withoutContext() {
    return new Mark(passage(), 0, count, digest, signs, start, end, changed);
  }

  /** The number of words that are left out between the passage's ends. */
  int middle() {
    return Math.max(0, count - PASSAGE_WORDS);
  }

  /** Which word of the passage one of its kept symbols stands for. */
  int wordAt(int index) {
    return index < PASSAGE_WORDS / 2 ? index : index + middle();
  }

  public static int symbolOf(int hash) {
    return spread(Words.mix(hash, 0)) % BASE;
  }

  static int digestOf(Words words, int first, int last) {
    int hash = Words.SEED;
    for (int i = first; i < last; i++) {
      hash = Words.mix(hash, words.hashes[i]);
    }
    return spread(hash) % (BASE * BASE * BASE);
  }

  /** The low bits of FNV are weak. */
  private static int spread(int hash) {
    return hash >>> 8;
  }

  private static String checkOf(String body) {
    return digits(spread(Words.hashOf(body)), 2);
  }

  private static String digits(int value, int width) {
    return width == 0 ? "" : digits(value / BASE, width - 1) + DIGITS.charAt(value % BASE);
  }

  private static int valueOf(String digits) {
    return digits.chars().reduce(0, (value, digit) -> value * BASE + DIGITS.indexOf(digit));
  }

  private static int countUpTo(int[] offsets, int offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static int punctuation(String text, int from, int to) {
    String edge = from < to ? text.substring(from, to) : "";
    return (int) edge.codePoints().filter(c -> !Words.isBlank(c)).limit(MOST_PUNCTUATION).count();
  }
}
