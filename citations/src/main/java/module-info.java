/** Checks and links the quotations of an answer, against pages and excerpts. */
module dev.pullquote.citations {
  requires transitive dev.pullquote.core;
  requires dev.pullquote.chunkers.markdown;
  requires dev.pullquote.text;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.gfm.tables;

  exports dev.pullquote.citations;
}
