/** The plugin interfaces of Pullquote and the values that pass through them. */
@SuppressWarnings("module") // the text module is built after this one
module dev.pullquote.api {
  requires static transitive org.jspecify;

  exports dev.pullquote.api;
  exports dev.pullquote.api.internal to
      dev.pullquote.text;
}
