package dev.pullquote.chunkers.captions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells a speaker's label at the start of a line from words that only end in a colon, and from a
 * sound's.
 */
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

  /** What may be a name, and where its label ends. */
  private record Label(String name, int end, boolean isBracketed, boolean hasColon) {}

  /** Broadcasts mark a new speaker with chevrons or a dash. */
  private static final Pattern CHANGE = Pattern.compile("(?:>>++|[-–](?=\\s|\\p{Lu}))\\s*+");

  private static final Pattern LABEL =
      Pattern.compile(
          "([\\p{Lu}\\p{Lo}][\\p{L}\\p{M}\\d_ .,'’()/-]{0,40}+|\\p{Ll}[\\p{L}\\d_.]{1,24}+(?: \\p{L}++| \\d++)?)(?::(?:\\s|$)|：\\s?)");
  private static final Pattern BRACKETED =
      Pattern.compile("\\[(\\p{L}[\\p{L}\\p{M}\\d_ .'’-]{0,40}+)](:)?\\s*+");
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}\\d_ .'-]{1,30}");
  private static final Pattern ROLE =
      Pattern.compile(
          "(?i)(?:host|guest|speaker|interview(?:er|ee)|narrator|moderator|caller|reporter|announcer|(?:wo)?man)[ _]?\\d*+");
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)warning|caution|danger|attention|important|notice|note|tip|error|update|example|breaking(?: news)?|(?:step|part|chapter|rule) \\d++");
  private static final Pattern SOUND =
      Pattern.compile(
          "(?i).*(?:music|applause|laugh|silence|noise|audi|intellig|indistinct|crosstalk|cheer|sigh|cough|gasp|chuckle|clears|foreign|ing\\b).*");

  /** As in a meeting's transcript, where most cues start with a name. */
  private final boolean namesEachCue;

  /** Whether the first words have a label, and later ones another. */
  private final boolean namesEachTurn;

  private final Map<String, Long> counts;

  Speakers(List<Cues.Cue> cues) {
    List<Optional<Label>> first =
        cues.stream()
            .filter(cue -> !cue.lines().isEmpty())
            .map(cue -> labelOf(CueText.wordsOf(cue.lines().get(0))))
            .toList();
    long named = first.stream().filter(Optional::isPresent).count();
    namesEachCue = named >= 2 && 2 * named >= cues.size();
    counts =
        cues.stream()
            .flatMap(cue -> cue.lines().stream())
            .flatMap(line -> labelOf(CueText.wordsOf(line)).stream())
            .collect(Collectors.groupingBy(Label::name, Collectors.counting()));
    namesEachTurn = counts.size() >= 2 && !first.isEmpty() && first.get(0).isPresent();
  }

  /** Of a line, which may go on with a sentence that the last one began. */
  Turn turnIn(String line, boolean isInSentence) {
    var change = CHANGE.matcher(line);
    int sign = change.lookingAt() ? change.end() : 0;
    Optional<Label> found = labelOf(line.substring(sign));
    if (found.isEmpty()) {
      return new Turn("", sign, false);
    }
    Label label = found.get();
    boolean recurs = counts.getOrDefault(label.name(), 0L) >= 2;
    boolean isCapitals = !label.isBracketed() && CAPITALS.matcher(label.name()).matches();
    boolean isSure =
        (label.isBracketed() && label.hasColon()) || ROLE.matcher(label.name()).matches();
    boolean isName =
        isSure
            || (isCapitals && (sign > 0 || recurs || !isInSentence))
            || (sign == 0 && (namesEachCue || ((recurs || namesEachTurn) && !isInSentence)));
    return isName
        ? new Turn(label.name(), sign + label.end(), sign == 0)
        : new Turn("", sign, false);
  }

  private static Optional<Label> labelOf(String line) {
    var bracketed = BRACKETED.matcher(line);
    if (bracketed.lookingAt()) {
      String name = bracketed.group(1);
      boolean hasColon = bracketed.group(2) != null;
      boolean isName =
          hasColon
              || ROLE.matcher(name).matches()
              || (!name.matches("(?:.* )?\\p{Ll}.*") && !SOUND.matcher(name).matches());
      return Optional.of(new Label(name, bracketed.end(), true, hasColon)).filter(unused -> isName);
    }
    var label = LABEL.matcher(line);
    boolean isName =
        label.lookingAt()
            && !NOTICE.matcher(label.group(1)).matches()
            && label.group(1).split(" \\p{Ll}", -1).length <= 3;
    return isName
        ? Optional.of(new Label(label.group(1), label.end(), false, true))
        : Optional.empty();
  }
}
