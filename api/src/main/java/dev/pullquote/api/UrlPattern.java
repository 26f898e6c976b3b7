package dev.pullquote.api;

import dev.pullquote.api.internal.WebUrls;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The URL of a {@link ShareTemplate}, and the filling of its placeholders. */
final class UrlPattern {
  /** In encoded characters. */
  static final int LONGEST_TITLE = 400;

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(text|quote|lines|title|link)}");
  private static final Pattern TEXT = Pattern.compile("[^=&?#]*\\{(?:text|quote|lines)}[^&#]*");
  private static final Pattern SCHEME =
      Pattern.compile("(?i)(?!javascript:|data:|vbscript:)[a-z][a-z0-9+.-]*:(?!//[^/?#]*\\{).+");
  private static final Pattern PARAMETER = Pattern.compile("([?&#])([^=&?#]+=)([^&#]*)");
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");
  private static final int ESCAPE = "%20".length();

  /**
   * The title and the link, percent-encoded, and the language. They stay the same while the text is
   * cut to fit.
   */
  record Encoded(String title, String link, String language) {}

  /** A name, with its equals sign, and a value; before is the text since the previous one. */
  private record Parameter(String before, String separator, String name, String value) {}

  private final String pattern;
  private final List<Parameter> parameters = new ArrayList<>();
  private final String tail;
  private final String textHolder;

  private UrlPattern(String pattern) {
    this.pattern = pattern;
    int end = 0;
    for (var found = PARAMETER.matcher(pattern); found.find(); end = found.end()) {
      parameters.add(
          new Parameter(
              pattern.substring(end, found.start()),
              found.group(1),
              found.group(2),
              found.group(3)));
    }
    tail = pattern.substring(end);
    var holder = TEXT.matcher(pattern);
    textHolder = holder.find() ? holder.group() : "";
  }

  static UrlPattern parse(String given) {
    String pattern = WebUrls.escape(given.strip(), "-._~!$&'()*+,;=:@/?%#[]{}");
    String literal = PLACEHOLDER.matcher(pattern).replaceAll("");
    if (!SCHEME.matcher(pattern).matches()) {
      throw new BadInputException(
          "give a URL such as https://notes.example/new?text={quote}&url={link}");
    } else if (literal.contains("{") || literal.contains("}")) {
      throw new BadInputException(
          "the placeholders are {link}, {title}, {text}, {quote} and {lines}");
    } else if (!pattern.contains("{link}")) {
      throw new BadInputException("put {link} where the link goes");
    }
    return new UrlPattern(pattern);
  }

  /** The quote's text in the form that this pattern asks for. */
  String textOf(Quote quote) {
    if (pattern.contains("{lines}")) {
      return LINE_BREAK.matcher(quote.lines()).replaceAll("\r\n");
    }
    return textHolder.isEmpty() ? "" : quote.text();
  }

  boolean hasTitle() {
    return pattern.contains("{title}");
  }

  /** What the channel counts: the parameter that holds the text, decoded. */
  String post(String text, Encoded others) {
    return Percent.decode(expand(textHolder, text, others));
  }

  String fill(String text, Encoded others) {
    StringBuilder url = new StringBuilder();
    for (Parameter parameter : parameters) {
      url.append(expand(parameter.before(), text, others));
      String value = strip(expand(parameter.value(), text, others));
      if (!value.isEmpty()) {
        url.append(parameter.separator())
            .append(expand(parameter.name(), text, others))
            .append(value);
      } else if (!parameter.separator().equals("&")) {
        url.append(parameter.separator());
      }
    }
    return url.append(expand(tail, text, others)).toString().replace("?&", "?").replace("#&", "#");
  }

  private static String expand(String part, String text, Encoded others) {
    int open = part.indexOf('{');
    if (open < 0) {
      return part;
    }
    int close = part.indexOf('}', open);
    String value =
        switch (part.substring(open + 1, close)) {
          case "link" -> others.link();
          case "title" -> others.title();
          case "text" -> Percent.encode(text);
          default ->
              text.isEmpty() ? "" : Percent.encode(QuotationMarks.around(text, others.language()));
        };
    return part.substring(0, open) + value + expand(part.substring(close + 1), text, others);
  }

  /** Without the encoded white space at its ends. */
  private static String strip(String value) {
    int start = 0;
    int end = value.length();
    while (isSpace(value, start)) {
      start += ESCAPE;
    }
    while (end > start && isSpace(value, end - ESCAPE)) {
      end -= ESCAPE;
    }
    return value.substring(start, end);
  }

  private static boolean isSpace(String value, int at) {
    return value.startsWith("%20", at)
        || value.startsWith("%0D", at)
        || value.startsWith("%0A", at);
  }

  @Override
  public String toString() {
    return pattern;
  }
}
