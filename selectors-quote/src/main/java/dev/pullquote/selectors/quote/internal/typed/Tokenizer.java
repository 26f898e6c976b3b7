package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;

/**
 * Cuts text into {@link Tokens}, a passage at a time. Pages and quotes go through the same rules.
 * For one thread.
 */
final class Tokenizer {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String MINUS = "-−–";

  /** What is furniture wherever it stands: a footnote mark, or a note by whoever quotes. */
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)\\[(?:\\^?\\d{1,3}(?:[,–-] ?\\d{1,3}){0,8}|[a-z]|(?:note|nb) ?\\d{1,3}|citation needed|edit|sic!?)]"
              + "|[(\\[](?:my )?(?:emphasis|italics|(?:internal )?(?:citations?|footnotes?) omitted)[\\w ,;]{0,40}[)\\]]");

  private static final Pattern LIST_NUMBER =
      Pattern.compile("(?:\\(?\\d{1,3}[.)]|\\(?[a-z]\\)|>+)(?=\\s)");
  private static final Pattern ELLIPSIS = Pattern.compile("\\.(?: ?\\.){2,3}|…");
  private static final Pattern THOUSANDS = Pattern.compile("-?\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?");

  private final Tokens tokens = new Tokens();
  private int pending = Tokens.STARTS_CLAUSE | Tokens.STARTS_SENTENCE;
  private String text = "";
  private IntBinaryOperator origins = (index, side) -> index;
  private int optionalUntil;
  private int lastEnd;
  private String lastKey = "";
  private boolean inBrackets;

  /**
   * Adds the tokens of a passage.
   *
   * @param origins gives for an index of the passage where its character starts (0) or ends (1) in
   *     the whole text
   */
  void add(String passage, IntBinaryOperator origins, boolean startsBlock, boolean optional) {
    text = passage;
    this.origins = origins;
    optionalUntil = optional ? passage.length() : 0;
    lastEnd = -2;
    inBrackets = false;
    pending |= startsBlock ? Tokens.STARTS_BLOCK : 0;
    boolean atLineStart = startsBlock;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (Spaces.is(c)) {
        atLineStart |= c == '\n';
        at++;
        continue;
      }
      if (atLineStart || c == '[' || c == '(') {
        optionalUntil =
            Math.max(
                optionalUntil, Math.max(endOf(MARK, at), atLineStart ? endOf(LIST_NUMBER, at) : 0));
      }
      atLineStart &= "\"“'‘".indexOf(c) >= 0;
      at = token(at, c);
    }
  }

  Tokens finish() {
    tokens.resize(Math.max(1, tokens.size()));
    return tokens;
  }

  /** Reads what starts here, and returns its end. */
  private int token(int start, int c) {
    int next = start + Character.charCount(c);
    if (RAISED.indexOf(c) >= 0
        || (c == '^' && isDigit(start - 1) && (isDigit(next) || isSign(next)))) {
      return raised(start);
    } else if (isDigit(start)
        || isSign(start)
        || (c == '.' && isDigit(next) && !isAlphanumeric(start - 1) && charAt(start - 1) != '.')) {
      return number(start);
    } else if (Character.isLetter(c) && !Folding.isUnspaced(c)) {
      return word(start);
    } else if (Character.isLetterOrDigit(c) || isSignificant(c)) {
      while (Folding.isMark(charAt(next))) {
        next++;
      }
      return emit(start, next, Lexicon.keyOf(Folding.fold(text.substring(start, next))), 0);
    }
    return punctuation(start, c);
  }

  private int punctuation(int start, int c) {
    int ellipsis = c == '.' || c == '…' ? endOf(ELLIPSIS, start) : 0;
    if (ellipsis > 0) {
      pending |= Tokens.AFTER_ELLIPSIS | Tokens.STARTS_CLAUSE;
      return ellipsis;
    }
    inBrackets = c == '[' || (inBrackets && c != ']');
    pending |=
        ".!?。！？".indexOf(c) >= 0
            ? Tokens.STARTS_SENTENCE | Tokens.STARTS_CLAUSE
            : ",;:—()，、；：".indexOf(c) >= 0 || (c == '-' && charAt(start + 1) == '-')
                ? Tokens.STARTS_CLAUSE
                : 0;
    return start + Character.charCount(c);
  }

  /** With its sign, and the marks between its digits. */
  private int number(int start) {
    int end = start + 1;
    while (isDigit(end) || (".,:/".indexOf(charAt(end)) >= 0 && isDigit(end + 1))) {
      end++;
    }
    String key =
        (isSign(start) ? "-" : Folding.fold(text.charAt(start)))
            + Folding.fold(text.substring(start + 1, end));
    return emit(
        start,
        end,
        key.indexOf(',') > 0 && THOUSANDS.matcher(key).matches() ? key.replace(",", "") : key,
        0);
  }

  /** An exponent after a number or a short unit; a footnote mark after a word, a year or a stop. */
  private int raised(int start) {
    int end = start + 1;
    while (RAISED.indexOf(charAt(end)) >= 0
        || (charAt(start) == '^' && (isDigit(end) || (end == start + 1 && isSign(end))))) {
      end++;
    }
    boolean exponent =
        lastEnd == start && (isDigit(start - 1) ? lastKey.length() != 4 : lastKey.length() <= 2);
    String digits = Folding.fold(text.substring(start, end)).replace("^", "").replace('−', '-');
    return emit(
        start, end, (isDigit(start - 1) ? "^" : "") + digits, exponent ? 0 : Tokens.OPTIONAL);
  }

  /**
   * An apostrophe ends a word, unless it is a negation's. Brackets inside one, as in "walk[ed]", do
   * not.
   */
  private int word(int start) {
    int flags = Character.isUpperCase(text.codePointAt(start)) ? Tokens.CAPITALISED : 0;
    StringBuilder key = new StringBuilder();
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      if ((Character.isLetter(c) && !Folding.isUnspaced(c))
          || Folding.isMark(c)
          || c == 0xad
          || c == 0x200c
          || c == 0x200d) {
        key.append(Folding.fold(c));
      } else if ((c == '[' || c == ']')
          && Character.isLetter(charAt(end + 1))
          && (c == ']' || endOf(MARK, end) == 0 || charAt(end + 1) == 's')) {
        flags |= Tokens.BRACKETED;
        inBrackets = c == '[';
        optionalUntil = c == ']' && optionalUntil == end + 1 ? 0 : optionalUntil;
      } else if ("'’".indexOf(c) >= 0
          && (charAt(end - 1) | 0x20) == 'n'
          && ((charAt(end + 1) | 0x20) == 't' || key.length() == 1)) {
        key.append(key.length() == 1 ? "e" : "'");
        if (key.length() == 2) {
          break;
        }
      } else {
        break;
      }
      end += Character.charCount(c);
    }
    return emit(start, end, Lexicon.keyOf(key.toString()), flags);
  }

  private int emit(int start, int end, String key, int own) {
    if (key.isEmpty()) {
      return end;
    }
    boolean touches = lastEnd == start && isAlphanumeric(start) && isAlphanumeric(start - 1);
    boolean hyphenated =
        lastEnd == start - 1 && charAt(start - 1) == '-' && Lexicon.bindsWithHyphen(lastKey, key);
    int flags =
        own
            | pending
            | (start < optionalUntil ? Tokens.OPTIONAL : 0)
            | (inBrackets ? Tokens.BRACKETED : 0)
            | (touches || hyphenated ? Tokens.ATTACHED : 0);
    tokens.add(key, origins.applyAsInt(start, 0), origins.applyAsInt(end - 1, 1), flags);
    pending = (flags & Tokens.OPTIONAL) != 0 ? pending : 0;
    lastEnd = end;
    lastKey = key;
    return end;
  }

  /** Signs that change what a number means, and emoji. */
  private static boolean isSignificant(int c) {
    int type = Character.getType(c);
    return type == Character.CURRENCY_SYMBOL
        || type == Character.OTHER_NUMBER
        || "%‰&+<>=±×≤≥≠°".indexOf(c) >= 0
        || (type == Character.OTHER_SYMBOL && c >= 0x2600 && c != 0xfffd && c != 0xfffc);
  }

  private boolean isSign(int index) {
    return MINUS.indexOf(charAt(index)) >= 0
        && isDigit(index + 1)
        && (index == 0
            || Spaces.is(charAt(index - 1))
            || "([=<>^“\"".indexOf(charAt(index - 1)) >= 0);
  }

  private boolean isDigit(int index) {
    return Character.isDigit(charAt(index)) || (charAt(index) >= '₀' && charAt(index) <= '₉');
  }

  private boolean isAlphanumeric(int index) {
    return (Character.isLetter(charAt(index)) && !Folding.isUnspaced(charAt(index)))
        || isDigit(index)
        || RAISED.indexOf(charAt(index)) >= 0;
  }

  private char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  private int endOf(Pattern pattern, int start) {
    var found = pattern.matcher(text).region(start, text.length());
    return found.lookingAt() ? found.end() : 0;
  }
}
