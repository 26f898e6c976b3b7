/** The plugin interfaces of Pullquote and the values that pass through them. */
module dev.pullquote.api {
  requires static transitive org.jspecify;

  exports dev.pullquote.api;
  exports dev.pullquote.api.internal to
      dev.pullquote.core,
      dev.pullquote.chunkers.html,
      dev.pullquote.selectors.quote,
      dev.pullquote.selectors.xpath,
      dev.pullquote.selectors.fragment,
      dev.pullquote.sharers.twitter,
      dev.pullquote.sharers.reddit,
      dev.pullquote.sharers.facebook,
      dev.pullquote.sharers.linkedin,
      dev.pullquote.web;
}
