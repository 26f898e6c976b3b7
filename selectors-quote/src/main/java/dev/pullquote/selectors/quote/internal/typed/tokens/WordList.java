package dev.pullquote.selectors.quote.internal.typed.tokens;

import dev.pullquote.text.Folding;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A kind of word that bears on the sense of a quote. Each language has a file in {@code words},
 * whose lines are a kind's name, a colon and some words. A page's language is often unknown, so the
 * files are used together.
 */
public enum WordList {
  NEGATIONS,
  NUMBERS,
  /** They limit a claim. */
  QUALIFIERS,
  /** They turn round what follows, without being negations. */
  REVERSERS,
  /** They open a clause that limits the rest of its sentence. */
  CONDITIONS,
  /** They limit a number that follows. */
  BOUNDS,
  /** They turn round the word that they start. */
  PREFIXES,
  /** Pronouns and other small words, which square brackets may replace or supply. */
  PLACEHOLDERS,
  /** A speaker's hesitations. */
  FILLERS,
  /** They are another word with a capital, or in capitals. */
  CAPITONYMS,
  /** After "re-" they are another word than after "re". */
  HYPHENATED,
  /** They are another word with an apostrophe. */
  CONTRACTED,
  /** Joined to the next word they make another, as in "a part" and "apart". */
  OPENERS,
  /** They are another word if they are spelled as regions or keyboards otherwise may. */
  DISTINCT;

  private static final String LANGUAGES =
      "en de fr es pt it nl sv no fi ro pl cs tr el ru uk he ar hi vi id ko zh";
  private static final Map<WordList, Set<String>> WORDS = load();

  /** Takes a token's key; {@link #DISTINCT} takes a word in lower case, with its accents. */
  public boolean has(String word) {
    return WORDS.getOrDefault(this, Set.of()).contains(word);
  }

  private static Map<WordList, Set<String>> load() {
    Map<WordList, Set<String>> words = new EnumMap<>(WordList.class);
    for (String language : LANGUAGES.split(" ", -1)) {
      for (String line : Lexicon.resource("words/" + language + ".txt").lines().toList()) {
        String[] parts = line.split(": ", 2);
        WordList list = valueOf(parts[0].toUpperCase(Locale.ROOT));
        String all = list == DISTINCT ? parts[1] : Folding.fold(parts[1]);
        words.computeIfAbsent(list, unused -> new HashSet<>()).addAll(List.of(all.split(" ", -1)));
      }
    }
    return words;
  }
}
