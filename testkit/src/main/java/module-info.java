/** Contract tests for plugin authors. */
module dev.pullquote.testkit {
  requires transitive dev.pullquote.api;
  requires dev.pullquote.text;
  requires transitive org.junit.jupiter.api;

  exports dev.pullquote.testkit;

  opens dev.pullquote.testkit to
      org.junit.platform.commons;

  uses dev.pullquote.api.Chunker;
  uses dev.pullquote.api.Matcher;
  uses dev.pullquote.api.Selector;
  uses dev.pullquote.api.Sharer;
}
