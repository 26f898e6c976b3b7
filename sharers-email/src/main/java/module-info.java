/** Shares a quote by email. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sharers.email {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;

  exports dev.pullquote.sharers.email;

  provides dev.pullquote.api.Sharer with
      dev.pullquote.sharers.email.EmailSharer;
}
