package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

/** What a {@link Sharer} is given: a passage's text, a link to it and its page's title. */
public final class Quote {
  private final String text;
  private final String lines;
  private final String rawText;
  private final String link;
  private final String title;
  private final String language;
  private final boolean verified;
  private final Origin origin;
  private final String location;

  private Quote(
      String text,
      String lines,
      String rawText,
      String link,
      String title,
      String language,
      boolean verified,
      Origin origin,
      String location) {
    this.text = requireNonNull(text);
    this.lines = requireNonNull(lines);
    this.rawText = requireNonNull(rawText);
    this.link = requireNonNull(link);
    this.title = requireNonNull(title);
    this.language = requireNonNull(language);
    this.verified = verified;
    this.origin = requireNonNull(origin);
    this.location = requireNonNull(location);
  }

  /** A verified quote with no title, whose raw text is its text. */
  public static Quote of(String text, String link) {
    return new Quote(text, text, text, link, "", "", true, Origin.UNKNOWN, "");
  }

  /** The text after the transformers. */
  public String text() {
    return text;
  }

  /** The text with the line breaks that the page shows, unless a transformer has changed it. */
  public String lines() {
    return lines;
  }

  /** The text before the transformers: what a person reads, with its lines. */
  public String rawText() {
    return rawText;
  }

  /** The link to the passage. */
  public String link() {
    return link;
  }

  /** The page's title, or the empty string. */
  public String title() {
    return title;
  }

  /** The page's language tag, or the empty string. */
  public String language() {
    return language;
  }

  /** The author, date and site name that the page states. */
  public Origin origin() {
    return origin;
  }

  /** Where the passage lies, as a reference gives it: "p. 12", "1:05", or the empty string. */
  public String location() {
    return location;
  }

  /** The text between the quotation marks of its language. */
  public String quoted() {
    return QuotationMarks.around(text, language);
  }

  /** False if the text came from a reader's browser and was not found in the server's page. */
  public boolean verified() {
    return verified;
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
