package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Span;
import dev.pullquote.text.Urls;

/**
 * One text directive of a link in a file.
 *
 * @param line where the link's address stands, from 1
 * @param target the address up to its {@code #}
 * @param fragment from there up to the directives
 * @param directive from {@code text=} on
 * @param written where the directive stands in the file's {@link LinkFile#text}
 */
record TextLink(
    LinkFile file, int line, String target, String fragment, String directive, Span written) {
  String url() {
    return with(directive);
  }

  String with(String other) {
    return target + fragment + Urls.DIRECTIVES + other;
  }
}
