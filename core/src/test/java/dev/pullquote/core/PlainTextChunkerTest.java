package dev.pullquote.core;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Source;
import dev.pullquote.testkit.ChunkerContract;
import java.util.List;

class PlainTextChunkerTest extends ChunkerContract {
  @Override
  protected Chunker plugin() {
    return new PlainTextChunker();
  }

  @Override
  protected Source sourceOf(List<String> paragraphs) {
    return Source.plainText(String.join("\r\n\r\n", paragraphs));
  }
}
