package dev.pullquote.chunkers.markdown;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;
import java.util.Set;

/**
 * Reads CommonMark with GitHub's tables, task lists, strikethrough and footnotes, the containers of
 * MkDocs and VitePress, and MDX. The page's text is the source, as if it were plain text. Markup,
 * link addresses and front matter are hidden chunks of it.
 */
@AutoService(Chunker.class)
public final class MarkdownChunker implements Chunker {
  private static final String MDX = "text/mdx";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public MarkdownChunker() {}

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public Set<String> mediaTypes() {
    return Set.of("text/markdown", "text/x-markdown", MDX);
  }

  @Override
  public Set<String> extensions() {
    return Set.of("md", "markdown", "mdown", "mkd", "mdx");
  }

  @Override
  public String mediaTypeOf(String extension) {
    return extension.equals("mdx") ? MDX : "text/markdown";
  }

  @Override
  public Page read(Source source) {
    Page.Builder page = Page.builder();
    source.url().ifPresent(page::url);
    String text = Decoding.normalizeNewlines(source.decode());
    return new Rendering(
            text, new Syntax(text, source.mediaType().equals(MDX), source.limits()), page)
        .build();
  }
}
