/** Shares a quote on Facebook. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sharers.facebook {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;

  exports dev.pullquote.sharers.facebook;

  provides dev.pullquote.api.Sharer with
      dev.pullquote.sharers.facebook.FacebookSharer;
}
