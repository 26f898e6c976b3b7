package dev.pullquote.chunkers.markdown;

import static dev.pullquote.chunkers.markdown.Syntax.end;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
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
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Walks one document's tree, and shows the parts of its source that a renderer would. */
final class Rendering {
  private static final Parser ENTITIES = Parser.builder().build();
  private static final Pattern TITLE =
      Pattern.compile("(?m)^title\\s*[:=][ \\t]*([\"']?)(.+?)\\1[ \\t]*$");

  private final String source;
  private final Page.Builder page;
  private final Tiles tiles;
  private final Map<String, String> entities = new HashMap<>();

  private final Syntax syntax;

  // How many of each the walk is inside.
  private int quotes;
  private int strikes;

  Rendering(String source, Syntax syntax, Page.Builder page) {
    this.syntax = syntax;
    this.source = source;
    this.page = page;
    tiles =
        new Tiles(
            source,
            page,
            syntax.blanked,
            entity ->
                entities.computeIfAbsent(
                    entity,
                    unused -> wordsOf(ENTITIES.parse("x" + entity + "x")).replaceAll("^x|x$", "")));
  }

  Page build() {
    String title =
        TITLE
            .matcher(syntax.frontMatter)
            .results()
            .map(found -> found.group(2))
            .findFirst()
            .orElse("");
    for (Node node = syntax.root; node != null; node = next(node)) {
      count(node, 1);
      if (title.isEmpty() && node instanceof Heading) {
        title = wordsOf(node);
      }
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
      count(left, -1);
      if (left instanceof Block || left instanceof TableCell) {
        page.blockEdge();
      }
      if (left.getNext() != null) {
        return left.getNext();
      }
    }
    return null;
  }

  private void count(Node node, int change) {
    if (node instanceof BlockQuote) {
      quotes += change;
      tiles.set(Chunk.Trait.QUOTED, quotes > 0);
    } else if (node instanceof Strikethrough && !isSubscript(node)) {
      strikes += change;
      tiles.set(Chunk.Trait.WITHDRAWN, strikes > 0);
    } else if (node instanceof Code
        || node instanceof FencedCodeBlock
        || node instanceof IndentedCodeBlock) {
      tiles.set(Chunk.Trait.CODE, change > 0);
    }
  }

  /** Some renderers lower what single tildes enclose in a word, as in H~2~O. */
  private boolean isSubscript(Node struck) {
    int start =
        struck.getSourceSpans().isEmpty() ? 0 : struck.getSourceSpans().get(0).getInputIndex();
    return start > 0
        && Character.isLetterOrDigit(source.charAt(start - 1))
        && !source.startsWith("~~", start);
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
          && node.getParent().getPrevious() instanceof TaskListItemMarker) {
        tiles.hideUpTo(
            Math.min(end(spans.get(0)), source.indexOf(']', spans.get(0).getInputIndex()) + 1));
      }
      spans.forEach(span -> tiles.showText(span.getInputIndex(), end(span), true));
    } else if (node instanceof Admonitions.Admonition) {
      String line = source.substring(spans.get(0).getInputIndex(), end(spans.get(0)));
      if (line.indexOf('"') < line.lastIndexOf('"')) {
        tiles.showText(
            spans.get(0).getInputIndex() + line.indexOf('"') + 1,
            spans.get(0).getInputIndex() + line.lastIndexOf('"'),
            true);
        page.blockEdge();
      }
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
      tiles.set(Chunk.Trait.UNREAD, true);
      tiles.standIn(spans.get(0).getInputIndex(), end(spans.get(0)), "1");
      tiles.set(Chunk.Trait.UNREAD, false);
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

  private static String wordsOf(Node root) {
    StringBuilder words = new StringBuilder();
    for (Deque<Node> left = new ArrayDeque<>(List.of(root)); !left.isEmpty(); ) {
      Node node = left.pop();
      if (node instanceof Text text) {
        words.append(text.getLiteral());
      } else if (node instanceof Code code) {
        words.append(code.getLiteral());
      } else if (node instanceof SoftLineBreak) {
        words.append(' ');
      }
      for (Node child = node instanceof Image ? null : node.getLastChild();
          child != null;
          child = child.getPrevious()) {
        left.push(child);
      }
    }
    return words.toString();
  }
}
