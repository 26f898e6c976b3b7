package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Page;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.selectors.quote.internal.typed.tokens.TypedQuote;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;

/** A quote and the page that it is compared with, each with its tokens. */
record Texts(Page page, Tokens source, TypedQuote quote, Accents.Dropped accents) {
  /** An unspaced negation has no more characters. */
  private static final int LONGEST_NEGATION = 4;

  Tokens typed() {
    return quote.tokens();
  }

  String typedText(TokenRange range) {
    return quote.text(range.start(), range.end());
  }

  String sourceText(TokenRange range) {
    if (range.isEmpty()) {
      return "";
    }
    return Spaces.collapse(page.readingText(source.span(range.start(), range.end())));
  }

  /** What the quote has between a token and the one before it, or its own edge. */
  String typedGap(int index) {
    return gap(quote.text(), typed(), index);
  }

  /** The same for the page, with any markup that it has there. */
  String sourceGap(int index) {
    return gap(page.text(), source, index);
  }

  private static String gap(String text, Tokens tokens, int index) {
    int start = index > 0 ? tokens.span(index - 1, index).end() : 0;
    int end = index < tokens.size() ? tokens.span(index, index + 1).start() : text.length();
    return text.substring(start, Math.max(start, Math.min(end, start + 40)));
  }

  /** Of the source. */
  boolean startsClause(int index) {
    return source.is(index, Tokens.STARTS_CLAUSE | Tokens.STARTS_BLOCK);
  }

  /** Of the source. */
  boolean isName(int index) {
    return source.is(index, Tokens.CAPITALISED)
        && !source.is(index, Tokens.STARTS_SENTENCE | Tokens.STARTS_BLOCK)
        && !source.key(index).equals("i")
        // German capitalises every noun.
        && !page.language().startsWith("de");
  }

  /** Whether the source has a number or a part of one here. */
  boolean isNumber(int index) {
    return index >= 0
        && index < source.size()
        && (Lexicon.isNumber(source.key(index)) || Lexicon.isMagnitude(source.key(index)));
  }

  /** In a script without spaces, where a verb's ending may be one. */
  boolean startsWithNegation(TokenRange range) {
    int end = Math.min(range.end(), range.start() + LONGEST_NEGATION);
    return Folding.isUnspaced(source.key(range.start()).charAt(0))
        && Lexicon.negationIn(page.readingText(source.span(range.start(), end))) == 0;
  }

  /** By what the page says, or else by its commonest word. */
  boolean isEnglish() {
    return page.language().isEmpty() ? source.idOf("the") >= 0 : page.language().startsWith("en");
  }
}
