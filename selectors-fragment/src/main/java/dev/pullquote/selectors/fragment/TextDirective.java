package dev.pullquote.selectors.fragment;

import dev.pullquote.api.Percent;
import dev.pullquote.text.Urls;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The terms of one directive, {@code text=[prefix-,]start[,end][,-suffix]}, as in <a
 * href="https://wicg.github.io/scroll-to-text-fragment/">URL Fragment Text Directives</a>. A term
 * that is left out is the empty string.
 *
 * @param prefix the words just before the passage
 * @param start the passage, or its first words
 * @param end the passage's last words
 * @param suffix the words just after the passage
 */
public record TextDirective(String prefix, String start, String end, String suffix) {
  private static final String TEXT = "text=";

  /** Requires a start term. */
  public TextDirective {
    if (start.isEmpty()) {
      throw new IllegalArgumentException("a text directive needs a start term");
    }
  }

  /**
   * The directives of a URL, of a fragment, of {@code text=...}, or of bare terms. Malformed ones
   * are left out, as browsers do.
   */
  public static List<TextDirective> parse(String link) {
    String bare = link.contains("://") || link.contains("#") ? "" : TEXT + link;
    String directives = link.startsWith(TEXT) ? link : Urls.directivesIn(link).orElse(bare);
    return Stream.of(directives.split("&"))
        .filter(directive -> directive.startsWith(TEXT))
        .flatMap(directive -> parseTerms(directive.substring(TEXT.length())).stream())
        .toList();
  }

  /** The fragment, from {@code #:~:} on, that highlights all of the directives. */
  public static String toFragment(List<TextDirective> directives) {
    return directives.stream()
        .map(TextDirective::toString)
        .collect(Collectors.joining("&", "#" + Urls.DIRECTIVES, ""));
  }

  /**
   * The directive from {@code text=} on. All but ASCII letters and digits are escaped in its terms,
   * because link detectors and Markdown stop at punctuation.
   */
  @Override
  public String toString() {
    return Urls.textDirective(
        Urls.escape(prefix, ""),
        Urls.escape(start, ""),
        Urls.escape(end, ""),
        Urls.escape(suffix, ""));
  }

  private static Optional<TextDirective> parseTerms(String value) {
    Deque<String> terms = new ArrayDeque<>(List.of(value.split(",", 5)));
    String prefix = terms.getFirst().endsWith("-") ? terms.removeFirst() : "";
    String suffix = !terms.isEmpty() && terms.getLast().startsWith("-") ? terms.removeLast() : "";
    if (terms.isEmpty()
        || terms.size() > 2
        || terms.contains("")
        || prefix.length() == 1
        || suffix.length() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        new TextDirective(
            Percent.decode(prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1)),
            Percent.decode(terms.getFirst()),
            Percent.decode(terms.size() == 2 ? terms.getLast() : ""),
            Percent.decode(suffix.isEmpty() ? "" : suffix.substring(1))));
  }
}
