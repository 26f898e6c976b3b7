package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Span;
import dev.pullquote.text.Urls;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One text directive of a link in a file, or a link that has only a mark.
 *
 * @param line where the link's address stands, from 1
 * @param target the address up to its {@code #}; null if the directive is in no link that is
 *     understood
 * @param fragment from there up to the directives
 * @param directive from {@code text=} on; the empty string if the link has none
 * @param written where the directive stands in the file's text
 * @param mark where the link's mark does, if it has one and this is its first directive
 * @param address where its target does, if this is its only directive and no generator's tag is in
 *     it
 */
record TextLink(
    LinkFile file,
    int line,
    @Nullable String target,
    String fragment,
    String directive,
    Span written,
    @Nullable Span mark,
    @Nullable Span address) {
  /**
   * What takes the place of each part.
   *
   * @param target null to keep it
   * @param mark the empty string to keep the fragment
   */
  record Mend(@Nullable String target, String mark, String directive) {
    Mend at(String page) {
      return new Mend(page, mark, directive);
    }
  }

  String url() {
    return with(new Mend(null, "", directive));
  }

  /** From its {@code #} on. */
  String passage() {
    return directive.isEmpty() ? fragment : fragment + Urls.DIRECTIVES + directive;
  }

  /** Whether it names a page by where a generator publishes that, and not by its source. */
  boolean isRoute() {
    return target != null
        && !target.isEmpty()
        && !target.matches("(?i).*\\.(?:mdx?|markdown)(?:\\?.*)?");
  }

  String with(Mend mend) {
    return Objects.requireNonNullElse(mend.target(), Objects.toString(target, ""))
        + (mend.mark().isEmpty() ? fragment : "#" + mend.mark())
        + (mend.directive().isEmpty() ? "" : Urls.DIRECTIVES + mend.directive());
  }
}
