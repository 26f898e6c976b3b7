/** Shares a quote on LinkedIn. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.sharers.linkedin {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;

  exports dev.pullquote.sharers.linkedin;

  provides dev.pullquote.api.Sharer with
      dev.pullquote.sharers.linkedin.LinkedInSharer;
}
