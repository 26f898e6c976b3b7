package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import java.util.List;
import java.util.Optional;

/** A number up to twenty is in digits on one side, and in an English word on the other. */
final class NumberInWords implements Allowance {
  private static final List<String> WORDS =
      List.of(
          ("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
                  + " sixteen seventeen eighteen nineteen twenty")
              .split(" ", -1));

  @Override
  public boolean covers(Change change) {
    if (!change.isWordForWord()) {
      return false;
    }
    String typed = change.addedKeys().get(0);
    String source = change.droppedKeys().get(0);
    return isWordFor(typed, source) || isWordFor(source, typed);
  }

  private static boolean isWordFor(String word, String digits) {
    return WORDS.contains(word) && Integer.toString(WORDS.indexOf(word)).equals(digits);
  }

  @Override
  public boolean names(Difference.Kind vetoed) {
    return vetoed == Difference.Kind.NUMBER;
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.SPELLING);
  }
}
