package dev.pullquote.sites.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is kept of a file once it is read. Only a {@link Kind#LISTED} page has ids and keys.
 *
 * @param ids all that a fragment can name in it
 * @param keys those of its main content, for the index
 */
@SuppressWarnings("ArrayRecordComponent") // a large site has millions of keys
public record BuiltPage(
    String address,
    Path file,
    Kind kind,
    Traits traits,
    Set<String> ids,
    List<Section> sections,
    int[] keys) {

  /** What a file is to the site. */
  public enum Kind {
    /** It is in the index and the ledger. */
    LISTED,
    /** It is a PDF or the like, whose one section is a digest of its bytes. */
    DOWNLOAD,
    /** It is not public: no file of ours may name it. */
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

  /**
   * What a page's markup says. References are as the page gives them, or empty.
   *
   * @param isWhole whether it is a document, and no fragment that a script loads into one
   * @param leads by an id or a member's name, the reference to where that is now
   * @param links those of its links that may decide whether another page is public
   */
  public record Traits(
      String title,
      String language,
      String canonical,
      String redirect,
      boolean isWhole,
      Map<String, String> leads,
      List<String> links) {
    static final Traits NONE = new Traits("", "", "", "", false, Map.of(), List.of());
  }

  /** A file of which nothing is kept but that it is there. */
  static BuiltPage bare(String address, Path file, Kind kind, Traits traits) {
    return new BuiltPage(address, file, kind, traits, Set.of(), List.of(), new int[0]);
  }

  /** Whether the ledger knows it. */
  public boolean isRemembered() {
    return kind == Kind.LISTED || kind == Kind.DOWNLOAD;
  }
}
