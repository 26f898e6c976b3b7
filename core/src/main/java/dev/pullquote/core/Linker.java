package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins a page's address and a link selector's fragment, and takes links apart again. */
final class Linker {
  private static final String TEXT = "text=";

  private final List<Selector> selectors;
  private final @Nullable String referenceUrl;

  Linker(List<Selector> selectors, @Nullable String referenceUrl) {
    this.selectors =
        selectors.stream().filter(selector -> selector.use() == Selector.Use.LINK).toList();
    this.referenceUrl = referenceUrl;
  }

  Link link(Page page, Span span) {
    String address = referenceUrl != null ? referenceUrl : page.url().orElse("");
    String base = Urls.withoutFragment(address);
    String own = address.substring(Math.min(base.length() + 1, address.length()));
    for (Selector selector : selectors) {
      Optional<Locator> described = selector.describe(page, span);
      if (described.isPresent()) {
        String fragment = described.get().string("value");
        String kept = fragment.startsWith(Urls.DIRECTIVES) ? own : "";
        List<String> engines =
            described.get().properties().get(Locators.ENGINES) instanceof List<?> names
                ? names.stream().map(String::valueOf).toList()
                : List.of();
        return new Link(base + "#" + kept + fragment, Link.Precision.PASSAGE, engines);
      }
    }
    return page.structure()
        // A fragment that names no element may be an application's route, which must stay.
        .filter(structure -> own.isEmpty() || structure.byId(Percent.decode(own)).isPresent())
        .flatMap(structure -> structure.idNear(span.start()))
        .map(id -> new Link(base + "#" + Percent.encode(id), Link.Precision.ELEMENT))
        .orElseGet(() -> new Link(address.isEmpty() ? "#" : address, Link.Precision.PAGE));
  }

  /** A locator for each text directive of a URL, a fragment or a bare {@code text=...}. */
  static List<Locator> directives(String link) {
    String directives = link.strip();
    if (!directives.startsWith(TEXT)) {
      int marker = directives.indexOf(Urls.DIRECTIVES, Math.max(0, directives.indexOf('#')));
      directives = marker < 0 ? "" : directives.substring(marker + Urls.DIRECTIVES.length());
    }
    List<Locator> locators =
        Stream.of(directives.split("&"))
            .filter(directive -> directive.startsWith(TEXT))
            .map(
                directive ->
                    Locator.of(Locators.FRAGMENT).with("value", Urls.DIRECTIVES + directive))
            .toList();
    if (locators.isEmpty()) {
      throw new BadInputException("the link has no text directive; give one with #:~:text= in it");
    }
    return locators;
  }
}
