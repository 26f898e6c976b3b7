/** XPath, range, CSS and element-id selectors, and DOM ranges. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.selectors.xpath {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires java.xml;
  requires transitive org.jsoup;

  exports dev.pullquote.selectors.xpath;

  provides dev.pullquote.api.Matcher with
      dev.pullquote.selectors.xpath.CssSelectors,
      dev.pullquote.selectors.xpath.IdSelectors,
      dev.pullquote.selectors.xpath.RangeSelectors,
      dev.pullquote.selectors.xpath.XPathSelectors;
  provides dev.pullquote.api.Selector with
      dev.pullquote.selectors.xpath.CssSelectors,
      dev.pullquote.selectors.xpath.IdSelectors,
      dev.pullquote.selectors.xpath.RangeSelectors,
      dev.pullquote.selectors.xpath.XPathSelectors;
}
