/** Reads Markdown as it is rendered, with offsets into its source. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.chunkers.markdown {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires org.commonmark;
  requires org.commonmark.ext.footnotes;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.gfm.tables;
  requires org.commonmark.ext.task.list.items;

  exports dev.pullquote.chunkers.markdown;

  provides dev.pullquote.api.Chunker with
      dev.pullquote.chunkers.markdown.MarkdownChunker;
}
