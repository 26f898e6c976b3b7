package dev.pullquote.text.words;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is stored of a passage's words and of their neighbours: a symbol for each.
 *
 * @param before the words before it, in order
 * @param passage its own; of a long one, the first and the last
 * @param count all of its words, kept or not
 */
public record Sketch(List<Integer> before, List<Integer> passage, List<Integer> after, int count) {
  /** The most words that are kept on one side. */
  public static final int CONTEXT_WORDS = 10;

  /** A longer passage is given by half as many words from each of its ends. */
  public static final int PASSAGE_WORDS = 32;

  public static Sketch of(Words words, WordRange range) {
    int first = range.first();
    int last = range.last();
    int middle = Math.min(last, first + PASSAGE_WORDS / 2);
    List<Integer> passage = words.symbolsOf(first, middle);
    passage.addAll(words.symbolsOf(Math.max(middle, last - PASSAGE_WORDS / 2), last));
    return new Sketch(
        words.symbolsOf(first - CONTEXT_WORDS, first),
        passage,
        words.symbolsOf(last, last + CONTEXT_WORDS),
        range.length());
  }

  /** Of a stored quote, if it has any words. */
  public static Optional<Sketch> of(String prefix, String quote, String suffix) {
    String before = prefix + seamBetween(prefix, quote);
    Words words = new Words(before + quote + seamBetween(quote, suffix) + suffix);
    return words
        .touchedBy(before.length(), before.length() + quote.length())
        .map(range -> of(words, range));
  }

  /** Stored text runs one block into the next. A capital or a digit may show where. */
  private static String seamBetween(String left, String right) {
    boolean mayStartBlock =
        !left.isEmpty()
            && Character.isLetterOrDigit(left.charAt(left.length() - 1))
            && !right.isEmpty()
            && (Character.isUpperCase(right.charAt(0)) || Character.isDigit(right.charAt(0)));
    return mayStartBlock ? String.valueOf(Words.SEAM) : "";
  }

  /** All that are kept, in order. */
  public List<Integer> symbols() {
    return Stream.of(before, passage, after).flatMap(List::stream).toList();
  }

  public Sketch withoutContext() {
    return new Sketch(List.of(), passage, List.of(), count);
  }

  /** The number of words that are left out between the passage's ends. */
  public int middle() {
    return count - passage.size();
  }

  /** Which word of the passage one of its kept symbols stands for. */
  public int wordAt(int index) {
    return index < PASSAGE_WORDS / 2 ? index : index + middle();
  }
}
