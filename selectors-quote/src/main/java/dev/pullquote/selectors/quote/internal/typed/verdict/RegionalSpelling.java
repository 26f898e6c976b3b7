package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.util.List;
import java.util.Optional;

/** One English word is spelled as in two regions. */
final class RegionalSpelling implements Allowance {
  private static final List<List<String>> AMERICAN =
      List.of(
          List.of("(?<=...[iy])s(?=e[sdr]?$|ers$|ing$|ation|able$)", "z"),
          List.of("(?<=..[bdimnpvgl])our", "or"),
          List.of("(?<=..[tb])re(?=s?$)", "er"),
          List.of("(?<=...)ogue", "og"),
          List.of("(?<=def|off|lic|pret)ence", "ense"),
          List.of("(?<=...[eao])ll(?=ed$|ing$|ers?$|ous$|ors?$)", "l"),
          List.of("(?<=gram)me", ""),
          List.of("(?<=to|for|back|up|down|after|on)wards$", "ward"),
          List.of("^grey", "gray"),
          List.of("(?<=judg|acknowledg)ement", "ment"));

  @Override
  public boolean covers(Change change) {
    String language = change.texts.page().language();
    if (!change.isWordForWord() || !(language.isEmpty() || language.startsWith("en"))) {
      return false;
    }
    String typed = change.addedKeys().get(0);
    String source = change.droppedKeys().get(0);
    return !typed.equals(source)
        && !WordList.DISTINCT.has(source)
        && american(typed).equals(american(source));
  }

  private static String american(String word) {
    String spelled = word;
    for (List<String> rule : AMERICAN) {
      spelled = spelled.replaceFirst(rule.get(0), rule.get(1));
    }
    return spelled;
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.SPELLING);
  }
}
