/** The servlet, the popover script, permalinks and quote cards. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.web {
  requires static com.google.auto.service;
  requires static transitive jakarta.servlet;
  requires com.github.benmanes.caffeine;
  requires transitive dev.pullquote.core;
  requires dev.pullquote.text;
  requires java.desktop;
  requires org.slf4j;

  exports dev.pullquote.web;

  provides dev.pullquote.api.Sharer with
      dev.pullquote.web.CopySharer,
      dev.pullquote.web.NativeSharer;
}
