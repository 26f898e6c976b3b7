package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Origin;
import dev.pullquote.chunkers.html.internal.css.CssText;
import dev.pullquote.chunkers.html.internal.dom.BrowserParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What a document says about itself: its title, addresses and sources of style. */
public final class Metadata {
  private final List<Element> styles = new ArrayList<>();
  private final List<String> inlineStyles = new ArrayList<>();
  private final Map<String, String> stated = new HashMap<>();
  private @Nullable Element title;
  private @Nullable String canonical;
  private @Nullable String base;

  /** Of the template that is a shadow root. */
  public static Metadata of(Element root) {
    Metadata metadata = new Metadata();
    metadata.addChildren(root);
    return metadata;
  }

  private void addChildren(Element parent) {
    for (int i = 0; i < parent.childNodeSize(); i++) {
      if (parent.childNode(i) instanceof Element element && !BrowserParser.isDormant(element)) {
        add(element);
        addChildren(element);
      }
    }
  }

  /** Takes note of the next element, whose content is not read yet. */
  public void add(Element element) {
    String style = element.attributesSize() > 0 ? element.attributes().get("style") : "";
    if (style.contains("var(")) {
      inlineStyles.add(style);
    }
    switch (element.normalName()) {
      case "style" -> styles.add(element);
      case "link" -> link(element);
      case "meta" ->
          stated.putIfAbsent(
              element.attr(element.hasAttr("name") ? "name" : "property").toLowerCase(Locale.ROOT),
              element.attr("content"));
      case "base" -> base = base == null && element.hasAttr("href") ? element.attr("href") : base;
      case "title" -> title = title == null && !BoxDefaults.isSvg(element) ? element : title;
      default -> {}
    }
  }

  public String title() {
    return title == null ? "" : contentOf(title);
  }

  /** From the same {@code meta} elements that the page script reads. */
  public Origin origin() {
    return new Origin(
        firstOf("author", "citation_author"),
        firstOf("article:published_time", "citation_publication_date", "date"),
        firstOf("og:site_name"));
  }

  private String firstOf(String... names) {
    return Stream.of(names)
        .map(name -> stated.getOrDefault(name, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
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
    if (element.childNodeSize() == 1) {
      return BrowserParser.textOf(element.childNode(0));
    }
    return element.childNodes().stream().map(BrowserParser::textOf).collect(Collectors.joining());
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
