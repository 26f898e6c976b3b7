/** Channels that are only a URL pattern. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sharers.templates {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;

  exports dev.pullquote.sharers.templates;

  provides dev.pullquote.api.Catalog with
      dev.pullquote.sharers.templates.TemplateSharers;
}
