package dev.pullquote.sites.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What is kept of an HTML file once it is read. Only a {@link Kind#LISTED} one has sections and
 * keys.
 *
 * @param title what its {@code title} element says
 * @param ids all that a fragment can name in it
 * @param keys those of its main content, for the index
 * @param redirect where a {@link Kind#REDIRECT} leads, as the page gives it; else the empty string
 */
@SuppressWarnings("ArrayRecordComponent") // a large site has millions of keys
public record BuiltPage(
    String address,
    Path file,
    Kind kind,
    String title,
    Set<String> ids,
    List<Section> sections,
    int[] keys,
    String redirect) {

  /** What a file is to the site. */
  public enum Kind {
    /** It is in the index and the ledger. */
    LISTED,
    /** It is {@code noindex}, or was excluded. */
    UNLISTED,
    /** A host shows it for an address that has no page. */
    NOT_FOUND,
    /** It only sends its reader on. */
    REDIRECT,
    /** It has no markup, as the files by which search engines verify a site's owner. */
    PLAIN,
    /** It could not be read, so what was known of it stays. */
    UNREADABLE
  }

  /** A page of which nothing is kept but that it is there. */
  static BuiltPage bare(String address, Path file, Kind kind) {
    return new BuiltPage(address, file, kind, "", Set.of(), List.of(), new int[0], "");
  }
}
