package dev.pullquote.api;

import dev.pullquote.api.internal.WhiteSpace;

/**
 * What a document states of where it comes from. What it does not state is the empty string.
 *
 * @param date as the document writes it, without a time of day
 */
public record Origin(String author, String date, String siteName) {
  /** Of a document that states nothing. */
  public static final Origin UNKNOWN = new Origin("", "", "");

  /** Collapses white space, and drops the time from an ISO date. */
  public Origin {
    author = WhiteSpace.collapse(author);
    date = WhiteSpace.collapse(date).replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)[T ].*", "$1");
    siteName = WhiteSpace.collapse(siteName);
  }
}
