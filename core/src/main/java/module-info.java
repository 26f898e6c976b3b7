/** The Pullquote facade, which composes the plugins that it finds. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.pullquote.core {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires transitive dev.pullquote.io;
  requires transitive com.google.guice;
  requires org.slf4j;
  // Guice is an automatic module, so it cannot ask for these itself.
  requires com.google.common;
  requires jakarta.inject;

  exports dev.pullquote.core;

  uses dev.pullquote.api.Catalog;
  uses dev.pullquote.api.Chunker;
  uses dev.pullquote.api.Hook;
  uses dev.pullquote.api.Matcher;
  uses dev.pullquote.api.Selector;
  uses dev.pullquote.api.Sharer;
  uses dev.pullquote.api.Transformer;

  provides dev.pullquote.api.Chunker with
      dev.pullquote.core.PlainTextChunker;
}
