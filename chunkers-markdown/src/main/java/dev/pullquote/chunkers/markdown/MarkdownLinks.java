package dev.pullquote.chunkers.markdown;

import static dev.pullquote.chunkers.markdown.Syntax.end;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;

/**
 * Where the addresses of a Markdown document's links stand in its source, as its parser finds them.
 * Immutable.
 */
public final class MarkdownLinks {
  private static final Pattern BARE_START = Pattern.compile("(?<![A-Za-z0-9])https?://");

  private final String source;
  private final List<Span> addresses = new ArrayList<>();
  private final List<Span> html = new ArrayList<>();
  private final BitSet code = new BitSet();
  private int bareEnd;

  private MarkdownLinks(String source, Node root) {
    this.source = source;
    for (Deque<Node> left = new ArrayDeque<>(List.of(root)); !left.isEmpty(); ) {
      Node node = left.pop();
      if (!node.getSourceSpans().isEmpty()) {
        add(node, node.getSourceSpans().get(0).getInputIndex(), endOf(node));
      }
      for (Node child = node instanceof Link ? null : node.getLastChild();
          child != null;
          child = child.getPrevious()) {
        left.push(child);
      }
    }
  }

  /** For a document's text, with any line ends. */
  public static MarkdownLinks in(String source, boolean isMdx, Limits limits) {
    return new MarkdownLinks(source, new Syntax(source, isMdx, limits).root);
  }

  /** Those of inline links, definitions, autolinks and bare URLs, still with their escapes. */
  public List<Span> addresses() {
    return Collections.unmodifiableList(addresses);
  }

  /** The embedded HTML, which may hold more links. */
  public List<Span> html() {
    return Collections.unmodifiableList(html);
  }

  /** Whether an offset is in code, or in a link's own text. */
  public boolean isLiteral(int offset) {
    return code.get(offset);
  }

  private void add(Node node, int start, int end) {
    if (node instanceof Code
        || node instanceof FencedCodeBlock
        || node instanceof IndentedCodeBlock) {
      code.set(start, end);
    } else if (node instanceof HtmlBlock || node instanceof HtmlInline) {
      html.add(new Span(start, end));
    } else if (node instanceof LinkReferenceDefinition) {
      destination(source.indexOf("]:", start) + 2, end);
    } else if (node instanceof Link && source.charAt(start) == '<') {
      addresses.add(new Span(start + 1, end - 1));
    } else if (node instanceof Link) {
      int closing =
          source.indexOf(
              ']',
              Math.max(start, node.getLastChild() == null ? start : endOf(node.getLastChild())));
      code.set(start, Math.max(start, closing));
      if (closing >= 0 && closing + 1 < end && source.charAt(closing + 1) == '(') {
        destination(closing + 2, end - 1);
      }
    } else if (node instanceof Text) {
      // It may run on through what only looked like emphasis, but not out of what holds it.
      int limit = Math.max(end, endOf(node.getParent().getLastChild()));
      for (var found = BARE_START.matcher(source).region(start, end); found.find(); ) {
        bare(found.start(), limit);
      }
    }
  }

  private void destination(int from, int limit) {
    int start = from;
    while (start < limit && (source.charAt(start) <= ' ' || source.charAt(start) == '>')) {
      start++;
    }
    boolean isAngled = start < limit && source.charAt(start) == '<';
    int end = start;
    while (end < limit && (isAngled ? source.charAt(end) != '>' : source.charAt(end) > ' ')) {
      end += source.charAt(end) == '\\' ? 2 : 1;
    }
    addresses.add(new Span(start + (isAngled ? 1 : 0), Math.min(end, limit)));
  }

  /**
   * As GitHub ends one: at white space, without closing punctuation, or a bracket that it did not
   * open.
   */
  private void bare(int start, int limit) {
    if (start < bareEnd) {
      return;
    }
    int end = start;
    for (int open = 0;
        end < limit && source.charAt(end) > ' ' && source.charAt(end) != '<';
        end++) {
      if ("([".indexOf(source.charAt(end)) >= 0) {
        open++;
      } else if (")]".indexOf(source.charAt(end)) >= 0) {
        open--;
      }
      if (open < 0) {
        break;
      }
    }
    bareEnd = end;
    while ("?!.,:;*_~'\"=".indexOf(source.charAt(end - 1)) >= 0) {
      end--;
    }
    addresses.add(new Span(start, end));
  }

  /** Of the last text in a node, for one that has no place of its own. */
  private static int endOf(Node node) {
    Node last = node;
    while (last.getSourceSpans().isEmpty() && last.getLastChild() != null) {
      last = last.getLastChild();
    }
    List<SourceSpan> spans = last.getSourceSpans();
    return spans.isEmpty() ? 0 : end(spans.get(spans.size() - 1));
  }
}
