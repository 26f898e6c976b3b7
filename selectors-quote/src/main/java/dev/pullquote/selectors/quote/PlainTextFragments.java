package dev.pullquote.selectors.quote;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fragments of RFC 5147: {@code char=} and {@code line=}, which count the places between those
 * from 0.
 */
final class PlainTextFragments {
  private static final Pattern FRAGMENT =
      Pattern.compile("#?(char|line)=(\\d{0,9})(,(\\d{0,9}))?((?:;.*)?)");
  private static final Pattern LENGTH = Pattern.compile(";length=(\\d{1,9})");

  private PlainTextFragments() {}

  static boolean accepts(Locator locator) {
    return locator.type().equals(Locators.FRAGMENT)
        && locator.properties().get("value") instanceof String value
        && FRAGMENT.matcher(value).matches();
  }

  /** A place past the end is the end. A length that no longer holds voids the fragment. */
  static Stream<Match> match(Locator locator, Search search) {
    MatchResult parts =
        FRAGMENT.matcher(locator.string("value")).results().findFirst().orElseThrow();
    String text = search.page().text(search.scope());
    boolean lines = parts.group(1).equals("line");
    int start =
        parts.group(2).isEmpty() ? 0 : offset(text, Integer.parseInt(parts.group(2)), lines);
    int end = start;
    if (parts.group(3) != null) {
      end =
          parts.group(4).isEmpty()
              ? text.length()
              : offset(text, Integer.parseInt(parts.group(4)), lines);
    }
    boolean changed =
        LENGTH
            .matcher(parts.group(5))
            .results()
            .anyMatch(
                length ->
                    Integer.parseInt(length.group(1)) != text.codePointCount(0, text.length()));
    if (changed || end < start) {
      return Stream.empty();
    }
    return Stream.of(
        Match.exact(new Span(search.scope().start() + start, search.scope().start() + end)));
  }

  private static int offset(String text, int count, boolean lines) {
    int at = 0;
    for (int i = 0; i < count && at < text.length(); i++) {
      int lineEnd = lines ? text.indexOf('\n', at) : 0;
      int nextLine = lineEnd < 0 ? text.length() : lineEnd + 1;
      at = lines ? nextLine : text.offsetByCodePoints(at, 1);
    }
    return at;
  }
}
