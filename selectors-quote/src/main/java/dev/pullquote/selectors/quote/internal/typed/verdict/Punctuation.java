package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Finds where the punctuation between the same words changes their sense. All other punctuation may
 * differ.
 */
final class Punctuation {
  /** Three ways to write feet, and three to write inches. */
  private static final String PRIMES = "'′’\"″”";

  private static final Pattern OPENING_MARK = Pattern.compile("(?:^|\\s)['\"‘“]");
  private static final Pattern BRACKETED_ELLIPSIS =
      Pattern.compile("[\\[(] ?(?:…|\\. ?\\. ?\\.) ?[\\])]");

  /** After a capital, as in "B-", "Rh-" and "C#". A hyphen that ends a line only wraps a word. */
  private static final Pattern SUFFIX = Pattern.compile("(?s)(?!-[ \\t]*+\\R)[-−#♯][\\s,.;)].*");

  private static final Pattern OPERATOR = Pattern.compile(" ?([-–/:*]) ?");

  /** Between words. Without spaces, a hyphen joins them and a star may be emphasis. */
  private static final Pattern SIGN =
      Pattern.compile("[)\\]]?(?: ([-*/^]|\\*\\*|\\|\\|?) |([*/^]))[(\\[]?");

  private static final Pattern NOT = Pattern.compile("(?s)(?:.*[\\s(`])?!");
  private static final Pattern AMOUNT = Pattern.compile("\\d+[.,][\\d.,]+");

  /** A comma that is dropped and put in within so many words has been moved. */
  private static final int MOVED_WITHIN = 2;

  private final Texts texts;

  /** The tokens that stand for each other: the quote's index, and the source's. */
  private record Pair(int typed, int source) {}

  private final List<Pair> droppedBreaks = new ArrayList<>();
  private final List<Pair> addedBreaks = new ArrayList<>();

  Punctuation(Texts texts) {
    this.texts = texts;
  }

  /**
   * Whether the sign right after a token differs: a question mark for a stop, inches for feet, a
   * minus.
   */
  boolean changesSignAfter(int typed, int source) {
    String own = texts.typedGap(typed + 1);
    String theirs = texts.sourceGap(source + 1);
    if (own.equals(theirs) || own.isEmpty()) {
      return false;
    }
    if (changesOperator(typed, source, own, theirs)) {
      return true;
    }
    String word = texts.source().key(source);
    boolean startsAlike = theirs.startsWith(own.substring(0, 1));
    boolean isSymbol = word.length() <= 3 && texts.source().is(source, Tokens.CAPITALISED);
    if (isSymbol
        && !startsAlike
        && SUFFIX.matcher(own).matches() != SUFFIX.matcher(theirs).matches()) {
      return true;
    }
    char ownSign = own.charAt(0);
    char theirSign = theirs.isEmpty() ? ' ' : theirs.charAt(0);
    if (Character.isDigit(word.charAt(0)) && changesNumber(typed, source, ownSign, theirSign)) {
      return true;
    }
    boolean turnsQuestion =
        ("?？".indexOf(ownSign) >= 0 && ".。".indexOf(theirSign) >= 0)
            || ("?？".indexOf(theirSign) >= 0 && ".。".indexOf(ownSign) >= 0);
    return turnsQuestion && !own.startsWith("..");
  }

  /** Whether one has the "not" of code before a token, and the other lacks it. */
  boolean changesSignBefore(int typed, int source) {
    String own = texts.typedGap(typed);
    String theirs = texts.sourceGap(source);
    if (own.endsWith("!") == theirs.endsWith("!")) {
      return false;
    }
    String gap = own.endsWith("!") ? own : theirs;
    boolean isAtStart = own.endsWith("!") ? typed == 0 : source == 0;
    return NOT.matcher(gap).matches() && (gap.length() > 1 || isAtStart);
  }

  private boolean changesOperator(int typed, int source, String own, String theirs) {
    if (typed + 1 >= texts.typed().size() || source + 1 >= texts.source().size()) {
      return false;
    }
    String ownSign = signIn(own);
    String theirSign = signIn(theirs);
    if (!ownSign.isEmpty() && !theirSign.isEmpty()) {
      return !ownSign.equals(theirSign);
    }
    // A dash is punctuation, a slash may stand for a verse's end, and a star before a capital is a
    // bullet.
    String lone = (ownSign.isEmpty() ? theirs : own).strip();
    boolean isInLine =
        !texts
            .source()
            .is(source + 1, Tokens.STARTS_LINE | Tokens.STARTS_BLOCK | Tokens.CAPITALISED);
    return (own.equals(" ") || theirs.equals(" "))
        && isInLine
        && (own + theirs).length() > 3
        && lone.matches("[*/^]|\\|\\|");
  }

  private static String signIn(String gap) {
    var sign = SIGN.matcher(gap);
    return sign.matches()
        ? Objects.requireNonNullElse(sign.group(1), String.valueOf(sign.group(2)))
        : "";
  }

  private boolean changesNumber(int typed, int source, char ownSign, char theirSign) {
    if (PRIMES.indexOf(ownSign) >= 0 && PRIMES.indexOf(theirSign) >= 0) {
      // A mark that opens earlier makes this one a closing quotation mark.
      return PRIMES.indexOf(ownSign) / 3 != PRIMES.indexOf(theirSign) / 3
          && !OPENING_MARK.matcher(texts.quote().text()).find();
    }
    // In accounts, an amount in parentheses is a loss.
    boolean isOwnLoss = ownSign == ')' && texts.typed().is(typed, Tokens.AFTER_OPENING);
    boolean isTheirLoss = theirSign == ')' && texts.source().is(source, Tokens.AFTER_OPENING);
    if (isOwnLoss != isTheirLoss && typed > 0) {
      boolean hasUnit = texts.isNumber(source - 1) || texts.isNumber(source + 1);
      return hasUnit
          || AMOUNT.matcher(texts.sourceText(new TokenRange(source, source + 1))).matches();
    }
    boolean isBetweenNumbers =
        typed + 1 < texts.typed().size()
            && source + 1 < texts.source().size()
            && Character.isDigit(texts.source().key(source + 1).charAt(0))
            && !texts.source().is(source + 1, Tokens.STARTS_LINE);
    return isBetweenNumbers
        && !operatorIn(texts.typedGap(typed + 1)).equals(operatorIn(texts.sourceGap(source + 1)));
  }

  /** What joins two numbers in a range or a sum; the empty string for anything else. */
  private static String operatorIn(String gap) {
    var operator = OPERATOR.matcher(gap.replaceAll("--|[—‐‑‒]", "-"));
    return operator.matches() ? operator.group(1).replace('–', '-') : "";
  }

  /** Whether the source has left words out before a token, and the quote hides that. */
  boolean closesGapBefore(int typed, int source) {
    return texts.source().is(source, Tokens.AFTER_ELLIPSIS)
        && !texts.typed().is(typed, Tokens.AFTER_ELLIPSIS)
        && BRACKETED_ELLIPSIS.matcher(texts.sourceGap(source)).find();
  }

  /**
   * Notes whether both have a comma or a stop before a token, which follows the same word in both.
   */
  void compareBreakBefore(int typed, int source) {
    boolean isOwn = texts.typed().is(typed, Tokens.STARTS_CLAUSE);
    boolean isTheirs = texts.source().is(source, Tokens.STARTS_CLAUSE);
    boolean isPlain =
        !texts.typed().is(typed, Tokens.AFTER_ELLIPSIS | Tokens.STARTS_LINE)
            && !texts.source().is(source, Tokens.STARTS_BLOCK | Tokens.AFTER_ELLIPSIS);
    if (isOwn == isTheirs || !isPlain) {
      return;
    }
    if (isOwn && texts.typedGap(typed).matches("[,.;] ?")) {
      addedBreaks.add(new Pair(typed, source));
    } else if (isTheirs && texts.sourceGap(source).matches("[,.;]\\s*")) {
      droppedBreaks.add(new Pair(typed, source));
    }
  }

  /**
   * The source's tokens before which a break changes the sense: one that is moved, and a lone one
   * that joins a "no" to what follows or parts it from that.
   */
  List<Integer> changedBreaks() {
    List<Integer> changed = new ArrayList<>();
    for (Pair dropped : droppedBreaks) {
      boolean isMoved =
          addedBreaks.stream()
              .anyMatch(added -> Math.abs(added.typed() - dropped.typed()) <= MOVED_WITHIN);
      if (isMoved || (followsNo(dropped) && isOnlyChange())) {
        changed.add(dropped.source());
      }
    }
    addedBreaks.stream()
        .filter(added -> followsNo(added) && isOnlyChange())
        .forEach(added -> changed.add(added.source()));
    return changed;
  }

  private boolean isOnlyChange() {
    return droppedBreaks.size() + addedBreaks.size() == 1;
  }

  /** A negation that is all of its clause. */
  private boolean followsNo(Pair pair) {
    int word = pair.source() - 1;
    return Lexicon.isNegation(texts.source().key(word))
        && texts.startsClause(word)
        && !texts.source().is(pair.source(), Tokens.CAPITALISED);
  }
}
