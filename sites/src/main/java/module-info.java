/** Prepares a built site, so that links to it outlive its reorganisation. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sites {
  requires transitive dev.pullquote.core;
  requires dev.pullquote.selectors.fragment;
  requires dev.pullquote.text;
  requires org.jsoup;
  requires crawler.commons;

  exports dev.pullquote.sites;
}
