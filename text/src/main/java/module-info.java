/** What plugins share about text. */
module dev.pullquote.text {
  requires transitive dev.pullquote.api;

  exports dev.pullquote.text;
  exports dev.pullquote.text.words;
}
