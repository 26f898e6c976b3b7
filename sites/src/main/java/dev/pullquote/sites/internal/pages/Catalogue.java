package dev.pullquote.sites.internal.pages;

import java.util.BitSet;
import java.util.List;

/**
 * A build's public pages and downloads, and how they stand to each other.
 *
 * @param repeaters the places in the list of the pages that only repeat others
 */
public record Catalogue(
    List<BuiltPage> pages, Editions editions, Postings postings, BitSet repeaters) {
  /** With the editions that earlier builds had. */
  public static Catalogue of(Build build, Editions earlier) {
    List<BuiltPage> pages = build.all().stream().filter(BuiltPage::isRemembered).toList();
    Editions editions = Editions.of(build, earlier);
    Postings postings = new Postings(pages.stream().map(BuiltPage::keys).toList(), Keys.BITS);
    return new Catalogue(pages, editions, postings, Repeaters.among(pages, postings, editions));
  }
}
