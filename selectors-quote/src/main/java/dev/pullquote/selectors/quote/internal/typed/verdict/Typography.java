package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The same letters in another case, width or ligature, or broken into other pieces. */
final class Typography implements Allowance {
  private static final Pattern UNIT =
      Pattern.compile("[kKMGTPmµμnp]?(?:[WVAJNKMSFHTCgmlLsbBht]|Hz|Pa|Wh|eV|Sv|bit|bps|mol)");
  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}']++");
  private static final Pattern SYMBOL = Pattern.compile("\\p{Lu}\\p{Ll}");

  @Override
  public boolean covers(Change change) {
    if (!isOfLetters(change) || changesWord(change)) {
      return false;
    }
    Letters letters = Letters.of(change);
    return letters.typed().equals(letters.source());
  }

  /** Whether both sides have something, and only letters. */
  static boolean isOfLetters(Change change) {
    List<String> added = change.addedKeys();
    List<String> dropped = change.droppedKeys();
    if (added.isEmpty() || dropped.isEmpty()) {
      return false;
    }
    return LETTERS.matcher(String.join("", added) + String.join("", dropped)).matches();
  }

  /** Whether the case or the pieces make another word of the same letters. */
  static boolean changesWord(Change change) {
    return change.isWordForWord() ? changesByCase(change) : changesByPieces(change);
  }

  private static boolean changesByCase(Change change) {
    String typed = change.typedText();
    String source = change.sourceText();
    String quote = change.texts.quote().text();
    if (typed.equals(source)
        || !typed.equalsIgnoreCase(source)
        || quote.equals(quote.toUpperCase(Locale.ROOT))) {
      return false;
    }
    int index = change.dropped.get(0);
    if (change.texts.isNumber(index - 1)
        && UNIT.matcher(source).matches()
        && UNIT.matcher(typed).matches()) {
      return true;
    }
    // A capital tells nothing at the start, nor in a quote or a heading that has none or has them
    // all.
    Tokens tokens = change.texts.typed();
    boolean isAtStart =
        tokens.is(change.added.get(0), Tokens.STARTS_SENTENCE | Tokens.BRACKETED)
            || change.texts.source().is(index, Tokens.STARTS_SENTENCE | Tokens.STARTS_BLOCK);
    if (isAtStart || quote.equals(quote.toLowerCase(Locale.ROOT)) || !isOnlyCaseChange(change)) {
      return false;
    }
    boolean isSymbol =
        typed.length() == 2
            && SYMBOL.matcher(typed + source).find()
            && !typed.substring(1).equals(source.substring(1));
    return isSymbol || WordList.CAPITONYMS.has(change.droppedKeys().get(0));
  }

  /** Whether the words on both sides of it have the same case in the quote as in the source. */
  private static boolean isOnlyCaseChange(Change change) {
    Tokens typed = change.texts.typed();
    return IntStream.of(-1, 1)
        .filter(side -> change.added.get(0) + side > 0 && change.added.get(0) + side < typed.size())
        .allMatch(
            side ->
                typed.is(change.added.get(0) + side, Tokens.CAPITALISED)
                    == change.texts.source().is(change.dropped.get(0) + side, Tokens.CAPITALISED));
  }

  private static boolean changesByPieces(Change change) {
    boolean isSplitInQuote = change.added.size() > change.dropped.size();
    List<String> pieces = isSplitInQuote ? change.addedKeys() : change.droppedKeys();
    if (pieces.size() != 2) {
      return false;
    }
    String joint =
        isSplitInQuote
            ? change.texts.typedGap(change.added.get(1))
            : change.texts.sourceGap(change.dropped.get(1));
    String first = pieces.get(0);
    String second = pieces.get(1);
    return switch (joint) {
      case "-", "‐", "‑" -> first.equals("re") && isFormOfHyphenated(second);
      case "'", "’" -> WordList.CONTRACTED.has(first + second);
      case " " -> WordList.OPENERS.has(first) && second.length() > 2 && English.isWord(second);
      default -> false;
    };
  }

  private static boolean isFormOfHyphenated(String word) {
    String stem = word.replaceFirst("(?:ed|ing|e?s)$", "");
    return Stream.of(word, stem, stem + "e").anyMatch(WordList.HYPHENATED::has);
  }
}
