package dev.pullquote.api;

import static java.util.regex.Matcher.quoteReplacement;

import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.api.internal.WhiteSpace;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The URL of a {@link ShareTemplate} for one quote, whose placeholders are filled step by step. */
record UrlPattern(String pattern, Quote quote) {
  private static final String NAME = "(?:text|quote|lines|title|link|author|date|site|location)";
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(" + NAME + "(?:\\|" + NAME + ")*+)(?:\\|'([^'{}|]*+)')?}");
  private static final Pattern OPTIONAL = Pattern.compile("\\{\\?((?:[^{}]|\\{[^{}]*+})*+)}");
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&#~|$]|^[-+=]|(?<=^\\d{1,9})[.)]", Pattern.MULTILINE);
  private static final Pattern TEXT =
      Pattern.compile("(?<![^=&?#])[^=&?#]*\\{(?:text|quote|lines)}[^&#]*");
  private static final Pattern SCHEME =
      Pattern.compile("(?i)(?!javascript:|data:|vbscript:)[a-z][a-z0-9+.-]*:(?!//[^/?#]*\\{).+");
  private static final Pattern PARAMETER = Pattern.compile("([?&#])([^=&?#]+=)([^&#]*)");
  private static final Pattern SPACE_AT_EDGE =
      Pattern.compile("^(?:%20|%0D|%0A)++|%(?<!%20%|%0D%|%0A%)(?:20|0D|0A)(?:%20|%0D|%0A)*+$");

  static String checked(String given) {
    String pattern = WebUrls.escape(given.strip(), "-._~!$&'()*+,;=:@/?%#[]{}|");
    String literal = PLACEHOLDER.matcher(OPTIONAL.matcher(pattern).replaceAll("$1")).replaceAll("");
    if (!SCHEME.matcher(pattern).matches()) {
      throw new BadInputException(
          "give a URL such as https://notes.example/new?text={quote}&url={link}");
    } else if (literal.contains("{") || literal.contains("}")) {
      throw new BadInputException(
          "the placeholders are {link}, {title}, {text}, {quote}, {lines}, {author}, {date}, {site} and {location}, also as {date|'n.d.'} and in an optional part such as {? ({date})}");
    } else if (!OPTIONAL.matcher(pattern).replaceAll("").contains("{link}")) {
      throw new BadInputException("put {link} where the link goes");
    }
    return pattern;
  }

  /**
   * With the optional parts and the fallbacks that a quote calls for, and all but its title and its
   * text.
   */
  static UrlPattern chosen(String pattern, Quote quote) {
    UrlPattern all = new UrlPattern(pattern, quote);
    String kept =
        OPTIONAL
            .matcher(pattern)
            .replaceAll(
                part ->
                    PLACEHOLDER
                            .matcher(part.group(1))
                            .results()
                            .map(all::choice)
                            .allMatch(Optional::isPresent)
                        ? "$1"
                        : "");
    String chosen =
        PLACEHOLDER.matcher(kept).replaceAll(each -> quoteReplacement(all.choice(each).orElse("")));
    return new UrlPattern(chosen.replace("|", "%7C"), quote);
  }

  private Optional<String> choice(MatchResult placeholder) {
    return Stream.of(placeholder.group(1).split("\\|"))
        .map(this::standIn)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .or(() -> Optional.ofNullable(placeholder.group(2)));
  }

  /** What may yet be cut stays a placeholder. */
  private String standIn(String name) {
    return switch (name) {
      case "link" -> Percent.encode(quote.link());
      case "author" -> encoded(quote.origin().author());
      case "date" -> encoded(quote.origin().date());
      case "site" -> encoded(quote.origin().siteName());
      case "location" -> encoded(quote.location());
      case "title" ->
          WhiteSpace.collapse(quote.title()).isEmpty() && !isMarkdown() ? "" : "{title}";
      default -> quote.text().isEmpty() ? "" : "{" + name + "}";
    };
  }

  UrlPattern withTitle(String title) {
    // A Markdown link with no text cannot be seen.
    String shown = title.isEmpty() && isMarkdown() ? "↗" : title;
    return new UrlPattern(pattern.replace("{title}", encoded(shown)), quote);
  }

  /** The quote's text in the form that this pattern asks for. */
  String text() {
    if (pattern.contains("{lines}")) {
      return quote.lines().replaceAll("\\R", "\r\n");
    }
    if (isMarkdown()) {
      return quote.lines().strip().replaceAll("\\h*\\R\\s*", "\n");
    }
    return pattern.contains("{") ? quote.text() : "";
  }

  /** What the channel counts: the parameter that holds the text, decoded. */
  String post(String text) {
    var holder = TEXT.matcher(pattern);
    return holder.find() ? Percent.decode(expand(holder.group(), text)) : "";
  }

  String fill(String text) {
    String url =
        PARAMETER.matcher(expand(pattern, text)).replaceAll(each -> quoteReplacement(tidied(each)));
    return url.replace("?&", "?").replace("#&", "#");
  }

  /** A parameter without the white space at its ends, or nothing if it is then empty. */
  private static String tidied(MatchResult parameter) {
    String value = SPACE_AT_EDGE.matcher(parameter.group(3)).replaceAll("");
    return value.isEmpty()
        ? parameter.group(1).replace("&", "")
        : parameter.group(1) + parameter.group(2) + value;
  }

  private String expand(String part, String text) {
    if (!part.contains("{quote}") && !part.contains("{lines}")) {
      return part.replace("{text}", encoded(text));
    }
    String quoted = text.isEmpty() ? "" : encoded(QuotationMarks.around(text, quote.language()));
    return expand(part.replace("{quote}", quoted).replace("{lines}", quoted), text);
  }

  private String encoded(String value) {
    // Two spaces break a line, and a block quote runs on without a mark of its own.
    return Percent.encode(
        isMarkdown() ? MARKUP.matcher(value).replaceAll("\\\\$0").replace("\n", "  \n") : value);
  }

  private boolean isMarkdown() {
    return pattern.startsWith("copy-markdown:");
  }
}
