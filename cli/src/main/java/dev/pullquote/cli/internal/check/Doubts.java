package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.api.Structure;
import dev.pullquote.selectors.fragment.TextDirective;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Says why a page that was read may not be the one that readers get. A link that fails on such a
 * page is no fault, and is never mended.
 */
final class Doubts {
  static final String USE_SITE = "; build the site and give it with --site";

  /**
   * Includes and variables, as Jekyll, Hugo, MkDocs, mdBook, VitePress, MyST and MDX write them.
   */
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?m)\\{\\{|\\{%|\\{!|-8<-|^\\s*+<<<\\s|<!--\\s*+@?include\\b|\\{(?:literal)?include}"
              + "|^\\s*+!include\\b|^:::\\s++\\w++\\.\\w|^import\\s.*\\sfrom\\s");

  private static final Pattern MDX_EXPRESSION = Pattern.compile("\\{\\s*+[A-Za-z_$]");
  private static final Pattern LINK_ADDRESS =
      Pattern.compile("(?m)]\\([^\\n)]*+\\)|^\\[[^\\n\\]]++]:.*+");
  private static final Pattern OWN_ROUTE =
      Pattern.compile(
          "\\A(?:---|\\+\\+\\+)\\n(?:(?!---|\\+\\+\\+).*+\\n){0,200}?(?:slug|permalink|url)\\s*+[:=]");

  /** What typographers print, and what a source may have for it. */
  private static final List<Map<String, String>> TYPOGRAPHY =
      List.of(
          Map.of("–", "--", "—", "---", "…", "...", "«", "<<", "»", ">>"),
          Map.of("—", "--", "…", "..."),
          Map.of("–", "--", "—", "---", "…", "...", "«", "\"", "»", "\"", "„", "\""));

  /** Fewer characters than this are no more than an application's shell. */
  private static final int SHELL = 200;

  private static final String MOUNTS = "div[id]:empty, main:empty, article:empty";

  private Doubts() {}

  /** A source, which a generator has yet to turn into a page. */
  static boolean isSource(Page page) {
    return page.mediaType().matches(".*(?:markdown|mdx)");
  }

  /** Why nothing can be said of a link that fails on this page, if that is so. */
  static Optional<String> about(Page page, TextLink link) {
    if (!isSource(page)) {
      if (!isDrawn(page, link)) {
        return Optional.empty();
      }
      return Optional.of("a script may draw the page's words, and no script is run here");
    }
    String source = LINK_ADDRESS.matcher(page.text()).replaceAll("");
    boolean hasExpression =
        page.mediaType().endsWith("mdx") && MDX_EXPRESSION.matcher(source).find();
    if (hasExpression || GENERATED.matcher(source).find()) {
      return Optional.of(
          "the source has includes or variables, so the published words are not known" + USE_SITE);
    }
    if (link.isRoute() && OWN_ROUTE.matcher(source).find()) {
      return Optional.of(
          "the source sets its own route, so another may be published at this one" + USE_SITE);
    }
    if (link.directive().isEmpty()) {
      return Optional.of(
          "a mark is made of the published page, which its source may not equal" + USE_SITE);
    }
    return Optional.empty();
  }

  /**
   * The directive as a source may have its words, before dashes, dots and quotation marks are set.
   */
  static Stream<String> asTyped(String directive) {
    return TextDirective.parse(directive).stream()
        .flatMap(terms -> TYPOGRAPHY.stream().map(marks -> asTyped(terms, marks)))
        .map(TextDirective::toString)
        .distinct();
  }

  private static TextDirective asTyped(TextDirective terms, Map<String, String> marks) {
    UnaryOperator<String> typed =
        term ->
            term.codePoints()
                .mapToObj(Character::toString)
                .map(each -> marks.getOrDefault(each, each))
                .collect(Collectors.joining());
    return new TextDirective(
        typed.apply(terms.prefix()),
        typed.apply(terms.start()),
        typed.apply(terms.end()),
        typed.apply(terms.suffix()));
  }

  /**
   * Whether a script might add words to a page: it has one, and an empty element for it to fill.
   */
  static boolean mayBeDrawn(Page page) {
    return documentOf(page)
        .filter(html -> !scriptsOf(html).isEmpty() && html.selectFirst(MOUNTS) != null)
        .isPresent();
  }

  private static boolean isDrawn(Page page, TextLink link) {
    List<Element> scripts = documentOf(page).map(Doubts::scriptsOf).orElse(List.of());
    boolean holdsWords =
        TextDirective.parse(link.directive()).stream()
            .anyMatch(
                terms ->
                    scripts.stream().anyMatch(script -> script.data().contains(terms.start())));
    boolean isShell =
        !scripts.isEmpty() && page.renderedText(page.whole()).strip().length() < SHELL;
    return holdsWords
        || (isShell && documentOf(page).orElseThrow().selectFirst("div:empty, main:empty") != null);
  }

  private static List<Element> scriptsOf(Document html) {
    return html.select("script:not([data-heal]):not([type$=json])");
  }

  private static Optional<Document> documentOf(Page page) {
    return page.structure()
        .map(Structure::root)
        .filter(Document.class::isInstance)
        .map(Document.class::cast);
  }
}
