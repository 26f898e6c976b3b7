package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One speech is joined across the "said Ann" that interrupts it in the source. */
final class SpeechTag implements Allowance {
  private static final int LONGEST = 30;
  private static final Pattern MARK = Pattern.compile("[\"“”„«»「」]|(?<=[,.!?])['’]|(?<=\\s)['‘]");

  @Override
  public boolean covers(Change change) {
    TokenRange words = change.sourceRange;
    if (!change.isOmission()
        || words.length() > LONGEST
        || !hasMark(change, words.start())
        || !hasMark(change, words.end())) {
      return false;
    }
    Tokens source = change.texts.source();
    // Another sentence or paragraph may bring another speaker.
    boolean isOneSentence =
        IntStream.range(words.start() + 1, words.end())
            .noneMatch(i -> startsSentence(change, i) || hasMark(change, i));
    boolean isOneParagraph =
        IntStream.rangeClosed(words.start(), words.end())
            .noneMatch(i -> source.is(i, Tokens.STARTS_BLOCK));
    // Words between two marks may as well be a quotation inside the passage. A tag follows a comma
    // or a stop.
    boolean followsSpeech =
        change.texts.startsClause(words.start()) && closes(change.texts.sourceGap(words.start()));
    return isOneSentence && isOneParagraph && followsSpeech;
  }

  private static boolean closes(String gap) {
    return !gap.matches("(?s).*\\s\\S+");
  }

  /** The stop of "Mr." ends none. */
  private static boolean startsSentence(Change change, int index) {
    Tokens source = change.texts.source();
    return source.is(index, Tokens.STARTS_SENTENCE)
        && !(source.is(index - 1, Tokens.CAPITALISED)
            && source.key(index - 1).matches("mrs?|ms|dr|st"));
  }

  private static boolean hasMark(Change change, int index) {
    return MARK.matcher(change.texts.sourceGap(index)).find();
  }

  @Override
  public Optional<Difference.Kind> reported() {
    return Optional.of(Difference.Kind.OMISSION);
  }
}
