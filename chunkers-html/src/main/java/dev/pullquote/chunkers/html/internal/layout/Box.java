package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.chunkers.html.internal.css.Display;
import dev.pullquote.chunkers.html.internal.css.Style;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * How an element is rendered, as far as a text search can tell.
 *
 * @param rendersChildren whether its children get boxes
 * @param rendersText whether text directly in it does, which in SVG takes a {@code text} element
 * @param blockifies whether its children are flex or grid items
 * @param collapsed whether it is in a closed section
 * @param spacerBefore whether its {@code ::before} ends in a space
 */
record Box(
    Edge edge,
    Display display,
    boolean rendersChildren,
    boolean rendersText,
    boolean visible,
    Chunk.Kind whiteSpace,
    boolean blockifies,
    boolean collapsed,
    boolean collapsesChildren,
    boolean spacerBefore,
    boolean spacerAfter) {

  /** What the start and end of a box do to the text around it. */
  enum Edge {
    /** There is no box. */
    ABSENT,
    /** Nothing. */
    INLINE,
    /** They stop a search, but do not separate words. */
    ATOM,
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
          false,
          false,
          false);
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
          false,
          false,
          false);

  Chunk.Kind textKind() {
    return rendersChildren && rendersText && visible ? whiteSpace : Chunk.Kind.HIDDEN;
  }

  /**
   * The box of a child element.
   *
   * @param isPage whether it is the root or the body, which pages hide only until a script has run
   */
  Box child(Element element, Style style, boolean isPage) {
    Display standard = BoxDefaults.display(element);
    Display own = style.display(standard, display);
    if (isPage && own == Display.NONE) {
      own = Display.BLOCK;
    } else if (own == Display.NONE || BoxDefaults.isNeverRendered(element)) {
      return NONE;
    }
    boolean inClosed = element.nameIs("summary") ? collapsed : collapsesChildren;
    return new Box(
        childEdge(element, style, own, standard),
        own,
        !BoxDefaults.isReplaced(element) && !style.hidesContent() && !BoxDefaults.isInert(element),
        BoxDefaults.rendersText(element, rendersText),
        isPage || style.visible(visible),
        style.whiteSpace(BoxDefaults.whiteSpace(element, whiteSpace), whiteSpace),
        own == Display.CONTENTS ? blockifies : own == Display.FLEX || own == Display.INLINE_FLEX,
        inClosed,
        inClosed || BoxDefaults.isClosed(element),
        style.hasSpacerBefore(),
        style.hasSpacerAfter());
  }

  private Edge childEdge(Element element, Style style, Display own, Display standard) {
    if (own == Display.CONTENTS) {
      return Edge.INLINE;
    } else if (blockifies || own == Display.BLOCK || own == Display.FLEX) {
      return Edge.BLOCK;
    } else if (style.outOfFlow()) {
      return isDropCap(element) ? Edge.ATOM : Edge.BLOCK;
    } else if (own == Display.INLINE) {
      return Edge.INLINE;
    }
    // List items and cells set side by side are still separate words.
    return standard == Display.BLOCK ? Edge.BLOCK : Edge.ATOM;
  }

  private static boolean isDropCap(Element element) {
    return element.childNodeSize() == 1
        && element.childNode(0) instanceof TextNode text
        && text.getWholeText().length() <= 2;
  }
}
