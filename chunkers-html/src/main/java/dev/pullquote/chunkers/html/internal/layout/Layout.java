package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.chunkers.html.internal.css.Cascade;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;

/** Walks the body and tells the page builder of its text, blocks and objects. */
public final class Layout implements NodeFilter {
  private final Page.Builder page;
  private final Cascade cascade;
  private final Deque<Box> open = new ArrayDeque<>();
  private final List<HtmlStructure.Target> targets = new ArrayList<>();

  public Layout(Page.Builder page, Cascade cascade, Element html) {
    this.page = page;
    this.cascade = cascade;
    open.push(Box.ROOT.child(html, cascade.declared(html), true));
  }

  /** The rendered elements that have an id, in order. */
  public List<HtmlStructure.Target> targets() {
    return targets;
  }

  @Override
  public FilterResult head(Node node, int depth) {
    Box parent = open.element();
    if (!(node instanceof Element element)) {
      page.collapsed(parent.collapsesChildren())
          .text(BrowserParser.textOf(node), parent.textKind(), node);
      return FilterResult.CONTINUE;
    }
    if (BrowserParser.isInert(element)) {
      return FilterResult.SKIP_ENTIRELY;
    }
    Box box =
        parent.rendersChildren()
            ? parent.child(element, cascade.declared(element), depth == 0)
            : Box.NONE;
    open.push(box);
    if (box.edge() == Box.Edge.ABSENT) {
      return FilterResult.CONTINUE;
    }
    page.collapsed(box.collapsed());
    edge(box, element);
    embedded(box, element);
    spacer(box.spacerBefore(), element);
    if (element.attributesSize() > 0 && !element.id().isEmpty()) {
      targets.add(new HtmlStructure.Target(page.length(), element));
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      Box box = open.pop();
      spacer(box.spacerAfter(), element);
      edge(box, element);
    }
    return FilterResult.CONTINUE;
  }

  private void edge(Box box, Element element) {
    if (box.edge() == Box.Edge.BLOCK) {
      page.blockEdge();
    } else if (box.edge() == Box.Edge.ATOM) {
      page.empty(Chunk.Kind.OBJECT, "", element);
    }
  }

  private void embedded(Box box, Element element) {
    if (element.nameIs("br")) {
      page.empty(Chunk.Kind.LINE_BREAK, "", element);
    } else if (BoxDefaults.interruptsSearch(element)) {
      Chunk.Kind kind = BoxDefaults.isTextField(element) ? Chunk.Kind.FIELD : Chunk.Kind.OBJECT;
      page.empty(kind, box.visible() ? BoxDefaults.label(element) : "", element);
    }
  }

  private void spacer(boolean present, Element element) {
    if (present) {
      page.empty(Chunk.Kind.SPACER, "", element);
    }
  }
}
