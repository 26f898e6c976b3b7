/** Shares a quote on Reddit. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sharers.reddit {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;

  exports dev.pullquote.sharers.reddit;

  provides dev.pullquote.api.Sharer with
      dev.pullquote.sharers.reddit.RedditSharer;
}
