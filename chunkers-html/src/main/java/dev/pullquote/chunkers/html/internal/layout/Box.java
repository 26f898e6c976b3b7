package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.chunkers.html.internal.css.Display;
import dev.pullquote.chunkers.html.internal.css.Style;
import dev.pullquote.chunkers.html.internal.css.Variables;
import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * How an element is rendered, as far as a text search can tell.
 *
 * @param rendersChildren whether its children get boxes that can be selected and found
 * @param rendersText whether text directly in it does, which in SVG takes a {@code text} element
 * @param blockifies whether its children are flex or grid items
 * @param collapsesChildren whether what is in it is in a closed section
 * @param traits those of the text in it
 */
record Box(
    Edge edge,
    Display display,
    boolean rendersChildren,
    boolean rendersText,
    boolean visible,
    Chunk.Kind whiteSpace,
    boolean blockifies,
    boolean collapsesChildren,
    Set<Chunk.Trait> traits,
    Variables variables) {

  /** What the start and end of a box do to the text around it. */
  enum Edge {
    /** There is no box. */
    ABSENT,
    /** Nothing. */
    INLINE,
    /** They stop a search, but do not separate words. */
    ATOM,
    /** They separate words, and the box stays in its line. */
    IN_LINE,
    /** They end a line. */
    BLOCK
  }

  static final Box ROOT =
      new Box(
          Edge.BLOCK,
          Display.BLOCK,
          true,
          true,
          true,
          Chunk.Kind.TEXT,
          false,
          false,
          Set.of(),
          Variables.NONE);
  static final Box NONE =
      new Box(
          Edge.ABSENT,
          Display.NONE,
          false,
          false,
          false,
          Chunk.Kind.TEXT,
          false,
          false,
          Set.of(),
          Variables.NONE);

  Chunk.Kind textKind() {
    return rendersChildren && rendersText && visible ? whiteSpace : Chunk.Kind.HIDDEN;
  }

  /**
   * The box of a child element.
   *
   * @param isPage whether it is the root or the body, which pages hide only until a script has run
   */
  Box child(ElementFacts facts, Style style, boolean isPage) {
    Element element = facts.element();
    Display standard = BoxDefaults.display(facts);
    Display own = style.display(standard, display);
    if (isPage && own == Display.NONE) {
      own = Display.BLOCK;
    } else if (own == Display.NONE || BoxDefaults.isNeverRendered(element)) {
      return NONE;
    }
    boolean inClosed =
        element.nameIs("summary") ? traits.contains(Chunk.Trait.COLLAPSED) : collapsesChildren;
    return new Box(
        childEdge(element, style, own, standard),
        own,
        !BoxDefaults.isReplaced(element) && !style.hidesContent() && !facts.isInert(),
        BoxDefaults.rendersText(element, rendersText),
        isPage || style.isVisible(visible),
        style.whiteSpace(BoxDefaults.whiteSpace(element, whiteSpace), whiteSpace),
        own == Display.CONTENTS ? blockifies : own == Display.FLEX || own == Display.INLINE_FLEX,
        inClosed || BoxDefaults.isClosed(facts),
        Traits.with(Traits.of(facts, style, own, traits), Chunk.Trait.COLLAPSED, inClosed),
        style.variables());
  }

  private Edge childEdge(Element element, Style style, Display own, Display standard) {
    if (own == Display.CONTENTS) {
      return Edge.INLINE;
    } else if (blockifies || own == Display.BLOCK || own == Display.FLEX) {
      return Edge.BLOCK;
    } else if (style.isOutOfFlow()) {
      return isDropCap(element) ? Edge.ATOM : Edge.BLOCK;
    } else if (own == Display.INLINE) {
      return Edge.INLINE;
    }
    // List items and cells set side by side are still separate words.
    return standard == Display.BLOCK ? Edge.IN_LINE : Edge.ATOM;
  }

  static boolean isDropCap(Element element) {
    return element.childNodeSize() == 1
        && element.childNode(0) instanceof TextNode text
        && text.getWholeText().length() <= 2;
  }
}
