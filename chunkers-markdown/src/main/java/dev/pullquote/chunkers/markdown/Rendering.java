package dev.pullquote.chunkers.markdown;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Walks one document's tree, and shows the parts of its source that a renderer would. */
final class Rendering {
  private static final Parser PARSER =
      Parser.builder()
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .extensions(
              List.of(
                  TablesExtension.create(),
                  StrikethroughExtension.create(),
                  TaskListItemsExtension.create(),
                  FootnotesExtension.create()))
          .build();
  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)(---|\\+\\+\\+)[ \\t]*+\\n(?=[\\w#\"])(.*?)\\n(?:\\1|\\.\\.\\.)[ \\t]*+(?:\\n|\\z)");
  private static final Pattern TITLE =
      Pattern.compile("(?m)^title\\s*[:=][ \\t]*([\"']?)(.+?)\\1[ \\t]*$");

  private final String source;
  private final Page.Builder page;
  private final Tiles tiles;
  private final Map<String, String> entities = new HashMap<>();

  Rendering(String source, Page.Builder page) {
    this.source = source;
    this.page = page;
    tiles =
        new Tiles(
            source,
            page,
            entity ->
                entities.computeIfAbsent(
                    entity,
                    unused -> wordsOf(PARSER.parse("x" + entity + "x")).replaceAll("^x|x$", "")));
  }

  Page build() {
    var front = FRONT_MATTER.matcher(source);
    boolean hasFront = front.lookingAt();
    String title =
        hasFront
            ? TITLE
                .matcher(front.group(2))
                .results()
                .map(found -> found.group(2))
                .findFirst()
                .orElse("")
            : "";
    // Blank lines in its place keep every offset.
    // An escaped bar is made another escape, because tables would drop its backslash and so shift
    // the spans.
    Node root =
        PARSER.parse(
            (hasFront ? "\n".repeat(front.end()) + source.substring(front.end()) : source)
                .replace("\\|", "\\!"));
    for (Node node = root; node != null; node = next(node)) {
      title = title.isEmpty() && node instanceof Heading ? wordsOf(node) : title;
      enter(node);
    }
    tiles.hideUpTo(source.length());
    return page.title(title).build();
  }

  /**
   * In document order and without recursion, ending each block on the way out. An image's words are
   * not shown.
   */
  private @Nullable Node next(Node node) {
    if (node.getFirstChild() != null && !(node instanceof Image)) {
      return node.getFirstChild();
    }
    for (Node left = node; left != null; left = left.getParent()) {
      if (left instanceof Block || left instanceof TableCell) {
        page.blockEdge();
      }
      if (left.getNext() != null) {
        return left.getNext();
      }
    }
    return null;
  }

  private void enter(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    if (node instanceof SoftLineBreak) {
      int lineEnd = source.indexOf('\n', page.length());
      tiles.show(lineEnd, lineEnd + 1, Chunk.Kind.TEXT);
    } else if (node instanceof HardLineBreak) {
      page.empty(Chunk.Kind.LINE_BREAK, "", null);
    } else if (node instanceof Image) {
      page.empty(Chunk.Kind.OBJECT, "", null);
    } else if (spans.isEmpty()) {
      return;
    } else if (node instanceof Text) {
      if (node.getPrevious() == null
          && node.getParent().getPrevious()
              instanceof org.commonmark.ext.task.list.items.TaskListItemMarker) {
        tiles.hideUpTo(
            Math.min(end(spans.get(0)), source.indexOf(']', spans.get(0).getInputIndex()) + 1));
      }
      spans.forEach(span -> tiles.showText(span.getInputIndex(), end(span), true));
    } else if (node instanceof Code) {
      code(spans);
    } else if (node instanceof FencedCodeBlock fenced) {
      lines(
          spans.subList(
              1, Math.max(1, spans.size() - (fenced.getClosingFenceLength() == null ? 0 : 1))));
    } else if (node instanceof IndentedCodeBlock) {
      lines(spans);
    } else if (node instanceof HtmlInline || node instanceof HtmlBlock) {
      tiles.showHtml(spans.get(0).getInputIndex(), end(spans.get(spans.size() - 1)));
    } else if (node instanceof FootnoteReference) {
      // The renderer chooses its number, which matters only for touching the word before it.
      tiles.hideUpTo(spans.get(0).getInputIndex());
      page.traits(Set.of(Chunk.Trait.UNREAD));
      tiles.standIn(spans.get(0).getInputIndex(), end(spans.get(0)), "1");
      page.traits(Set.of());
    }
  }

  /** Without its backticks, and the one space inside each that is only padding. */
  private void code(List<SourceSpan> spans) {
    int start = spans.get(0).getInputIndex();
    int end = end(spans.get(spans.size() - 1));
    while (start < end && source.charAt(start) == '`' && source.charAt(end - 1) == '`') {
      start++;
      end--;
    }
    int padding =
        end - start > 2 && source.charAt(start) == ' ' && source.charAt(end - 1) == ' ' ? 1 : 0;
    for (SourceSpan span : spans) {
      tiles.show(
          Math.max(span.getInputIndex(), start + padding),
          Math.min(end(span) + 1, end - padding),
          Chunk.Kind.TEXT);
    }
  }

  private void lines(List<SourceSpan> spans) {
    spans.forEach(
        span ->
            tiles.show(
                span.getInputIndex(),
                Math.min(source.length(), end(span) + 1),
                Chunk.Kind.PREFORMATTED));
  }

  private static int end(SourceSpan span) {
    return span.getInputIndex() + span.getLength();
  }

  private static String wordsOf(Node root) {
    StringBuilder words = new StringBuilder();
    for (Deque<Node> left = new ArrayDeque<>(List.of(root)); !left.isEmpty(); ) {
      Node node = left.pop();
      words.append(
          node instanceof Text text
              ? text.getLiteral()
              : node instanceof Code code
                  ? code.getLiteral()
                  : node instanceof SoftLineBreak ? " " : "");
      for (Node child = node instanceof Image ? null : node.getLastChild();
          child != null;
          child = child.getPrevious()) {
        left.push(child);
      }
    }
    return words.toString();
  }
}
