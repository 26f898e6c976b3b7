/** Reads PDF, links to its passages and highlights them. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.chunkers.pdf {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires java.desktop;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  exports dev.pullquote.chunkers.pdf;

  provides dev.pullquote.api.Chunker with
      dev.pullquote.chunkers.pdf.PdfChunker;
  provides dev.pullquote.api.Matcher with
      dev.pullquote.chunkers.pdf.PdfPages;
  provides dev.pullquote.api.Selector with
      dev.pullquote.chunkers.pdf.PdfLinks,
      dev.pullquote.chunkers.pdf.PdfPages;
}
