package dev.pullquote.citations;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the role of each quotation in an answer, by the cues around it. */
final class Roles {
  /** With no cue, so many words are a quotation, and up to so few may be a term. */
  private static final int SENTENCE = 5;

  private static final int PHRASE = 2;

  /** How many characters of the answer are read on each side. */
  private static final int REACH = 300;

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
    if (around.isDenied()) {
      return Role.MENTION;
    }
    if (around.isSupposed()) {
      return around.isSaidBefore(Cues.Kind.SUPPOSING) && around.hasSpeaker()
          ? Role.UNCLEAR
          : Role.MENTION;
    }
    if (around.isNamed()) {
      return ofNamed(quote, around, isNearSource);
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
    if (around.has(Cues.Kind.SPEAKERS)) {
      return Role.QUOTATION;
    }
    if (around.isRightAfter(Cues.Kind.DETERMINERS)) {
      return around.has(Cues.Kind.JUDGING) || around.hasSpeaker() ? Role.UNCLEAR : Role.MENTION;
    }
    boolean isSentence = Character.isUpperCase(quote.charAt(0)) && quote.endsWith(".");
    return length > PHRASE && (isNearSource || isSentence) ? Role.QUOTATION : Role.UNCLEAR;
  }

  /** A word such as "statement" or "book" may name the words, or say where someone used them. */
  private Role ofNamed(String quote, Surroundings around, boolean isNearSource) {
    if (question.has(quote)
        || question.isRewordedIn(quote)
        || Wording.isTitle(quote)
        || quote.endsWith("?")) {
      return Role.MENTION;
    }
    boolean isSaid = around.isSaidBefore(Cues.Kind.NAMING);
    boolean isLong = Wording.lengthOf(quote) >= SENTENCE;
    if ((isSaid && around.isSetOff()) || (isLong && isNearSource)) {
      return Role.QUOTATION;
    }
    return isSaid && (isLong || around.hasSpeaker()) ? Role.UNCLEAR : Role.MENTION;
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
}
