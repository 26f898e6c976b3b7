/** The plugin interfaces of Pullquote and the values that pass through them. */
module dev.pullquote.api {
  requires static transitive org.jspecify;

  exports dev.pullquote.api;
}
