package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** English words are contracted on one side, and spelled out on the other. */
final class Contraction implements Allowance {
  private static final List<List<String>> FULL_FORMS =
      List.of(
          List.of("can(?:'t|not)", "can ?not"),
          List.of("n't", " not"),
          List.of("%", "per cent"),
          List.of("'s\\b", "(?:is|has|us)"),
          List.of("'d\\b", "(?:had|would)"),
          List.of("'re\\b", "are"),
          List.of("'ve\\b", "have"),
          List.of("'ll\\b", "(?:will|shall)"),
          List.of("'m\\b", "am"));

  @Override
  public boolean covers(Change change) {
    if (change.added.isEmpty() || change.dropped.isEmpty()) {
      return false;
    }
    Texts texts = change.texts;
    String typed = wordsOf(change.added, texts.typed(), texts::typedGap);
    String source = wordsOf(change.dropped, texts.source(), texts::sourceGap);
    return !typed.equals(source)
        && (Pattern.matches(spelledOut(typed), source)
            || Pattern.matches(spelledOut(source), typed));
  }

  /** With spaces between them, and the apostrophe before any that has one. */
  private static String wordsOf(List<Integer> indexes, Tokens tokens, IntFunction<String> gaps) {
    List<String> words = new ArrayList<>();
    for (int index : indexes) {
      String key = tokens.key(index);
      boolean hasApostrophe = key.length() <= 2 && gaps.apply(index).matches("(?s).*['’]");
      words.add(hasApostrophe ? "'" + key : key);
    }
    return String.join(" ", words);
  }

  /** A pattern for the full forms. */
  private static String spelledOut(String words) {
    String full = Pattern.quote(words.replace("won't", "will not").replace("shan't", "shall not"));
    for (List<String> form : FULL_FORMS) {
      full = full.replaceAll(form.get(0), "\\\\E" + form.get(1) + "\\\\Q");
    }
    return full;
  }

  @Override
  public boolean names(Difference.Kind vetoed) {
    return true;
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.SPELLING);
  }
}
