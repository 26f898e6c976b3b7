package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Span;
import dev.pullquote.text.Urls;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One text directive of a link in a file.
 *
 * @param line where the link's address stands, from 1
 * @param target the address up to its {@code #}; null if the directive is in no link that is
 *     understood
 * @param fragment from there up to the directives
 * @param directive from {@code text=} on
 * @param written where the directive stands in the file's text
 * @param mark where the link's mark does, if it has one and this is its first directive
 */
record TextLink(
    LinkFile file,
    int line,
    @Nullable String target,
    String fragment,
    String directive,
    Span written,
    @Nullable Span mark) {
  /** A directive, and the mark to go with it or the empty string. */
  record Mend(String mark, String directive) {}

  String url() {
    return with(new Mend("", directive));
  }

  String with(Mend mend) {
    return Objects.toString(target, "")
        + (mend.mark().isEmpty() ? fragment : "#" + mend.mark())
        + Urls.DIRECTIVES
        + mend.directive();
  }
}
