/** Shares a quote on X (Twitter). */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sharers.twitter {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;

  exports dev.pullquote.sharers.twitter;

  provides dev.pullquote.api.Sharer with
      dev.pullquote.sharers.twitter.TwitterSharer;
}
