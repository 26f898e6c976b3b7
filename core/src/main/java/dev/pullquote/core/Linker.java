package dev.pullquote.core;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.core.Link.Precision;
import dev.pullquote.core.internal.plugins.Registry;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins a page's address and a link selector's fragment. */
final class Linker {

  private final List<Selector> selectors;
  private final @Nullable String referenceUrl;

  /** Null unless links get a mark. */
  private final @Nullable Selector marks;

  Linker(List<Selector> all, @Nullable String referenceUrl, boolean heals) {
    selectors = all.stream().filter(selector -> selector.use() == Selector.Use.LINK).toList();
    this.referenceUrl = referenceUrl;
    marks = heals ? markerAmong(all) : null;
  }

  private static Selector markerAmong(List<Selector> all) {
    return all.stream()
        .filter(selector -> selector.use() == Selector.Use.MARK)
        .findFirst()
        .orElseThrow(
            () ->
                new PluginException(
                    "heal is on, but no selector makes marks; add the module that provides one"));
  }

  Link link(Page page, Span span) {
    String address = referenceUrl != null ? referenceUrl : page.url().orElse("");
    String base = Urls.withoutFragment(address);
    String own = address.substring(Math.min(base.length() + 1, address.length()));
    // A fragment that is no element's and no mark may be an application's route, which must stay.
    boolean isRoute =
        !own.isEmpty()
            && Locators.markIn(address).isEmpty()
            && page.structure().flatMap(tree -> tree.byId(Percent.decode(own))).isEmpty();
    for (Selector selector : selectorsFor(page)) {
      Optional<Locator> described =
          selector.describe(referenceUrl != null ? page.withUrl(referenceUrl) : page, span);
      if (described.isPresent() && described.get().has(Locators.URL)) {
        return new Link(described.get().string(Locators.URL), Precision.PASSAGE);
      } else if (described.isPresent()) {
        String fragment = described.get().string("value");
        if (fragment.startsWith(Urls.DIRECTIVES)) {
          fragment =
              (isRoute ? own : markOf(page, span).orElseGet(() -> headingOf(page, span)))
                  + fragment;
        }
        List<String> engines =
            described.get().properties().get(Locators.ENGINES) instanceof List<?> names
                ? names.stream().map(String::valueOf).toList()
                : List.of();
        return new Link(base + "#" + fragment, Precision.PASSAGE, engines);
      }
    }
    if (isRoute) {
      return new Link(address, Precision.PAGE);
    }
    return markOf(page, span)
        .map(mark -> new Link(base + "#" + mark, Precision.PASSAGE))
        .or(
            () ->
                page.structure()
                    .flatMap(structure -> structure.idNear(span.start()))
                    .map(id -> new Link(base + "#" + Percent.encode(id), Precision.ELEMENT)))
        .orElseGet(() -> new Link(base.isEmpty() ? "#" : base, Precision.PAGE));
  }

  /** Those that name the page's type, then those that serve any. */
  private List<Selector> selectorsFor(Page page) {
    return selectors.stream()
        .filter(selector -> Registry.serves(selector, page))
        .sorted(Comparator.comparing(selector -> selector.mediaTypes().isEmpty()))
        .toList();
  }

  private Optional<String> markOf(Page page, Span span) {
    return Optional.ofNullable(marks)
        .flatMap(marker -> marker.describe(page, span))
        .map(mark -> mark.string("value"));
  }

  /** Where a browser goes if the directive does not match. */
  private static String headingOf(Page page, Span span) {
    return page.structure()
        .flatMap(tree -> tree.headingAbove(span.start()))
        .map(Percent::encode)
        .orElse("");
  }
}
