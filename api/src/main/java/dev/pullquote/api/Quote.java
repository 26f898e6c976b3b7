package dev.pullquote.api;

import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a {@link Sharer} is given. To make one, start from {@link #of}, since components may be
 * added.
 *
 * @param text the passage after the transformers
 * @param lines that with the line breaks that the page shows, unless a transformer has changed it
 * @param rawText the passage before the transformers: what a person reads, with its lines
 * @param link the link to the passage
 * @param title the page's, or the empty string
 * @param language the page's tag, or the empty string
 * @param verified false if the text came from a reader's browser and was not found in the server's
 *     page
 * @param origin the author, date and site name that the page states
 * @param location where it lies, as a reference gives it: "p. 12", "1:05", or the empty string
 */
public record Quote(
    String text,
    String lines,
    String rawText,
    String link,
    String title,
    String language,
    boolean verified,
    Origin origin,
    String location) {
  /** Refuses null. */
  public Quote {
    Stream.of(text, lines, rawText, link, title, language, origin, location)
        .forEach(Objects::requireNonNull);
  }

  /** A verified quote with no title, whose raw text is its text. */
  public static Quote of(String text, String link) {
    return new Quote(text, text, text, link, "", "", true, Origin.UNKNOWN, "");
  }

  /** The text between the quotation marks of its language. */
  public String quoted() {
    return QuotationMarks.around(text, language);
  }

  /** A copy with other text and the same raw text. */
  public Quote withText(String text) {
    return new Quote(text, text, rawText, link, title, language, verified, origin, location);
  }

  /** A copy with other {@link #lines}, which differ from its text in white space only. */
  public Quote withLines(String lines) {
    return new Quote(text, lines, rawText, link, title, language, verified, origin, location);
  }

  /** A copy with another link. */
  public Quote withLink(String link) {
    return new Quote(text, lines, rawText, link, title, language, verified, origin, location);
  }

  /** A copy with another title. */
  public Quote withTitle(String title) {
    return new Quote(text, lines, rawText, link, title, language, verified, origin, location);
  }

  /** A copy in a language, given by its tag. */
  public Quote withLanguage(String language) {
    return new Quote(text, lines, rawText, link, title, language, verified, origin, location);
  }

  /** A copy with another origin. */
  public Quote withOrigin(Origin origin) {
    return new Quote(text, lines, rawText, link, title, language, verified, origin, location);
  }

  /** A copy with another location. */
  public Quote withLocation(String location) {
    return new Quote(text, lines, rawText, link, title, language, verified, origin, location);
  }

  /** A copy marked as not found in the page. */
  public Quote unverified() {
    return new Quote(text, lines, rawText, link, title, language, false, origin, location);
  }

  @Override
  public String toString() {
    return quoted() + " " + link;
  }
}
