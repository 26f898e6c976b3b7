package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.text.Folding;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Two numbers differ only in what groups their thousands, in the page's language. */
final class NumberFormat implements Allowance {
  private static final Pattern GROUPED =
      Pattern.compile("-?\\d{1,3}([ ,.'’\\u00a0\\u2009\\u202f])\\d{3}(?:\\1\\d{3})*+");

  @Override
  public boolean covers(Change change) {
    List<String> added = change.addedKeys();
    if (added.isEmpty()
        || change.dropped.isEmpty()
        || !added.stream().allMatch(key -> Character.isDigit(key.charAt(0)))) {
      return false;
    }
    boolean hasExponent =
        Stream.concat(added.stream(), change.droppedKeys().stream())
            .anyMatch(key -> key.contains("^"));
    String language = change.texts.page().language();
    return !hasExponent
        && ungrouped(change.typedText(), language).equals(ungrouped(change.sourceText(), language));
  }

  private static String ungrouped(String number, String language) {
    String digits = Folding.fold(number).replaceAll("[−–]", "-");
    var grouped = GROUPED.matcher(digits);
    if (!grouped.lookingAt() || grouped.group(1).charAt(0) == decimalSeparatorOf(language)) {
      return digits;
    }
    return grouped.group().replace(grouped.group(1), "") + digits.substring(grouped.end());
  }

  /** Loading a locale's data is slow. */
  private static char decimalSeparatorOf(String language) {
    if (language.isEmpty() || language.startsWith("en")) {
      return '.';
    }
    return DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language)).getDecimalSeparator();
  }

  @Override
  public boolean names(Difference.Kind vetoed) {
    return vetoed == Difference.Kind.NUMBER;
  }
}
