package dev.pullquote.web.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Percent;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The paths that may be read, given as patterns such as {@code /posts/**}. Immutable. */
public final class PublicPaths {

  private static final Pattern TOKEN =
      Pattern.compile("(?s)/\\*\\*(?=/|$)|\\*|\\{\\w+}|[^*{}/]+|.");

  public static final PublicPaths ALL = new PublicPaths(List.of("/**"));

  /** Over encoded paths, in the syntax that Java and JavaScript share. */
  private final List<String> alternatives;

  private final Pattern any;

  /** A star or a {@code {name}} stands for part of one segment, and two stars for any segments. */
  public PublicPaths(List<String> patterns) {
    alternatives = patterns.stream().map(PublicPaths::regexOf).toList();
    any = Pattern.compile(regexUnder(""));
  }

  public boolean isEmpty() {
    return alternatives.isEmpty();
  }

  public boolean contains(Address address) {
    return any.matcher(new Address(address.path(), "").toString()).matches();
  }

  /** A regular expression for these paths, as URLs have them, under a context path. */
  public String regexUnder(String root) {
    return "^" + literal(Percent.decode(root)) + "(?:" + String.join("|", alternatives) + ")$";
  }

  private static String regexOf(String pattern) {
    if (!pattern.startsWith("/")
        || pattern.replaceAll("/\\*\\*(?=/|$)|\\{\\w+}", "").matches("(?s).*(\\*\\*|[{}?]).*")) {
      throw new BadInputException(
          "\"" + pattern + "\" is not a path pattern; give one such as /posts/** or /notes/*.html");
    }
    return TOKEN
        .matcher(pattern)
        .results()
        .map(MatchResult::group)
        .map(PublicPaths::regexOfToken)
        .collect(Collectors.joining());
  }

  private static String regexOfToken(String token) {
    return switch (token) {
      case "/**" -> "(?:/.*)?";
      case "*" -> "[^/]*";
      default -> token.startsWith("{") ? "[^/]+" : literal(token);
    };
  }

  private static String literal(String text) {
    return new Address(text, "").toString().replaceAll("[.$*+]", "\\\\$0");
  }
}
