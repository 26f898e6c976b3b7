package dev.pullquote.langchain4j;

import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.rag.content.Content;
import dev.pullquote.citations.CitedSource;
import java.util.List;
import java.util.Objects;

/** Retrieved contents as sources. */
final class Sources {
  private Sources() {}

  static List<CitedSource> of(List<Content> contents) {
    return contents.stream().map(Content::textSegment).map(Sources::of).toList();
  }

  private static CitedSource of(TextSegment segment) {
    String url = segment.metadata().getString("url");
    String name = url != null ? url : segment.metadata().getString("file_name");
    return CitedSource.excerpt(Objects.toString(name, ""), segment.text()).withUrl(name);
  }
}
