package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.text.Folding;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the very characters of words that fold alike, or would but for accents that are spelled
 * out.
 */
final class Forms {
  /**
   * A quote may drop the accents of one kind and keep the others: vowel points, the nukta, ß, ı,
   * the hamza on an alef, the rest.
   */
  private static final List<Pattern> ACCENTS =
      Stream.of(
              "[\\u0591-\\u05c7\\u064b-\\u0652\\u0670]",
              "\\u093c",
              "ß",
              "ı",
              "(?<=ا)[\\u0653-\\u0655]",
              "[\\u0300-\\u036føđł]|(?<!ا)[\\u0653-\\u0655]")
          .map(Pattern::compile)
          .toList();

  private static final Map<String, String> PLAIN =
      Map.of("ß", "ss", "ø", "o", "đ", "d", "ł", "l", "ı", "i");
  private static final Pattern UNIT =
      Pattern.compile("[kKMGTPmµμnp]?(?:[WVAJNKgmlLsbB]|Hz|Pa|Wh|eV|Sv|bit|bps|mol)");
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\s\\u0640\\ufe00-\\ufe0f]");
  private static final Pattern GROUPED =
      Pattern.compile("-?\\d{1,3}([ ,.'’\\u00a0\\u2009\\u202f])\\d{3}(?:\\1\\d{3})*+");

  private final String quote;
  private final String language;
  private @Nullable List<Pattern> dropped;

  Forms(String quote, String language) {
    this.quote = quote;
    this.language = language;
  }

  /** What allows a word to be typed so, if anything does. */
  Optional<Allowance> allowing(String typed, String source, boolean followsNumber) {
    if (typed.equals(source)) {
      return Optional.of(Allowance.TYPOGRAPHY);
    } else if (followsNumber
        && typed.equalsIgnoreCase(source)
        && UNIT.matcher(source).matches()
        && UNIT.matcher(typed).matches()) {
      return Optional.of(Allowance.TYPOGRAPHY)
          .filter(unused -> quote.equals(quote.toUpperCase(Locale.ROOT)));
    }
    // A capital I is also the capital of the dotless one.
    boolean hasCapitalI = typed.contains("I") || source.contains("I");
    UnaryOperator<String> form = word -> formOf(hasCapitalI ? word.replace('ı', 'i') : word);
    String own = form.apply(typed);
    String theirs = form.apply(source);
    if (own.equals(theirs)) {
      return Optional.of(Allowance.TYPOGRAPHY);
    }
    String spelledOut = theirs.replace("\u0308", "e").replace("a\u030a", "aa").replace("ø", "oe");
    return Optional.of(Allowance.ACCENTS)
        .filter(
            unused ->
                own.equals(withoutDropped(theirs))
                    || (dropped().contains(ACCENTS.get(ACCENTS.size() - 1))
                        && own.equals(withoutDropped(spelledOut))));
  }

  /** Whether two numbers differ only in what groups their thousands, in the page's language. */
  boolean isSameNumber(String typed, String source) {
    return ungrouped(typed).equals(ungrouped(source));
  }

  private String ungrouped(String number) {
    String digits = Folding.fold(number).replaceAll("[−–]", "-");
    var grouped = GROUPED.matcher(digits);
    if (!grouped.lookingAt()) {
      return digits;
    }
    char decimal =
        language.isEmpty() || language.startsWith("en")
            ? '.'
            : DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language))
                .getDecimalSeparator();
    return grouped.group(1).charAt(0) == decimal
        ? digits
        : grouped.group().replace(grouped.group(1), "") + digits.substring(grouped.end());
  }

  private String withoutDropped(String form) {
    String plain = form;
    for (Pattern kind : dropped()) {
      plain = kind.matcher(plain).replaceAll(accent -> PLAIN.getOrDefault(accent.group(), ""));
    }
    return plain;
  }

  /** The kinds of accent that the quote has none of. */
  private List<Pattern> dropped() {
    if (dropped == null) {
      String whole = formOf(quote);
      dropped = ACCENTS.stream().filter(kind -> !kind.matcher(whole).find()).toList();
    }
    return dropped;
  }

  /** Letters and their marks, without case, width and ligatures. Й is a letter of its own. */
  private static String formOf(String word) {
    String lower =
        Normalizer.normalize(word.replace('İ', 'i'), Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder form = new StringBuilder();
    UNSEEN
        .matcher(lower)
        .replaceAll("")
        .codePoints()
        .filter(c -> Character.isLetterOrDigit(c) || Folding.isMark(c))
        .forEach(form::appendCodePoint);
    return form.toString()
        .replace("и\u0306", "й")
        .replace("i\u0307", "i")
        .replace('ς', 'σ')
        .replace("œ", "oe")
        .replace("æ", "ae");
  }
}
