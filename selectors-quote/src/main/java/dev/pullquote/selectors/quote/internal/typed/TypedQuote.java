package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A quote as someone typed it, and its tokens. */
record TypedQuote(String text, Tokens tokens) {
  private static final Pattern LINK =
      Pattern.compile("!?\\[([^\\[\\]]*+)]\\((?:https?:|[/#.]|[\\w-]++[./])[^\\s)]*+\\)");
  private static final Pattern TAG =
      Pattern.compile("(?i)</?(?:a|b|i|u|em|strong|mark|span|code|q|cite|p|br)(?:\\s[^<>]*+|/)?>");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,8}));");
  private static final Map<String, String> NAMED =
      Map.of(
          "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "rsquo", "’", "mdash", "—",
          "ndash", "–", "hellip", "…", "euro", "€");

  private static final Map<String, String> ACCENTS =
      Map.of(
          "grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml",
          "\u0308", "ring", "\u030a", "cedil", "\u0327");

  static TypedQuote of(String text) {
    Tokenizer tokenizer = new Tokenizer();
    tokenizer.add(text, Integer::sum, true, 0);
    return new TypedQuote(text, tokenizer.finish());
  }

  /** Without the Markdown links, HTML tags and entities that copying may have left in it. */
  TypedQuote withoutMarkup() {
    String plain =
        ENTITY
            .matcher(TAG.matcher(LINK.matcher(text).replaceAll("$1")).replaceAll(""))
            .replaceAll(entity -> Matcher.quoteReplacement(decoded(entity)));
    return plain.equals(text) ? this : of(plain);
  }

  String text(int from, int to) {
    Span span = tokens.span(from, to);
    return Spaces.collapse(text.substring(span.start(), span.end()));
  }

  /** Names other than those of accented letters are nearly all of spaces and quotation marks. */
  private static String decoded(MatchResult entity) {
    String name = entity.group(3);
    if (name == null) {
      return Character.toString(
          entity.group(1) != null
              ? Integer.parseInt(entity.group(1))
              : Integer.parseInt(entity.group(2), 16));
    }
    String accent = ACCENTS.get(name.substring(1));
    return accent != null ? name.charAt(0) + accent : NAMED.getOrDefault(name, " ");
  }
}
