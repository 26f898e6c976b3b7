/** Reads HTML as a browser would, and highlights passages in it. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.chunkers.html {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires org.jsoup;

  exports dev.pullquote.chunkers.html;

  provides dev.pullquote.api.Chunker with
      dev.pullquote.chunkers.html.HtmlChunker;
}
