package dev.pullquote.citations;

import dev.pullquote.text.Folding;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What the user asked. Its words, also reworded, are no claim about a source. */
final class Question {
  /** The share of a quotation's words that a rewording keeps. */
  private static final double KEPT = 0.7;

  private static final int SHORTEST_REWORDING = 4;

  /** A longer question may hold the sources themselves, so only its very words count. */
  private static final int LONGEST_REWORDED = 150;

  private static final int STEM = 5;

  private final List<String> words;
  private final Set<String> stems;

  Question(String text) {
    words = Wording.wordsOf(text);
    stems =
        words.size() > LONGEST_REWORDED
            ? Set.of()
            : Set.copyOf(words.stream().map(Question::stemOf).toList());
  }

  boolean has(String quote) {
    List<String> quoted = Wording.wordsOf(quote);
    return !quoted.isEmpty() && Collections.indexOfSubList(words, quoted) >= 0;
  }

  boolean isRewordedIn(String quote) {
    List<String> quoted = Wording.wordsOf(quote);
    // Short words are any sentence's.
    List<String> telling =
        quoted.stream()
            .filter(word -> word.length() > 3 || Folding.isUnspaced(word.charAt(0)))
            .toList();
    long kept = telling.stream().map(Question::stemOf).filter(stems::contains).count();
    return quoted.size() >= SHORTEST_REWORDING && kept >= 2 && kept >= KEPT * telling.size();
  }

  private static String stemOf(String word) {
    String singular = word.replaceFirst("(?<=...)s$", "");
    return singular.substring(0, Math.min(singular.length(), STEM));
  }
}
