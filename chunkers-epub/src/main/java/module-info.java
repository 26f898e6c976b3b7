/** Reads EPUB books, and writes and reads their CFIs. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.chunkers.epub {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires org.jsoup;

  exports dev.pullquote.chunkers.epub;

  provides dev.pullquote.api.Chunker with
      dev.pullquote.chunkers.epub.EpubChunker;
  provides dev.pullquote.api.Matcher with
      dev.pullquote.chunkers.epub.Cfis;
  provides dev.pullquote.api.Selector with
      dev.pullquote.chunkers.epub.Cfis,
      dev.pullquote.chunkers.epub.CfiLinks;
}
