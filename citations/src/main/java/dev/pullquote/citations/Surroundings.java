package dev.pullquote.citations;

import java.util.List;
import java.util.regex.MatchResult;

/** A quotation's sentence, on each side of it. */
record Surroundings(Cues cues, String before, String after) {
  /** How many words may stand between a cue and the quotation that it governs. */
  private static final int NEAR = 5;

  /** How many may stand between a quotation and a verb of saying that follows it. */
  private static final int TAG = 3;

  boolean isNamed() {
    boolean isDefined =
        cues.in(Cues.Kind.DEFINING, after).stream().anyMatch(cue -> wordsIn(until(cue)) == 0);
    // "The words" may as well be a speaker's.
    return (isDefined || isRightAfter(Cues.Kind.NAMING))
        && !(hasSpeaker() && isSaid() && before.matches("(?is).*\\b(?:words?|phrase)\\W*+"));
  }

  /** As in "is not described as" and "no mention of", within one clause. */
  boolean isDenied() {
    return cues.in(Cues.Kind.DENYING, before).stream()
            .map(this::since)
            .anyMatch(
                rest ->
                    wordsIn(rest) <= 1
                        || (wordsIn(rest) <= NEAR + 1
                            && isOneClause(rest)
                            && !cues.in(Cues.Kind.SAYING, rest).isEmpty()))
        && !isSaidBeforeDenial()
        && !hasSpeechTag();
  }

  /** As in ", he told reporters", which makes a denial before it the speaker's. */
  private boolean hasSpeechTag() {
    return isSaidAfter()
        && wordsIn(after) <= NEAR
        && cues.in(Cues.Kind.DENYING, after).isEmpty()
        && cues.in(Cues.Kind.SAYING, before).isEmpty();
  }

  private boolean isOneClause(String words) {
    return !words.matches("(?s).*[,;]\\s\\p{L}.*") && cues.in(Cues.Kind.JOINING, words).isEmpty();
  }

  /** As in "said that it was not", where the denial is the speaker's. */
  private boolean isSaidBeforeDenial() {
    List<MatchResult> said = cues.in(Cues.Kind.SAYING, before);
    List<MatchResult> denied = cues.in(Cues.Kind.DENYING, before);
    return !said.isEmpty()
        && said.get(said.size() - 1).start() < denied.get(denied.size() - 1).start()
        && wordsIn(since(said.get(said.size() - 1))) <= NEAR;
  }

  boolean isSaid() {
    return !cues.in(Cues.Kind.SAYING, before).isEmpty() || isSaidAfter();
  }

  /** Whether a verb of saying leads straight into it, and it is not the user who says it. */
  boolean isPutInMouth() {
    boolean leadsIn =
        cues.in(Cues.Kind.SAYING, before).stream()
            .map(this::since)
            .anyMatch(
                rest ->
                    wordsIn(rest) == 0
                        || (wordsIn(rest) == 1 && !cues.in(Cues.Kind.COMMON, rest).isEmpty()));
    return leadsIn && cues.in(Cues.Kind.ASKERS, before).isEmpty();
  }

  /**
   * As in "Doctors note that the scan can look", where the verb of saying has a clause of its own.
   */
  boolean saysSomethingElse() {
    List<MatchResult> verbs = cues.in(Cues.Kind.SAYING, before);
    return !verbs.isEmpty()
        && !isSaidAfter()
        && wordsIn(since(verbs.get(verbs.size() - 1))) >= NEAR;
  }

  private boolean isSaidAfter() {
    return cues.in(Cues.Kind.SAYING, after).stream()
        .anyMatch(verb -> wordsIn(until(verb)) <= TAG || isInClosingTag(verb));
  }

  /** The sentence ends with who said it, as in ", the union said". */
  private boolean isInClosingTag(MatchResult verb) {
    int comma = until(verb).lastIndexOf(',');
    return comma >= 0 && wordsIn(after.substring(comma)) <= NEAR;
  }

  /** Whether a verb of saying stands before the last cue of a kind, and is no part of that cue. */
  boolean isSaidBefore(Cues.Kind kind) {
    List<MatchResult> own = cues.in(kind, before);
    int start = own.isEmpty() ? 0 : own.get(own.size() - 1).start();
    return cues.in(Cues.Kind.SAYING, before).stream().anyMatch(verb -> verb.end() <= start);
  }

  /** By a comma or a colon, as speech is. */
  boolean isSetOff() {
    return before.matches("(?s).*[,:，：]\\P{L}{0,4}");
  }

  boolean hasSpeaker() {
    return has(Cues.Kind.SPEAKERS) || has(Cues.Kind.SOURCES);
  }

  boolean has(Cues.Kind kind) {
    return !cues.in(kind, before + " " + after).isEmpty();
  }

  /** But for a determiner between them. */
  boolean isRightAfter(Cues.Kind kind) {
    return cues.in(kind, before).stream()
        .map(this::since)
        .anyMatch(rest -> wordsIn(rest) == 0 || isDeterminer(kind, rest));
  }

  private boolean isDeterminer(Cues.Kind kind, String words) {
    return kind != Cues.Kind.DETERMINERS
        && wordsIn(words) == 1
        && !cues.in(Cues.Kind.DETERMINERS, words).isEmpty();
  }

  boolean isSupposed() {
    boolean isAdvised =
        cues.in(Cues.Kind.ADVISING, before).stream()
            .anyMatch(
                cue -> wordsIn(before.substring(0, Math.min(before.length(), cue.start()))) == 0);
    return isAdvised
        || cues.in(Cues.Kind.SUPPOSING, before).stream()
            .anyMatch(cue -> wordsIn(since(cue)) <= (cue.group().endsWith(" be") ? 0 : NEAR));
  }

  private String until(MatchResult cue) {
    return after.substring(0, Math.min(after.length(), cue.start()));
  }

  private String since(MatchResult cue) {
    return before.substring(Math.min(before.length(), cue.end()));
  }

  private static int wordsIn(String text) {
    return Wording.wordsOf(text).size();
  }
}
