package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.chunkers.html.internal.css.CssText;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** What a document says about itself: its title, addresses and sources of style. */
public final class Metadata implements NodeFilter {
  private final List<Element> styles = new ArrayList<>();
  private final List<String> inlineStyles = new ArrayList<>();
  private @Nullable String title;
  private @Nullable String canonical;
  private @Nullable String base;

  public static Metadata of(Document document) {
    Metadata metadata = new Metadata();
    NodeTraversor.filter(metadata, document);
    return metadata;
  }

  public static Metadata ofChildren(Element root) {
    Metadata metadata = new Metadata();
    root.childNodes().forEach(child -> NodeTraversor.filter(metadata, child));
    return metadata;
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (!(node instanceof Element element)) {
      return FilterResult.CONTINUE;
    }
    if (element.attributesSize() > 0 && element.attr("style").contains("var(")) {
      inlineStyles.add(element.attr("style"));
    }
    switch (element.normalName()) {
      case "template", "noscript" -> {
        return FilterResult.SKIP_ENTIRELY;
      }
      case "style" -> styles.add(element);
      case "link" -> link(element);
      case "base" -> base = base == null && element.hasAttr("href") ? element.attr("href") : base;
      case "title" ->
          title = title == null && !BoxDefaults.isSvg(element) ? contentOf(element) : title;
      default -> {}
    }
    return FilterResult.CONTINUE;
  }

  public String title() {
    return Objects.toString(title, "");
  }

  public Optional<String> canonical() {
    return Optional.ofNullable(canonical);
  }

  /** The {@code href} of the {@code base} element, or the empty string. */
  String base() {
    return Objects.toString(base, "");
  }

  /** The {@code style} and stylesheet {@code link} elements, in order. */
  List<Element> styles() {
    return styles;
  }

  /** The {@code style} attributes that refer to custom properties. */
  public List<String> inlineStyles() {
    return inlineStyles;
  }

  static String contentOf(Element element) {
    return element.childNodeSize() == 1
        ? BrowserParser.textOf(element.childNode(0))
        : element.childNodes().stream().map(BrowserParser::textOf).collect(Collectors.joining());
  }

  private void link(Element link) {
    String rel = link.attr("rel").toLowerCase(Locale.ROOT);
    if (CssText.hasWord(rel, "stylesheet")
        && !CssText.hasWord(rel, "alternate")
        && !link.hasAttr("disabled")) {
      styles.add(link);
    } else if (canonical == null && CssText.hasWord(rel, "canonical")) {
      String href = link.attr("href").strip();
      canonical = href.startsWith("//") ? "https:" + href : href;
    }
  }
}
