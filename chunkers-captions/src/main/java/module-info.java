/** Reads WebVTT and SubRip captions, and links to their times. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.chunkers.captions {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires org.jsoup;

  exports dev.pullquote.chunkers.captions;

  provides dev.pullquote.api.Chunker with
      dev.pullquote.chunkers.captions.CaptionsChunker;
  provides dev.pullquote.api.Matcher with
      dev.pullquote.chunkers.captions.MediaLinks;
  provides dev.pullquote.api.Selector with
      dev.pullquote.chunkers.captions.MediaLinks;
}
