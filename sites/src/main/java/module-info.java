/** Prepares a built site, so that links to it outlive its reorganisation. */
module dev.pullquote.sites {
  requires transitive dev.pullquote.core;
  requires dev.pullquote.selectors.fragment;
  requires dev.pullquote.text;
  requires org.jsoup;

  exports dev.pullquote.sites;
}
