package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.chunkers.html.internal.css.Cascade;
import dev.pullquote.chunkers.html.internal.css.Content;
import dev.pullquote.chunkers.html.internal.css.Style;
import dev.pullquote.chunkers.html.internal.css.Variables;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;

/** Walks the body and tells the page builder of its text, blocks and objects. */
public final class Layout implements NodeFilter {
  private final Page.Builder page;
  private final Cascade cascade;
  private final Deque<Box> open = new ArrayDeque<>();
  private final Deque<Content> afters = new ArrayDeque<>();
  private final List<HtmlStructure.Target> targets = new ArrayList<>();

  private final List<Element> shadowRoots = new ArrayList<>();

  // The kinds of block edge that were passed since the last text that is read.
  private boolean passedReadEdge;
  private boolean passedUnreadEdge;

  public Layout(Page.Builder page, Cascade cascade, Element html) {
    this.page = page;
    this.cascade = cascade;
    open.push(Box.ROOT.child(html, cascade.declared(html, Variables.NONE), true));
  }

  /** The templates that a browser shows as shadow trees, in order. */
  public List<Element> shadowRoots() {
    return shadowRoots;
  }

  /** The rendered elements that have an id, in order. */
  public List<HtmlStructure.Target> targets() {
    return targets;
  }

  @Override
  public FilterResult head(Node node, int depth) {
    Box parent = open.element();
    if (!(node instanceof Element element)) {
      text(node, parent);
    } else if (BrowserParser.isInert(element)) {
      if (element.hasAttr("shadowrootmode") && parent.edge() != Box.Edge.ABSENT) {
        shadowRoots.add(element);
        standIn(element.text(), parent, element, false);
      }
      return FilterResult.SKIP_ENTIRELY;
    } else if (!parent.rendersChildren()) {
      open.push(Box.NONE);
    } else {
      Style style = cascade.declared(element, parent.variables());
      Box box = parent.child(element, style, element.nameIs("body"));
      open.push(box);
      if (box.edge() != Box.Edge.ABSENT) {
        start(element, box, style);
      }
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      Box box = open.pop();
      if (box.edge() != Box.Edge.ABSENT) {
        generated(afters.pop(), box, element);
        edge(box, element);
      }
    }
    return FilterResult.CONTINUE;
  }

  private void text(Node node, Box parent) {
    String text = BrowserParser.textOf(node);
    Set<Chunk.Trait> traits = parent.traits();
    if (!text.isEmpty()
        && parent.textKind() != Chunk.Kind.HIDDEN
        && !traits.contains(Chunk.Trait.UNREAD)) {
      traits = Traits.with(traits, Chunk.Trait.RUNS_ON, passedUnreadEdge && !passedReadEdge);
      passedReadEdge = false;
      passedUnreadEdge = false;
    }
    page.collapsed(parent.collapsesChildren()).traits(traits).text(text, parent.textKind(), node);
  }

  private void start(Element element, Box box, Style style) {
    page.collapsed(box.collapsed());
    edge(box, element);
    embedded(box, element);
    if (element.nameIs("ol") || element.nameIs("ul")) {
      // One marker stands for all of the list's.
      standIn(element.nameIs("ol") ? "1." : "•◦▪", box, element, false);
    }
    generated(style.before(), box, element);
    afters.push(style.after());
    if (element.attributesSize() > 0 && !element.id().isEmpty()) {
      targets.add(new HtmlStructure.Target(page.length(), element));
    }
  }

  private void edge(Box box, Element element) {
    if (box.edge() == Box.Edge.ATOM) {
      page.traits(box.traits()).empty(Chunk.Kind.OBJECT, "", element);
    } else if (box.edge() != Box.Edge.INLINE) {
      boolean unread = box.traits().contains(Chunk.Trait.UNREAD);
      passedUnreadEdge |= unread;
      passedReadEdge |= !unread;
      page.blockEdge();
      if (box.edge() == Box.Edge.IN_LINE) {
        page.traits(Traits.with(box.traits(), Chunk.Trait.IN_LINE, true))
            .empty(Chunk.Kind.OBJECT, "", element);
      }
    }
  }

  private void embedded(Box box, Element element) {
    if (element.nameIs("br")) {
      page.traits(box.traits()).empty(Chunk.Kind.LINE_BREAK, "", element);
    } else if (BoxDefaults.interruptsSearch(element)) {
      Chunk.Kind kind = BoxDefaults.isTextField(element) ? Chunk.Kind.FIELD : Chunk.Kind.OBJECT;
      page.traits(box.traits())
          .empty(kind, box.visible() ? BoxDefaults.label(element) : "", element);
      String description = element.attr("alt");
      standIn(description, box, element, Traits.isEmoji(description));
    }
  }

  private void generated(Content content, Box box, Element element) {
    String words = content.wordsFor(element);
    if (words.chars().anyMatch(Character::isLetterOrDigit)) {
      standIn(words, box, element, false);
    }
    if (content.endsInSpace()) {
      page.traits(box.traits()).empty(Chunk.Kind.SPACER, "", element);
    }
  }

  private void standIn(String words, Box box, Element element, boolean isRead) {
    if (box.visible() && !words.isBlank()) {
      page.traits(isRead ? box.traits() : Traits.with(box.traits(), Chunk.Trait.UNREAD, true))
          .standIn("", words, element);
    }
  }
}
