/** Quote and position selectors, approximate search and loose quotes. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.selectors.quote {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires io.github.javadiffutils;
  requires org.jsoup;

  exports dev.pullquote.selectors.quote;

  provides dev.pullquote.api.Matcher with
      dev.pullquote.selectors.quote.TextPositions,
      dev.pullquote.selectors.quote.TextQuotes;
  provides dev.pullquote.api.Selector with
      dev.pullquote.selectors.quote.TextPositions,
      dev.pullquote.selectors.quote.TextQuotes;
}
