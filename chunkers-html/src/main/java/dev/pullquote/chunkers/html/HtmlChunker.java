package dev.pullquote.chunkers.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.chunkers.html.internal.css.Cascade;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import dev.pullquote.chunkers.html.internal.layout.HtmlStructure;
import dev.pullquote.chunkers.html.internal.layout.Layout;
import dev.pullquote.chunkers.html.internal.layout.Metadata;
import dev.pullquote.chunkers.html.internal.layout.StyleSources;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Reads HTML and XHTML as a desktop browser with scripting on would, without running scripts. The
 * page's nodes are jsoup's. Its address is the source's, else its canonical link.
 */
@AutoService(Chunker.class)
public final class HtmlChunker implements Chunker {
  private static final String XHTML = "application/xhtml+xml";

  private static final int SNIFFED = 1024;
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:\u00ef\u00bb\u00bf)?\\s*+<(?:!doctype html|html|head|body|title|script|style|div|table|h1|p)[\\s>]");

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public HtmlChunker() {}

  @Override
  public String name() {
    return "html";
  }

  @Override
  public Set<String> mediaTypes() {
    return Set.of("text/html", XHTML);
  }

  @Override
  public Set<String> extensions() {
    return Set.of("html", "htm", "xhtml", "xht");
  }

  @Override
  public String mediaTypeOf(String extension) {
    return extension.startsWith("x") ? XHTML : "text/html";
  }

  @Override
  public boolean recognizes(Source source) {
    ByteBuffer bytes = source.bytes();
    return OPENING
        .matcher(ISO_8859_1.decode(bytes.limit(Math.min(bytes.limit(), SNIFFED))))
        .lookingAt();
  }

  @Override
  public byte[] highlight(Page page, List<Highlight> highlights) {
    return Highlighter.mark(page, highlights).getBytes(UTF_8);
  }

  @Override
  public Page read(Source source) {
    Metadata metadata = new Metadata();
    Document document =
        BrowserParser.parse(
            source.decode(), source.mediaType().equals(XHTML), source.limits(), metadata::add);
    Element body = document.body();
    Page.Builder page = Page.builder().title(metadata.title()).origin(metadata.origin());
    source.url().or(metadata::canonical).ifPresent(page::url);
    Element html = requireNonNull(body.parent());
    page.language(html.hasAttr("lang") ? html.attr("lang") : html.attr("xml:lang"));
    Layout layout =
        new Layout(
            page,
            new Cascade(
                StyleSources.rules(metadata, source), metadata.inlineStyles(), source.limits()),
            html);
    layout.add(body);
    addShadowTrees(layout.shadowRoots(), page, html, source);
    return page.structure(new HtmlStructure(document, body, layout.targets(), source.limits()))
        .build()
        .withMediaType(source.mediaType());
  }

  /**
   * Their text is no part of the body's, so it follows that, where it moves no offset. Only their
   * own styles apply.
   */
  private static void addShadowTrees(
      List<Element> roots, Page.Builder page, Element html, Source source) {
    for (Deque<Element> left = new ArrayDeque<>(roots); !left.isEmpty(); ) {
      Element root = left.remove();
      Metadata own = Metadata.of(root);
      Layout layout =
          new Layout(
              page,
              new Cascade(StyleSources.rules(own, source), own.inlineStyles(), source.limits()),
              html);
      // What comes before it here is not what a link's context would meet.
      page.traits(Set.of()).blockEdge().empty(Chunk.Kind.OBJECT, "\ufffc", root).blockEdge();
      root.childNodes().forEach(layout::add);
      left.addAll(layout.shadowRoots());
    }
  }
}
