package dev.pullquote.api;

/** A bound on input, with the setting that changes it. */
public enum Limit {
  /** The size of a page, also after decompression, and of its linked stylesheets together. */
  PAGE_BYTES("pageBytes", 50 << 20, "bytes"),
  /** The number of tags in a page. */
  PAGE_TAGS("pageTags", 3_000_000, "tags"),
  /** The stylesheets loaded for one page. Further ones are left unseen. */
  STYLESHEETS("stylesheets", 64, "stylesheets"),
  /** The length of a quote, of its context on one side, or of a link's terms. */
  QUOTE_LENGTH("quoteLength", 100_000, "characters"),
  /** The selectors or text directives in one request. */
  SELECTORS("selectors", 100, "selectors"),
  /** The depth of {@code refinedBy}, of JSON and of parentheses in CSS selectors. */
  NESTING("nesting", 32, "levels"),
  /** The time for the XPath, CSS and nested selectors of one request. */
  SELECTOR_MILLIS("selectorMillis", 3000, "ms"),
  /** The size of a web request's body, a batch line or a selector file. */
  REQUEST_BYTES("requestBytes", 4 << 20, "bytes"),
  /** The redirects followed in one fetch. */
  REDIRECTS("redirects", 10, "redirects"),
  /** The time for one fetch, redirects included. */
  FETCH_MILLIS("fetchMillis", 30_000, "ms"),
  /** The pages of a printed document, such as a PDF. */
  PRINTED_PAGES("printedPages", 5000, "pages"),
  /** The size of a document's compressed parts together, images apart, once unpacked. */
  UNPACKED_BYTES("unpackedBytes", 200 << 20, "bytes"),
  /** The time for extracting a printed document's text. */
  READ_MILLIS("readMillis", 60_000, "ms"),
  /**
   * The glyphs on one page of a printed document, each of which is an object until the page ends.
   */
  PAGE_GLYPHS("pageGlyphs", 200_000, "glyphs"),
  /** The graphics states that a page of a printed document has saved at once. */
  SAVED_STATES("savedStates", 20_000, "states"),
  /** The tags in a Markdown document, and its table cells, which take more memory than HTML's. */
  MARKDOWN_ITEMS("markdownItems", 1_000_000, "tags or table cells"),
  /** The HTML files of a built site. */
  SITE_PAGES("sitePages", 500_000, "pages");

  private final String key;
  final Integer standard;
  final String unit;

  Limit(String key, int standard, String unit) {
    this.key = key;
    this.standard = standard;
    this.unit = unit;
  }

  /** The name of the setting, such as {@code limits.pageBytes}. */
  public String setting() {
    return "limits." + key;
  }
}
