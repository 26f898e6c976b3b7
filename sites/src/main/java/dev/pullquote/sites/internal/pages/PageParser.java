package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Percent;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jspecify.annotations.Nullable;

/** Reads one HTML file of a built site. Thread-safe. */
public final class PageParser {
  private static final Pattern NOT_FOUND = Pattern.compile("(?:^|/)404(?:\\.html|/)$");
  private static final Pattern NOINDEX = Pattern.compile("(?i)\\b(?:noindex|none)\\b");
  private static final Pattern TAG = Pattern.compile("<[a-zA-Z!]");

  private final Limits limits;
  private final @Nullable Evaluator scope;
  private final List<Pattern> excluded;

  /** Without a scope, each page's main content is found by its markup. */
  public PageParser(Limits limits, @Nullable String scope, List<Pattern> excluded) {
    this.limits = limits;
    this.excluded = excluded;
    try {
      this.scope = scope == null ? null : QueryParser.parse(scope);
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw new BadInputException("the scope \"" + scope + "\" is not a CSS selector", e);
    }
  }

  /** A pattern may be written for the page's file or its address, with a leading slash or none. */
  public boolean excludes(String page) {
    String path = Percent.decode(page);
    String file = Addresses.fileOf(page);
    return Stream.of(path, file, "/" + path, "/" + file).anyMatch(this::isExcluded);
  }

  private boolean isExcluded(String name) {
    return excluded.stream().anyMatch(pattern -> pattern.matcher(name).find());
  }

  BuiltPage read(String address, Path file) throws IOException {
    String html = Texts.decode(Inputs.read(file, limits, Limit.PAGE_BYTES), "");
    if (!TAG.matcher(html).find()) {
      return BuiltPage.bare(address, file, BuiltPage.Kind.PLAIN);
    }
    if (html.length() > limits.get(Limit.PAGE_TAGS)) {
      limits.check(Limit.PAGE_TAGS, TAG.matcher(html).results().count(), "the page");
    }
    Document document = Jsoup.parse(html);
    String redirect = Refresh.targetOf(document).orElse("");
    BuiltPage.Kind kind = kindOf(document, address, redirect);
    if (kind != BuiltPage.Kind.LISTED) {
      return new BuiltPage(
          address, file, kind, document.title(), Set.of(), List.of(), new int[0], redirect);
    }
    Outline outline = new Outline(contentOf(document));
    int[] keys = Keys.of(outline.words());
    return new BuiltPage(
        address,
        file,
        kind,
        document.title(),
        idsIn(document),
        outline.sections(),
        Sets.of(keys, keys.length),
        "");
  }

  private BuiltPage.Kind kindOf(Document document, String address, String redirect) {
    if (NOT_FOUND.matcher(address).find()) {
      return BuiltPage.Kind.NOT_FOUND;
    }
    if (!redirect.isEmpty()) {
      return BuiltPage.Kind.REDIRECT;
    }
    boolean isNoindex =
        document.head().getElementsByTag("meta").stream()
            .filter(meta -> meta.attr("name").equalsIgnoreCase("robots"))
            .anyMatch(meta -> NOINDEX.matcher(meta.attr("content")).find());
    return isNoindex || excludes(address) ? BuiltPage.Kind.UNLISTED : BuiltPage.Kind.LISTED;
  }

  private List<Element> contentOf(Document document) {
    if (scope == null) {
      return List.of(MainContent.of(document));
    }
    Set<Element> matches = new LinkedHashSet<>(document.select(scope));
    return matches.stream()
        .filter(match -> match.parents().stream().noneMatch(matches::contains))
        .toList();
  }

  private static Set<String> idsIn(Document document) {
    Set<String> ids = new HashSet<>();
    document.traverse(
        (node, depth) -> {
          if (node instanceof Element element
              && (element.hasAttr("id") || element.hasAttr("name"))) {
            Outline.namesOf(element).forEach(ids::add);
          }
        });
    return Set.copyOf(ids);
  }
}
