package dev.pullquote.chunkers.html.internal.dom;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.text.Decoding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Makes jsoup build the tree that a browser with scripting on builds.
 *
 * <p>It differs in two ways that change the text: it parses the content of {@code noscript} as
 * markup, and puts what follows the end tags of {@code body} and {@code html} outside the body. So
 * those tags are disguised before parsing: {@code noscript} as {@code noframes}, which is raw text
 * in the same places, and the end tags as unknown ones, which are ignored. Where such a "tag" turns
 * out to be inside a script or a comment, the disguise is taken off again.
 */
public final class BrowserParser {
  /** Chromium flattens what is nested more deeply. */
  private static final int MAX_DEPTH = 512;

  private static final char MARK = '\ufdd0'; // a noncharacter, reserved for internal use
  private static final String AS_RAW_TEXT = "noframes " + MARK;
  private static final String AS_UNKNOWN = "x" + MARK;
  private static final String FLAG = MARK + "noscript";

  private BrowserParser() {}

  /**
   * Parses a document.
   *
   * @param visitor is shown each element outside templates and {@code noscript}, in order and
   *     before its content is final. That spares it a walk of its own.
   */
  public static Document parse(
      String source, boolean xml, Limits limits, Consumer<Element> visitor) {
    String markup = Decoding.normalizeNewlines(source);
    List<SplicedReader.Insertion> disguises = disguises(markup, limits);
    Parser parser = withDepthLimit(xml ? Parser.xmlParser() : Parser.htmlParser());
    Document document =
        parser.parseInput(new SplicedReader(markup, xml ? List.of() : disguises), "");
    reveal(document, visitor);
    return document;
  }

  /** The text that a node adds to {@code textContent}. */
  public static String textOf(Node node) {
    if (node instanceof TextNode text) {
      return text.getWholeText();
    }
    return node instanceof DataNode data ? data.getWholeData() : "";
  }

  /** Whether an element's children are outside the document, as a template's are. */
  public static boolean isInert(Node node) {
    return node.nameIs("template");
  }

  /** Whether the styles, titles and links in an element have no effect. */
  public static boolean isDormant(Element element) {
    return isInert(element) || element.nameIs("noscript");
  }

  /** Takes the disguise off text. Attribute values keep it until they are written out. */
  public static String revealed(String text) {
    return text.indexOf(MARK) < 0 ? text : text.replace(AS_RAW_TEXT, "").replace(AS_UNKNOWN, "");
  }

  private static List<SplicedReader.Insertion> disguises(String html, Limits limits) {
    List<SplicedReader.Insertion> disguises = new ArrayList<>();
    int tags = 0;
    for (int at = html.indexOf('<');
        at >= 0 && at + 2 < html.length();
        at = html.indexOf('<', at + 1)) {
      boolean end = html.charAt(at + 1) == '/';
      int name = at + (end ? 2 : 1);
      if (!end) {
        tags++;
      }
      if (isTag(html, name, "noscript")) {
        disguises.add(new SplicedReader.Insertion(name, AS_RAW_TEXT));
      } else if (end && (isTag(html, name, "body") || isTag(html, name, "html"))) {
        disguises.add(new SplicedReader.Insertion(name, AS_UNKNOWN));
      }
    }
    limits.check(Limit.PAGE_TAGS, tags, "the page");
    return disguises;
  }

  private static boolean isTag(String html, int at, String name) {
    int end = at + name.length();
    return (html.charAt(at) | 0x20) == name.charAt(0)
        && end < html.length()
        && html.regionMatches(true, at, name, 0, name.length())
        && " \t\n\f/>".indexOf(html.charAt(end)) >= 0;
  }

  private static void reveal(Element element, Consumer<Element> visitor) {
    if (element.nameIs("noframes") && element.hasAttr(FLAG)) {
      element.removeAttr(FLAG).tagName("noscript");
    }
    Consumer<Element> inside = isDormant(element) ? unseen -> {} : visitor;
    inside.accept(element);
    for (int i = 0; i < element.childNodeSize(); i++) {
      Node child = element.childNode(i);
      if (child instanceof Element inner) {
        reveal(inner, inside);
      } else if (child.nodeValue().indexOf(MARK) >= 0) {
        child.attr(child.nodeName(), revealed(child.nodeValue()));
      }
    }
  }

  /** Applications often have jsoup 1.21, which has no such limit to set. */
  private static Parser withDepthLimit(Parser parser) {
    try {
      return parser.setMaxDepth(MAX_DEPTH);
    } catch (NoSuchMethodError older) {
      return parser;
    }
  }
}
