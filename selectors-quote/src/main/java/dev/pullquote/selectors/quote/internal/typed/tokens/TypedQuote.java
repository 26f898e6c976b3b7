package dev.pullquote.selectors.quote.internal.typed.tokens;

import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** A quote as someone typed it, and its tokens. */
public record TypedQuote(String text, Tokens tokens) {
  private static final Pattern LINK =
      Pattern.compile("!?\\[([^\\[\\]]*+)]\\((?:https?:|[/#.]|[\\w-]++[./])[^\\s)]*+\\)");
  private static final Pattern TAG =
      Pattern.compile("(?i)</?(?:a|b|i|u|em|strong|mark|span|code|q|cite|p|br)(?:\\s[^<>]*+|/)?>");

  public static TypedQuote of(String text) {
    Tokenizer tokenizer = new Tokenizer();
    tokenizer.add(text, Integer::sum, true, 0);
    return new TypedQuote(text, tokenizer.finish());
  }

  /** Without the Markdown links, HTML tags and entities that copying may have left in it. */
  public TypedQuote withoutMarkup() {
    String plain =
        Parser.unescapeEntities(
            TAG.matcher(LINK.matcher(text).replaceAll("$1")).replaceAll(""), true);
    return plain.equals(text) ? this : of(plain);
  }

  public String text(int from, int to) {
    Span span = tokens.span(from, to);
    return Spaces.collapse(text.substring(span.start(), span.end()));
  }
}
