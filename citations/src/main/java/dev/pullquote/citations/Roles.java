package dev.pullquote.citations;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells the role of each quotation in an answer, by the cues around it. */
final class Roles {
  /** With no cue, so many words are a quotation, and up to so few may be a term. */
  private static final int SENTENCE = 5;

  private static final int PHRASE = 2;

  /** How many characters of the answer are read on each side. */
  private static final int REACH = 300;

  /** How many words may stand between a cue and the quotation that it governs. */
  private static final int NEAR = 5;

  private static final Pattern SENTENCE_START =
      Pattern.compile(
          "(?s).*(?:(?<!\\b(?:e\\.g|i\\.e|Mrs?|Ms|Dr|St|z\\. ?B|\\p{Lu}))[.!?]\\s|[。！？]|(?<![:：]\\s{0,4})\\n)");
  private static final Pattern SENTENCE_END = Pattern.compile("[.!?。！？\\n]");
  private static final Pattern ELEMENT =
      Pattern.compile("(?is).*<(?:q|cite|blockquote)\\b[^<>]*+>\\W{0,3}");
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:.*\\n)?[ \\t]*+(?:>[^\\n\\p{L}]*+|\\[[^\\]\\n]++]:[^\\n]*+)");

  /** Stands for another quotation, and what joins it to this one in a list. */
  private static final char OTHER = '\ufffc';

  private static final Pattern EARLIER_ITEMS =
      Pattern.compile("(?:\\W{0,2}\ufffc\\W{0,4}(?:\\p{L}{1,4}\\s)?)++\\W{0,3}\\z");

  private final String answer;
  private final Question question;

  /** The answer with each quotation's own words blanked, so that they are no cues. */
  private final String prose;

  private final Optional<Cues> language;

  Roles(String answer, List<Span> quotations, String question) {
    this.answer = answer;
    this.question = new Question(question);
    char[] blanked = answer.toCharArray();
    quotations.forEach(span -> Arrays.fill(blanked, span.start(), span.end(), OTHER));
    prose = new String(blanked);
    language = Cues.of(prose);
  }

  /**
   * The role of a quotation that no source has as it stands.
   *
   * @param hasMarker whether a marker right beside it names a source
   * @param isNearSource whether a source has nearly these words
   */
  Role of(String quote, Span span, boolean hasMarker, boolean isNearSource) {
    String opening = answer.substring(Math.max(0, span.start() - REACH), span.start());
    if (ELEMENT.matcher(opening).matches()) {
      return Role.QUOTATION;
    }
    double length = Wording.lengthOf(quote);
    boolean isCited = hasMarker || BLOCK.matcher(opening).matches();
    if (language.isEmpty()) {
      if (question.has(quote) || question.isRewordedIn(quote)) {
        return Role.MENTION;
      }
      return isCited || isNearSource || length > PHRASE ? Role.QUOTATION : Role.UNCLEAR;
    }
    Surroundings around = new Surroundings(language.get(), before(span), after(span));
    if (around.isNamed() || around.isNear(Cues.Kind.SUPPOSING) || around.isDenied()) {
      return Role.MENTION;
    }
    boolean isSaid = around.isSaid();
    if (question.has(quote)) {
      // The user's words, which the answer may have put in a source's mouth.
      return around.isRightAfter(Cues.Kind.SAYING) || (isSaid && around.hasSpeaker())
          ? Role.UNCLEAR
          : Role.MENTION;
    }
    if (question.isRewordedIn(quote) && !(isSaid && isNearSource)) {
      return isSaid && !quote.endsWith("?") ? Role.UNCLEAR : Role.MENTION;
    }
    if (Wording.isTitle(quote) && (length > 1 || !isSaid)) {
      return around.isRightAfter(Cues.Kind.SAYING) && !around.isRightAfter(Cues.Kind.LISTING)
          ? Role.UNCLEAR
          : Role.MENTION;
    }
    if (around.isRightAfter(Cues.Kind.LISTING) && !around.hasSpeaker()) {
      return length >= SENTENCE && isNearSource ? Role.QUOTATION : Role.MENTION;
    }
    if (isSaid || isCited) {
      return Role.QUOTATION;
    }
    if (length >= SENTENCE) {
      return quote.endsWith("?") && !isNearSource ? Role.UNCLEAR : Role.QUOTATION;
    }
    if (around.hasSpeaker()) {
      return Role.QUOTATION;
    }
    if (around.isRightAfter(Cues.Kind.DETERMINERS)) {
      return Role.MENTION;
    }
    boolean isSentence = Character.isUpperCase(quote.charAt(0)) && quote.endsWith(".");
    return length > PHRASE && (isNearSource || isSentence) ? Role.QUOTATION : Role.UNCLEAR;
  }

  /**
   * Whether some words of a source are a tag such as "said Ann", which a quotation has left out.
   */
  boolean isSpeechTag(String words, Page source, Span span) {
    String before = source.text().substring(Math.max(0, span.start() - 3), span.start());
    return before.matches("(?s).*[\"”’'»].*")
        && Wording.lengthOf(words) <= 2 * SENTENCE
        && language.filter(cues -> !cues.in(Cues.Kind.SAYING, words).isEmpty()).isPresent();
  }

  /** Its sentence up to it, or up to the first of a list that it is in. */
  private String before(Span span) {
    String text =
        prose
            .substring(Math.max(0, span.start() - REACH), span.start())
            .replaceAll(OTHER + "++", String.valueOf(OTHER));
    return EARLIER_ITEMS.matcher(SENTENCE_START.matcher(text).replaceFirst("")).replaceFirst("");
  }

  private String after(Span span) {
    // A stop inside the marks has ended the sentence, unless a small letter follows.
    String text = prose.substring(span.end(), Math.min(prose.length(), span.end() + REACH));
    boolean hasEnded =
        span.end() > 0
            && ".!?".indexOf(answer.charAt(span.end() - 1)) >= 0
            && !text.matches("(?s)\\W*+\\p{Ll}.*");
    return hasEnded ? "" : SENTENCE_END.split(text, 2)[0];
  }

  /** A quotation's sentence, on each side of it. */
  private record Surroundings(Cues cues, String before, String after) {
    boolean isNamed() {
      boolean isDefined =
          cues.in(Cues.Kind.DEFINING, after).stream()
              .anyMatch(
                  cue -> wordsIn(after.substring(0, Math.min(after.length(), cue.start()))) == 0);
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
                              && !rest.matches("(?s).*[,;]\\s\\p{L}.*")
                              && !cues.in(Cues.Kind.SAYING, rest).isEmpty()))
          && !isSaidBeforeDenial();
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
      boolean followsIt =
          cues.in(Cues.Kind.SAYING, after).stream()
              .anyMatch(
                  cue -> wordsIn(after.substring(0, Math.min(after.length(), cue.start()))) <= 3);
      return followsIt || !cues.in(Cues.Kind.SAYING, before).isEmpty();
    }

    boolean hasSpeaker() {
      return !cues.in(Cues.Kind.SPEAKERS, before + " " + after).isEmpty();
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

    boolean isNear(Cues.Kind kind) {
      return cues.in(kind, before).stream()
          .anyMatch(cue -> wordsIn(since(cue)) <= (cue.group().endsWith(" be") ? 0 : NEAR));
    }

    private String since(MatchResult cue) {
      return before.substring(Math.min(before.length(), cue.end()));
    }

    private static int wordsIn(String text) {
      return Wording.wordsOf(text).size();
    }
  }
}
