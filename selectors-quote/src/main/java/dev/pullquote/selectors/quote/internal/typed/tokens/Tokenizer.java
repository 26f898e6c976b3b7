package dev.pullquote.selectors.quote.internal.typed.tokens;

import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.text.Normalizer;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;

/**
 * Cuts text into {@link Tokens}, a passage at a time. Pages and quotes go through the same rules.
 * For one thread.
 */
final class Tokenizer {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String MINUS = "-−–";

  /**
   * What is furniture wherever it stands: a footnote mark, a page marker, a timestamp, or a note by
   * whoever quotes.
   */
  private static final Pattern MARK =
      Pattern.compile(
          "(?iu)\\[(?:\\^?\\d{1,3}(?:[,–-] ?\\d{1,3}){0,8}|[a-z]|(?:note|nb) ?\\d{1,3}|citation needed|edit|sic!?)]"
              + "|\\[(?:\\*{1,3}|p(?:g|age)?\\.? ?)\\d{1,5}]|\\{\\d{1,4}}|\\*{1,3}\\d{1,5}+(?![^*\\n]{0,80}(?<=\\S)\\*)"
              + "|\\[\\d{1,2}:\\d\\d[\\d:.,\\s>-]{0,24}]|\\(\\d{1,2}:\\d\\d:\\d\\d\\)"
              + "|[(\\[](?:my )?(?:emphasis|italics|(?:internal )?(?:citations?|footnotes?) omitted)[\\w ,;]{0,40}[)\\]]");

  /** Without brackets, a time is a timestamp only where it has a line to itself, or opens many. */
  private static final Pattern TIME =
      Pattern.compile("(?m)^\\(?\\d{1,2}:\\d\\d(?::\\d\\d)?(?:[.,]\\d{1,3})?\\)?(?=( *+$)|\\s)");

  private static final int MANY_TIMES = 3;

  private static final Pattern LIST_NUMBER =
      Pattern.compile("(?:\\(?\\d{1,3}[.)]|\\(?[a-z]\\)|>+)(?=\\s)");
  private static final Pattern ELLIPSIS =
      Pattern.compile(
          "\\.(?: ?\\.){2,3}|<(?:…|\\.{3})>|[…⋯‥]|・{3}|\\* \\* \\*|[(\\[（〔【](?:[中前後后]?略|중략|[—–]|omissis|snip)[)\\]）〕】]");
  private static final Map<String, String> TYPED_SIGNS =
      Map.of("!=", "≠", "<=", "≤", ">=", "≥", "->", "→", "<-", "←");
  private static final Pattern THOUSANDS = Pattern.compile("-?\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?");

  private final Tokens tokens = new Tokens();
  private int pending = Tokens.STARTS_CLAUSE | Tokens.STARTS_SENTENCE;
  private String text = "";
  private IntBinaryOperator origins = (index, side) -> index;
  private int optionalUntil;
  private int lastEnd;
  private String lastKey = "";
  private boolean inBrackets;
  private int passageFlags;

  /** Whether the furniture that is being read has a token yet. */
  private boolean furnitureGoesOn;

  /**
   * Adds the tokens of a passage.
   *
   * @param origins gives for an index of the passage where its character starts (0) or ends (1) in
   *     the whole text
   * @param traits the flags that hold for all of it; {@link Tokens#NEW_SPEAKER} only for its start
   */
  void add(String passage, IntBinaryOperator origins, boolean startsBlock, int traits) {
    text = passage;
    this.origins = origins;
    passageFlags = traits & Tokens.WITHDRAWN;
    optionalUntil = (traits & (Tokens.OPTIONAL | Tokens.WITHDRAWN)) != 0 ? passage.length() : 0;
    furnitureGoesOn = false;
    lastEnd = -2;
    inBrackets = false;
    pending |=
        (traits & Tokens.NEW_SPEAKER)
            | (startsBlock ? Tokens.STARTS_BLOCK | Tokens.STARTS_LINE : 0);
    boolean atLineStart = startsBlock;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (Spaces.is(c)) {
        atLineStart |= c == '\n';
        if (c == '\n') {
          pending |= Tokens.STARTS_LINE;
        }
        at++;
        continue;
      }
      int furniture = atLineStart || "[({*".indexOf(c) >= 0 ? endOfFurniture(at, atLineStart) : 0;
      if (furniture > optionalUntil) {
        furnitureGoesOn &= at < optionalUntil;
        optionalUntil = furniture;
      }
      atLineStart &= "\"“'‘".indexOf(c) >= 0;
      at = token(at, c);
    }
  }

  private int endOfFurniture(int at, boolean atLineStart) {
    // After a number, a star multiplies.
    boolean isTimesSign = text.charAt(at) == '*' && Lexicon.isNumber(lastKey) && at - lastEnd <= 1;
    int mark = isTimesSign ? 0 : endOf(MARK, at);
    if (!atLineStart) {
      return mark;
    }
    var time = TIME.matcher(text).region(at, text.length());
    boolean isTimestamp = time.lookingAt() && (time.group(1) != null || hasManyTimes(at));
    return Math.max(mark, isTimestamp ? time.end() : endOf(LIST_NUMBER, at));
  }

  private boolean hasManyTimes(int near) {
    return TIME.matcher(
                text.substring(Math.max(0, near - 400), Math.min(text.length(), near + 400)))
            .results()
            .count()
        >= MANY_TIMES;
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
    }
    if (c == '<' && endOf(ELLIPSIS, start) > 0) {
      return punctuation(start, c);
    }
    String typedSign =
        "!<>-".indexOf(c) >= 0 && charAt(start - 1) != '-'
            ? TYPED_SIGNS.get(text.substring(start, Math.min(text.length(), start + 2)))
            : null;
    if (typedSign != null) {
      return emit(start, start + 2, typedSign, 0);
    } else if (Character.isLetterOrDigit(c) || isSignificant(start, c)) {
      while (Folding.isMark(charAt(next))) {
        next++;
      }
      String own = text.substring(start, next);
      // Folding would take the stroke off a sign.
      boolean isSign = Character.getType(c) == Character.MATH_SYMBOL || MINUS.indexOf(c) >= 0;
      return emit(
          start,
          next,
          isSign
              ? Normalizer.normalize(own, Normalizer.Form.NFKC)
                  .replaceAll("[−–]", "-")
                  .replace("\ufe0f", "")
              : Lexicon.keyOf(Folding.fold(own)),
          0);
    }
    return punctuation(start, c);
  }

  private int punctuation(int start, int c) {
    int ellipsis = ".…⋯‥・*<([（〔【".indexOf(c) >= 0 ? endOf(ELLIPSIS, start) : 0;
    if (ellipsis > 0) {
      pending |= Tokens.AFTER_ELLIPSIS | Tokens.STARTS_CLAUSE;
      return ellipsis;
    }
    inBrackets = "[［〔".indexOf(c) >= 0 || (inBrackets && "]］〕".indexOf(c) < 0);
    if (".!?。！？।؟۔".indexOf(c) >= 0) {
      pending |= Tokens.STARTS_SENTENCE | Tokens.STARTS_CLAUSE;
    } else if (",;:—()，、；：（）،؛".indexOf(c) >= 0 || (c == '-' && charAt(start + 1) == '-')) {
      pending |= Tokens.STARTS_CLAUSE;
    }
    if (":：".indexOf(c) >= 0) {
      pending |= Tokens.AFTER_COLON;
    }
    if ("(（".indexOf(c) >= 0) {
      pending |= Tokens.AFTER_OPENING;
    }
    if (")）".indexOf(c) >= 0) {
      pending |= Tokens.AFTER_CLOSING;
    }
    return start + Character.charCount(c);
  }

  /** With its sign, and the marks between its digits. */
  private int number(int start) {
    int end = start + 1;
    while (isDigit(end)
        || (".,:/\u200b".indexOf(charAt(end)) >= 0
            && isDigit(charAt(end + 1) == '\u200b' ? end + 2 : end + 1))) {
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
        if (c == ']' && optionalUntil == end + 1) {
          optionalUntil = 0;
        }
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
            | (start < optionalUntil && furnitureGoesOn ? Tokens.GOES_ON : 0)
            | passageFlags
            | (touches || hyphenated ? Tokens.ATTACHED : 0);
    tokens.add(key, origins.applyAsInt(start, 0), origins.applyAsInt(end - 1, 1), flags);
    if ((flags & Tokens.OPTIONAL) == 0) {
      pending = 0;
    }
    furnitureGoesOn = start < optionalUntil;
    lastEnd = end;
    lastKey = key;
    return end;
  }

  /** Signs, arrows and emoji, but not what Markdown draws with. */
  private boolean isSignificant(int at, int c) {
    if (c == '~') {
      return charAt(at - 1) != '~' && (isDigit(at + 1) || isCurrency(at + 1));
    } else if (c == '-' || c == '–') {
      return isCurrency(at + 1) && Spaces.is(charAt(at - 1));
    }
    int type = Character.getType(c);
    return type == Character.CURRENCY_SYMBOL
        || type == Character.OTHER_NUMBER
        || (type == Character.MATH_SYMBOL
            && "|｜～⋯".indexOf(c) < 0
            && (c != '−' || !isAlphanumeric(at - 1)))
        || "%‰&°".indexOf(c) >= 0
        || (c >= 0x2190 && c <= 0x21ff)
        || (type == Character.OTHER_SYMBOL && c >= 0x2600 && c != 0xfffd && c != 0xfffc);
  }

  private boolean isCurrency(int index) {
    return Character.getType(charAt(index)) == Character.CURRENCY_SYMBOL;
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
