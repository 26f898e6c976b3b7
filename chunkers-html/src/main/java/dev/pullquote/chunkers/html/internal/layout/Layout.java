package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.chunkers.html.internal.css.Cascade;
import dev.pullquote.chunkers.html.internal.css.Content;
import dev.pullquote.chunkers.html.internal.css.Style;
import dev.pullquote.chunkers.html.internal.css.Variables;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Walks the body and tells the page builder of its text, blocks and objects. */
public final class Layout {
  private final Page.Builder page;
  private final Cascade cascade;
  private final Box root;
  private final List<HtmlStructure.Target> targets = new ArrayList<>();

  private final List<Element> shadowRoots = new ArrayList<>();

  // The kinds of block edge that were passed since the last text that is read.
  private boolean passedReadEdge;
  private boolean passedUnreadEdge;

  public Layout(Page.Builder page, Cascade cascade, Element html) {
    this.page = page;
    this.cascade = cascade;
    ElementFacts facts = ElementFacts.of(html);
    root = Box.ROOT.child(facts, cascade.declared(facts, Variables.NONE), true);
  }

  /** The templates that a browser shows as shadow trees, in order. */
  public List<Element> shadowRoots() {
    return shadowRoots;
  }

  /** The rendered headings and elements that have an id, in order. */
  public List<HtmlStructure.Target> targets() {
    return targets;
  }

  /** Lays out the body, or a child of a shadow root. */
  public void add(Node node) {
    add(node, root);
  }

  /** Recurses no deeper than the parser lets a tree grow. */
  private void add(Node node, Box parent) {
    if (!(node instanceof Element element)) {
      text(node, parent);
    } else if (BrowserParser.isInert(element)) {
      if (element.hasAttr("shadowrootmode") && parent.edge() != Box.Edge.ABSENT) {
        shadowRoots.add(element);
        standIn(element.text(), parent, element, false);
      }
    } else {
      Box box = Box.NONE;
      Content after = Content.NONE;
      if (parent.rendersChildren()) {
        ElementFacts facts = ElementFacts.of(element);
        Style style = cascade.declared(facts, parent.variables());
        box = parent.child(facts, style, facts.is("body"));
        if (box.edge() != Box.Edge.ABSENT) {
          start(facts, box, style);
          after = style.after();
        }
      }
      for (int i = 0; i < element.childNodeSize(); i++) {
        add(element.childNode(i), box);
      }
      if (box.edge() != Box.Edge.ABSENT) {
        generated(after, box, element);
        edge(box, element);
      }
    }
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
    page.traits(Traits.with(traits, Chunk.Trait.COLLAPSED, parent.collapsesChildren()))
        .text(text, parent.textKind(), node);
  }

  private void start(ElementFacts facts, Box box, Style style) {
    Element element = facts.element();

    edge(box, element);
    embedded(box, element);
    if (element.nameIs("ol") || element.nameIs("ul")) {
      // One marker stands for all of the list's.
      standIn(element.nameIs("ol") ? "1." : "•◦▪", box, element, false);
    }
    generated(style.before(), box, element);
    if (!facts.id().isEmpty() || HtmlStructure.isHeading(element)) {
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
    if (content.isEmpty()) {
      return;
    }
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
