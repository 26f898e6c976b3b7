package dev.pullquote.sites.internal.pages;

import java.util.BitSet;
import java.util.List;

/**
 * A build's listed pages, and how they stand to each other.
 *
 * @param repeaters the places in the list of the pages that only repeat others
 */
public record Catalogue(
    List<BuiltPage> pages, Editions editions, Postings postings, BitSet repeaters) {
  public static Catalogue of(Build build) {
    List<BuiltPage> pages = build.listed();
    Editions editions = Editions.of(pages);
    Postings postings = new Postings(pages);
    return new Catalogue(pages, editions, postings, Repeaters.among(pages, postings, editions));
  }
}
