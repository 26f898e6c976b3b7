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
      Pattern.compile("(?is).*<(?:q|blockquote)\\b[^<>]*+>\\W{0,3}");
  private static final Pattern CITE = Pattern.compile("(?is).*<cite\\b[^<>]*+>\\W{0,3}");

  /** As in a list of references, or "Lee's". */
  private static final Pattern AFTER_AUTHOR =
      Pattern.compile(
          "(?s).*(?:\\p{Lu}\\p{L}++['’]s|\\(\\d{4}\\w?\\)[.,]?|et al\\.,?|\\p{Lu}\\p{L}++, \\p{Lu}\\.,?)\\s\\W{1,3}");

  private static final Pattern BEFORE_AUTHOR =
      Pattern.compile("(?s)\\W{1,4}\\s(?:by \\p{Lu}|\\(\\d{4}\\)).*");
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

  private Optional<Cues> language = Optional.empty();
  private boolean isLanguageTold;

  Roles(String answer, List<Span> quotations, Question question) {
    this.answer = answer;
    this.question = question;
    char[] blanked = answer.toCharArray();
    quotations.forEach(span -> Arrays.fill(blanked, span.start(), span.end(), OTHER));
    prose = new String(blanked);
  }

  /** Telling it takes time, and most quotations are sound and need no role. */
  private Optional<Cues> language() {
    if (!isLanguageTold) {
      language = Cues.of(prose);
      isLanguageTold = true;
    }
    return language;
  }

  boolean isCitedTitle(String quote, Span span) {
    return CITE.matcher(openingOf(span)).matches() && Wording.isTitle(quote);
  }

  private String openingOf(Span span) {
    return answer.substring(Math.max(0, span.start() - REACH), span.start());
  }

  /**
   * The role of a quotation that no source has as it stands.
   *
   * @param hasMarker whether a marker right beside it names a source
   * @param isNearSource whether a source has nearly these words
   */
  Role of(String quote, Span span, boolean hasMarker, boolean isNearSource) {
    String opening = openingOf(span);
    if (CITE.matcher(opening).matches()) {
      // Models put this around a paraphrase too.
      return isNearSource ? Role.QUOTATION : Role.UNCLEAR;
    }
    if (ELEMENT.matcher(opening).matches()) {
      return Role.QUOTATION;
    }
    double length = Wording.lengthOf(quote);
    boolean isCited = hasMarker || BLOCK.matcher(opening).matches();
    if (language().isEmpty()) {
      if (!isCited && (question.has(quote) || question.isRewordedIn(quote))) {
        return Role.MENTION;
      }
      return isCited || isNearSource || length > PHRASE ? Role.QUOTATION : Role.UNCLEAR;
    }
    Surroundings around = new Surroundings(language().orElseThrow(), before(span), after(span));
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
    if (around.isPutInMouth()
        && (isCited || isNearSource)
        && (length > PHRASE || isCited)
        && !quote.endsWith("?")
        && !Wording.isTitle(quote)) {
      return Role.QUOTATION;
    }
    boolean hasAuthor =
        AFTER_AUTHOR.matcher(opening).matches()
            || BEFORE_AUTHOR
                .matcher(answer)
                .region(span.end(), Math.min(answer.length(), span.end() + REACH))
                .matches();
    if (hasAuthor
        && !isNearSource
        && Character.isUpperCase(quote.charAt(0))
        && !around.isRightAfter(Cues.Kind.SAYING)) {
      return Role.MENTION;
    }
    if (question.has(quote)) {
      if (isCited && length >= SENTENCE && isNearSource && !quote.endsWith("?")) {
        return Role.QUOTATION;
      }
      // The user's words, which the answer may have put in a source's mouth.
      if (around.isPutInMouth() && length >= SENTENCE && !quote.endsWith("?")) {
        return Role.QUOTATION;
      }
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
    if (length <= 1 && !isCited && !around.hasSpeaker() && around.saysSomethingElse()) {
      return Role.UNCLEAR;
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
        && language().filter(cues -> !cues.in(Cues.Kind.SAYING, words).isEmpty()).isPresent();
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
