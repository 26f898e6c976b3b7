/** Files, URLs and JSON within the limits, and the one way to write a file of the user's. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.io {
  requires transitive dev.pullquote.api;
  requires transitive java.net.http;
  requires dev.pullquote.text;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires org.apache.tika.core;
  requires org.apache.tika.detect.html;
  requires org.apache.tika.detect.mojibuster;
  // Tika is an automatic module, so it cannot ask for these itself.
  requires org.apache.commons.io;
  requires org.slf4j;
  requires static java.sql;

  exports dev.pullquote.core.io;
}
