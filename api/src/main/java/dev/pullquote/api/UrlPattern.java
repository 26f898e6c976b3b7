package dev.pullquote.api;

import static java.util.regex.Matcher.quoteReplacement;

import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.api.internal.WhiteSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The URL of a {@link ShareTemplate}, and the filling of its placeholders. */
final class UrlPattern {
  /** In encoded characters. */
  static final int LONGEST_TITLE = 400;

  private static final String NAME = "(?:text|quote|lines|title|link|author|date|site|location)";
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(" + NAME + "(?:\\|" + NAME + ")*+)(?:\\|'([^'{}|]*+)')?}");
  private static final Pattern OPTIONAL = Pattern.compile("\\{\\?((?:[^{}]|\\{[^{}]*+})*+)}");
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>&#~|$]|^[-+=]|(?<=^\\d{1,9})[.)]", Pattern.MULTILINE);
  private static final Pattern TEXT = Pattern.compile("[^=&?#]*\\{(?:text|quote|lines)}[^&#]*");
  private static final Pattern SCHEME =
      Pattern.compile("(?i)(?!javascript:|data:|vbscript:)[a-z][a-z0-9+.-]*:(?!//[^/?#]*\\{).+");
  private static final Pattern PARAMETER = Pattern.compile("([?&#])([^=&?#]+=)([^&#]*)");
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");
  private static final int ESCAPE = "%20".length();

  /** What stays the same while the text is cut to fit. The link is percent-encoded already. */
  record Values(String title, String link, Quote quote) {}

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
    return new UrlPattern(pattern);
  }

  /** With only the optional parts and the fallbacks that a quote calls for. */
  UrlPattern chosenFor(Quote quote) {
    if (!pattern.contains("|") && !pattern.contains("{?")) {
      return this;
    }
    Values values = new Values(WhiteSpace.collapse(quote.title()), quote.link(), quote);
    Predicate<String> isThere =
        name -> name.equals("link") || !valueOf(name, quote.text(), values).isEmpty();
    Function<MatchResult, Optional<String>> choice =
        each ->
            Stream.of(each.group(1).split("\\|"))
                .filter(isThere)
                .map(name -> "{" + name + "}")
                .findFirst()
                .or(() -> Optional.ofNullable(each.group(2)));
    String kept =
        OPTIONAL
            .matcher(pattern)
            .replaceAll(
                part ->
                    PLACEHOLDER
                            .matcher(part.group(1))
                            .results()
                            .map(choice)
                            .allMatch(Optional::isPresent)
                        ? "$1"
                        : "");
    String chosen =
        PLACEHOLDER
            .matcher(kept)
            .replaceAll(each -> quoteReplacement(choice.apply(each).orElse("")));
    return new UrlPattern(chosen.replace("|", "%7C"));
  }

  /** The quote's text in the form that this pattern asks for. */
  String textOf(Quote quote) {
    if (pattern.contains("{lines}")) {
      return LINE_BREAK.matcher(quote.lines()).replaceAll("\r\n");
    }
    if (isMarkdown()) {
      return quote.lines().strip().replaceAll("\\h*\\R\\s*", "\n");
    }
    return textHolder.isEmpty() ? "" : quote.text();
  }

  Sharer.Kind kind() {
    if (pattern.startsWith("copy:") || isMarkdown()) {
      return Sharer.Kind.COPY;
    }
    return pattern.startsWith("share:") ? Sharer.Kind.SHARE : Sharer.Kind.OPEN;
  }

  private boolean isMarkdown() {
    return pattern.startsWith("copy-markdown:");
  }

  boolean hasTitle() {
    return pattern.contains("{title}");
  }

  /** What the channel counts: the parameter that holds the text, decoded. */
  String post(String text, Values others) {
    return Percent.decode(expand(textHolder, text, others));
  }

  String fill(String text, Values others) {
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

  private String expand(String part, String text, Values others) {
    int open = part.indexOf('{');
    if (open < 0) {
      return part;
    }
    int close = part.indexOf('}', open);
    String name = part.substring(open + 1, close);
    String value = name.equals("link") ? others.link() : encoded(valueOf(name, text, others));
    return part.substring(0, open) + value + expand(part.substring(close + 1), text, others);
  }

  private String valueOf(String name, String text, Values others) {
    Quote quote = others.quote();
    return switch (name) {
      // A Markdown link with no text cannot be seen.
      case "title" -> others.title().isEmpty() && isMarkdown() ? "↗" : others.title();
      case "text" -> text;
      case "author" -> quote.origin().author();
      case "date" -> quote.origin().date();
      case "site" -> quote.origin().siteName();
      case "location" -> quote.location();
      default -> text.isEmpty() ? "" : QuotationMarks.around(text, quote.language());
    };
  }

  private String encoded(String value) {
    if (!isMarkdown()) {
      return Percent.encode(value);
    }
    // Two spaces break a line, and a block quote runs on without a mark of its own.
    return Percent.encode(MARKUP.matcher(value).replaceAll("\\\\$0").replace("\n", "  \n"));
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
