package dev.pullquote.selectors.xpath;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Excerpts;
import dev.pullquote.api.Page;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathException;
import javax.xml.xpath.XPathFactory;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NodeList;

/**
 * General XPath 1.0 through the JDK's engine, on a W3C copy of the page.
 *
 * <p>That engine cannot be interrupted, but it asks for a variable each time it meets one. So every
 * step gets a predicate that reads a variable, and the variable checks the deadline.
 */
final class XPathEngine {
  static final Page.View<XPathEngine> VIEW =
      new Page.View<>(page -> new XPathEngine(Dom.require(page).document()));

  private static final String CHECK = "[$t]";
  private static final Set<String> NODE_TYPES =
      Set.of("node", "text", "comment", "processing-instruction");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*+\"|'[^']*+'|\\d*+\\.\\d++|\\d++\\.?|[\\p{L}_][\\p{L}\\p{N}_.-]*+(?::[\\p{L}_*][\\p{L}\\p{N}_.-]*+)?|//|::|\\.\\.|[!<>]=|\\S");

  private final IdentityHashMap<Node, org.w3c.dom.Node> copies = new IdentityHashMap<>();
  private final IdentityHashMap<org.w3c.dom.Node, Node> originals = new IdentityHashMap<>();

  /** jsoup's own converter renames and drops nodes, and makes attribute lists in the original. */
  private XPathEngine(Document document) {
    org.w3c.dom.Document copy;
    try {
      copy = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    copy.setStrictErrorChecking(false);
    NodeTraversor.filter(
        (node, depth) -> {
          org.w3c.dom.Node twin = depth == 0 ? copy : twinOf(node, copy);
          if (twin != null) {
            copies.put(node, twin);
            originals.put(twin, node);
            if (depth > 0) {
              requireNonNull(copies.get(node.parentNode())).appendChild(twin);
            }
          }
          return node.nameIs("template")
              ? NodeFilter.FilterResult.SKIP_CHILDREN
              : NodeFilter.FilterResult.CONTINUE;
        },
        document);
  }

  /** Synchronized because even reading a W3C document is not thread-safe. */
  synchronized List<Node> select(String expression, Node context, Deadline deadline, String field) {
    org.w3c.dom.Node start = copies.get(context);
    if (start == null) {
      return List.of();
    }
    try {
      XPathFactory factory = XPathFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      XPath xpath = factory.newXPath();
      xpath.setXPathVariableResolver(
          name -> {
            deadline.check();
            return true;
          });
      NodeList found =
          (NodeList) xpath.evaluate(withChecks(expression), start, XPathConstants.NODESET);
      List<Node> nodes = new ArrayList<>();
      for (int i = 0; i < found.getLength(); i++) {
        Optional.ofNullable(originals.get(found.item(i))).ifPresent(nodes::add);
      }
      return nodes;
    } catch (XPathException | RuntimeException e) {
      deadline.check();
      throw failure(expression, field, e);
    }
  }

  private static BadInputException failure(String expression, String field, Exception cause) {
    String shown = Excerpts.fit(expression, "…", text -> text.length() <= 80);
    boolean tooLarge = String.valueOf(cause.getMessage()).contains("JAXP08");
    return new BadInputException(
        "the field \""
            + field
            + "\" holds \""
            + shown
            + "\", which "
            + (tooLarge
                ? "is over the JDK's limit on an XPath's size; raise jdk.xml.xpathExprOpLimit or jdk.xml.xpathExprGrpLimit"
                : "is not an XPath that selects nodes"),
        cause);
  }

  private static org.w3c.dom.@Nullable Node twinOf(Node node, org.w3c.dom.Document owner) {
    if (node instanceof Element element) {
      org.w3c.dom.Element twin = owner.createElement(element.normalName().replace(':', '_'));
      if (element.attributesSize() > 0) {
        for (Attribute attribute : element.attributes()) {
          if (!attribute.getKey().startsWith("xmlns") && !attribute.getKey().contains(":")) {
            twin.setAttribute(attribute.getKey(), attribute.getValue());
          }
        }
        if (twin.hasAttribute("id")) {
          twin.setIdAttribute("id", true);
        }
      }
      return twin;
    }
    if (Dom.isText(node) && !(node.parentNode() instanceof Document)) {
      return owner.createTextNode(node.nodeValue());
    }
    return null;
  }

  /** Tells names from operators by the rules of XPath 1.0, section 3.7. */
  static String withChecks(String expression) {
    List<String> tokens = TOKEN.matcher(expression).results().map(MatchResult::group).toList();
    StringBuilder out = new StringBuilder();
    boolean afterOperand = false;
    boolean inNodeType = false;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String next = i + 1 < tokens.size() ? tokens.get(i + 1) : "";
      boolean isName =
          token.equals("*") || token.charAt(0) == '_' || Character.isLetter(token.charAt(0));
      if (token.equals("$")) {
        throw new IllegalArgumentException("a selector has no variables");
      } else if (isName && afterOperand) {
        out.append(' ').append(token).append(' ');
        afterOperand = false;
      } else if (isName) {
        inNodeType = next.equals("(") && NODE_TYPES.contains(token);
        afterOperand = !next.equals("(") && !next.equals("::");
        out.append(token).append(afterOperand ? CHECK : "");
      } else {
        out.append(token.equals("-") ? " - " : token)
            .append(inNodeType && token.equals(")") ? CHECK : "");
        inNodeType &= !token.equals(")");
        afterOperand = ")].\"'".indexOf(token.charAt(0)) >= 0 || Character.isDigit(token.charAt(0));
      }
    }
    return out.toString();
  }
}
