package dev.pullquote.chunkers.captions;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells a speaker's label at the start of a line from words that only end in a colon. */
final class Speakers {
  /**
   * The start of a turn.
   *
   * @param name empty if the line only shows that someone else speaks
   * @param length of the label
   * @param isKept whether the label stays in the text, as an aside, since it may have been spoken
   */
  record Turn(String name, int length, boolean isKept) {
    static final Turn NONE = new Turn("", 0, false);
  }

  /** Broadcasts mark a new speaker with chevrons or a dash. */
  private static final Pattern CHANGE = Pattern.compile("(?:>>++|[-–](?=\\s|\\p{Lu}))\\s*+");

  private static final Pattern LABEL =
      Pattern.compile("([\\p{Lu}\\p{Lo}][\\p{L}\\p{M}\\d .,'’()/-]{0,40}+)(?::\\s|：\\s?)");
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}\\d .'-]{1,30}");
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)warning|caution|danger|attention|important|notice|note|tip|error|update|example|breaking(?: news)?|(?:step|part|chapter|rule) \\d++");

  /** As in a meeting's transcript, where most cues start with a name. */
  private final boolean namesEachCue;

  private final long labelsInCapitals;

  Speakers(List<Cues.Cue> cues) {
    long named =
        cues.stream()
            .filter(
                cue ->
                    !cue.lines().isEmpty()
                        && labelOf(CueText.wordsOf(cue.lines().get(0))).isPresent())
            .count();
    namesEachCue = named >= 2 && 2 * named >= cues.size();
    labelsInCapitals =
        cues.stream()
            .flatMap(cue -> cue.lines().stream())
            .flatMap(line -> labelOf(CueText.wordsOf(line)).stream())
            .filter(label -> CAPITALS.matcher(label.group(1)).matches())
            .count();
  }

  Turn turnIn(String line) {
    var change = CHANGE.matcher(line);
    int sign = change.lookingAt() ? change.end() : 0;
    Optional<MatchResult> label = labelOf(line.substring(sign));
    if (label.isPresent()) {
      String name = label.get().group(1);
      int length = sign + label.get().end();
      if (CAPITALS.matcher(name).matches()) {
        return new Turn(name, length, sign == 0 && labelsInCapitals < 2);
      }
      if (namesEachCue && sign == 0) {
        return new Turn(name, length, true);
      }
    }
    return new Turn("", sign, false);
  }

  private static Optional<MatchResult> labelOf(String line) {
    var label = LABEL.matcher(line);
    boolean isName =
        label.lookingAt()
            && !NOTICE.matcher(label.group(1)).matches()
            && label.group(1).split(" \\p{Ll}", -1).length <= 3;
    return isName ? Optional.of(label.toMatchResult()) : Optional.empty();
  }
}
