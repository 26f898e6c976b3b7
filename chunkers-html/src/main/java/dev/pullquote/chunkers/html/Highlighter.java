package dev.pullquote.chunkers.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.html.internal.css.Display;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import dev.pullquote.chunkers.html.internal.layout.BoxDefaults;
import dev.pullquote.chunkers.html.internal.layout.HtmlStructure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.nodes.XmlDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Writes a page's HTML with passages wrapped in {@code <mark>}. The page is not changed, and the
 * result has the same text. The page's scripts stay in it, so do not serve a stranger's page from
 * your own origin.
 *
 * <pre>{@code
 * String html = Highlighter.highlight(page, List.of(span));
 * }</pre>
 */
public final class Highlighter {
  /** Parents in which a mark would be moved by a parser, or would hide the text. */
  private static final Set<String> NO_MARKS =
      Set.of(
          "table", "thead", "tbody", "tfoot", "tr", "colgroup", "title", "textarea", "plaintext");

  /** Overlaps are shown by marks inside marks. Those that nothing tells apart stop at this many. */
  private static final int MAX_LAYERS = 8;

  private Highlighter() {}

  /**
   * The page as HTML, to be stored as UTF-8, with the visible text of each span marked. Where spans
   * overlap, marks nest.
   *
   * @throws BadInputException if the page was not read from HTML
   */
  public static String highlight(Page page, List<Span> spans) {
    return mark(page, spans.stream().map(Highlight::of).toList());
  }

  /**
   * The same, with each highlight's attributes on its own marks, and its comment as their {@code
   * title}. Where highlights overlap, the marks of the one that starts first are outermost.
   */
  public static String mark(Page page, List<Highlight> highlights) {
    if (!(page.structure().orElse(null) instanceof HtmlStructure structure)) {
      throw new BadInputException("only a page read from HTML can be highlighted");
    }
    NavigableMap<Integer, List<Highlight>> layers = layers(highlights);
    Document copy;
    // Cloning fills caches in the original, which other threads read.
    synchronized (structure) {
      copy = structure.root().clone();
    }
    List<Node> originals = structure.root().nodeStream().toList();
    List<Node> copies = copy.nodeStream().toList();
    for (int i = 0; i < copies.size(); i++) {
      if (copies.get(i) instanceof TextNode text) {
        structure
            .spanOf(originals.get(i))
            .filter(
                span ->
                    !span.isEmpty()
                        && page.chunkAt(span.start()).visible()
                        && canHoldMarks(text)
                        && !isBetweenBoxes(text, page.chunkAt(span.start())))
            .ifPresent(span -> mark(text, span, layers));
      }
    }
    return serialize(copy);
  }

  /** The highlights that cover the text from each offset on. */
  private static NavigableMap<Integer, List<Highlight>> layers(List<Highlight> highlights) {
    NavigableMap<Integer, List<Highlight>> layers = new TreeMap<>(Map.of(0, new ArrayList<>()));
    for (Highlight highlight : highlights) {
      layers.put(highlight.span().start(), new ArrayList<>());
      layers.put(highlight.span().end(), new ArrayList<>());
    }
    for (Highlight highlight :
        highlights.stream().sorted(Comparator.comparingInt(each -> each.span().start())).toList()) {
      boolean isPlain = highlight.attributes().isEmpty() && highlight.comment().isEmpty();
      layers.subMap(highlight.span().start(), highlight.span().end()).values().stream()
          .filter(covering -> !isPlain || covering.size() < MAX_LAYERS)
          .forEach(covering -> covering.add(0, highlight));
    }
    return layers;
  }

  private static boolean canHoldMarks(TextNode text) {
    Element parent = text.parent();
    return parent != null
        && !NO_MARKS.contains(parent.normalName())
        && !BoxDefaults.isSvg(parent)
        // White space between blocks would become an empty line.
        && !(text.isBlank() && (isBlock(text.previousSibling()) || isBlock(text.nextSibling())));
  }

  /**
   * White space between the items of a row is not laid out, and a mark would become another item.
   */
  private static boolean isBetweenBoxes(TextNode text, Chunk chunk) {
    return text.isBlank()
        && (text.previousSibling() != null || text.nextSibling() != null)
        && Stream.of(chunk.previous(), chunk.next())
            .flatMap(Optional::stream)
            .allMatch(other -> other.block() != chunk.block());
  }

  private static boolean isBlock(@Nullable Node node) {
    return node instanceof Element element
        && BoxDefaults.display(ElementFacts.of(element)) == Display.BLOCK;
  }

  private static void mark(
      TextNode text, Span span, NavigableMap<Integer, List<Highlight>> layers) {
    List<Node> pieces = new ArrayList<>();
    for (int start = span.start(); start < span.end(); ) {
      Integer edge = layers.higherKey(start);
      int end = edge == null ? span.end() : Math.min(edge, span.end());
      Node piece =
          new TextNode(text.getWholeText().substring(start - span.start(), end - span.start()));
      for (Highlight highlight : layers.floorEntry(start).getValue()) {
        Element mark = new Element("mark");
        if (!highlight.comment().isEmpty()) {
          mark.attr("title", highlight.comment());
        }
        highlight.attributes().forEach(mark::attr);
        piece = mark.appendChild(piece);
      }
      pieces.add(piece);
      start = end;
    }
    text.replaceWith(pieces.get(0));
    for (int i = 1; i < pieces.size(); i++) {
      pieces.get(i - 1).after(pieces.get(i));
    }
  }

  private static String serialize(Document document) {
    document.outputSettings().prettyPrint(false).syntax(Document.OutputSettings.Syntax.html);
    document.select("meta[charset], meta[http-equiv=content-type]").remove();
    document.nodeStream(XmlDeclaration.class).toList().forEach(Node::remove);
    document.charset(UTF_8);
    return BrowserParser.revealed(document.outerHtml());
  }
}
