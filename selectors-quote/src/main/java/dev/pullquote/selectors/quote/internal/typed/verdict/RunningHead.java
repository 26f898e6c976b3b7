package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.Locale;

/**
 * Whole short blocks in the middle of a sentence are left out, as a converter leaves a page's head.
 */
final class RunningHead implements Allowance {
  private static final int LONGEST = 25;

  @Override
  public boolean covers(Change change) {
    Tokens source = change.texts.source();
    TokenRange words = change.sourceRange;
    boolean interrupts =
        change.isOmission()
            && source.is(words.start(), Tokens.STARTS_BLOCK)
            && source.is(words.end(), Tokens.STARTS_BLOCK)
            && !source.is(words.start(), Tokens.STARTS_SENTENCE)
            && !source.is(words.end(), Tokens.CAPITALISED)
            && words.length() <= LONGEST;
    boolean startsLikeOne =
        source.is(words.start(), Tokens.CAPITALISED) || change.texts.isNumber(words.start());
    return interrupts && startsLikeOne && !isPartOfSentence(change) && isLikeHead(change);
  }

  /** An amount or a qualifier that a poster or a table sets on a line of its own. */
  private static boolean isPartOfSentence(Change change) {
    Tokens source = change.texts.source();
    TokenRange words = change.sourceRange;
    boolean isAmount =
        change.droppedKeys().stream()
            .anyMatch(key -> Lexicon.isMagnitude(key) || key.matches("\\p{Sc}"));
    boolean joinsNeighbour =
        words.length() == 1
            && words.start() > 0
            && change.texts.isNumber(words.start())
            && (WordList.BOUNDS.has(source.key(words.start() - 1))
                || Lexicon.isMagnitude(source.key(words.end())));
    return isAmount
        || joinsNeighbour
        || change.droppedKeys().stream().anyMatch(WordList.QUALIFIERS::has);
  }

  /** A head has its page's number, is in capitals, or stands on other pages too. */
  private static boolean isLikeHead(Change change) {
    String text = change.sourceText();
    String page = change.texts.page().text();
    return change.droppedKeys().stream().anyMatch(key -> key.matches("\\d+|[ivxl]+"))
        || text.equals(text.toUpperCase(Locale.ROOT))
        || page.indexOf(text) != page.lastIndexOf(text);
  }

  @Override
  public boolean names(Difference.Kind vetoed) {
    return vetoed == Difference.Kind.NUMBER;
  }
}
