package dev.pullquote.api;

import dev.pullquote.api.internal.WebUrls;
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
  private static final Pattern PARAMETER =
      Pattern.compile("([?&#])([^=&?#]+=)(?:%20|%0D|%0A)*+([^&#]*)");
  private static final List<String> SPACES = List.of("%20", "%0D", "%0A");

  private final String pattern;

  private UrlPattern(String pattern) {
    this.pattern = pattern;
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
    return pattern.contains("{lines}")
        ? quote.lines().replaceAll("\\R", "\r\n")
        : pattern.contains("{text}") || pattern.contains("{quote}") ? quote.text() : "";
  }

  /** What the channel counts: the parameter that holds the text, decoded. */
  String post(String text, String title, String link) {
    var holder = TEXT.matcher(pattern);
    return holder.find() ? Percent.decode(expand(holder.group(), text, title, link)) : "";
  }

  String fill(String text, String title, String link) {
    String url =
        PARAMETER
            .matcher(expand(pattern, text, title, link))
            .replaceAll(
                parameter -> {
                  String value = parameter.group(3);
                  while (SPACES.stream().anyMatch(value::endsWith)) {
                    value = value.substring(0, value.length() - "%20".length());
                  }
                  String separator = parameter.group(1);
                  return java.util.regex.Matcher.quoteReplacement(
                      !value.isEmpty()
                          ? separator + parameter.group(2) + value
                          : separator.equals("&") ? "" : separator);
                });
    return url.replace("?&", "?").replace("#&", "#");
  }

  private static String expand(String pattern, String text, String title, String link) {
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(
            placeholder ->
                Percent.encode(
                    switch (placeholder.group(1)) {
                      case "link" -> link;
                      case "title" -> title;
                      case "text" -> text;
                      default -> text.isEmpty() ? "" : "“" + text + "”";
                    }));
  }

  @Override
  public String toString() {
    return pattern;
  }
}
