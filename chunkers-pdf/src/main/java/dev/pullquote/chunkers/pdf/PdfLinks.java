package dev.pullquote.chunkers.pdf;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.util.Optional;
import java.util.Set;

/**
 * The {@code pdf-link} plugin: one fragment for both viewers. {@code page=} and {@code search=} are
 * for pdf.js, which selects the passage's first words, and the directive is for Chromium, which
 * highlights all of it that is on its first page.
 */
@AutoService(Selector.class)
public final class PdfLinks implements Selector {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public PdfLinks() {}

  @Override
  public String name() {
    return "pdf-link";
  }

  @Override
  public Use use() {
    return Use.LINK;
  }

  @Override
  public Set<String> mediaTypes() {
    return PdfChunker.TYPES;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return page.pageNumberAt(span.start()).stream()
        .mapToObj(
            number -> {
              Span printed = page.printedPage(number).orElseThrow();
              LinkTerms terms =
                  new LinkTerms(
                      page, printed, new Span(span.start(), Math.min(span.end(), printed.end())));
              // Where a browser does not hide the directive, the last ampersand keeps it out of
              // "true".
              return Locator.of(Locators.FRAGMENT)
                  .with(
                      "value",
                      "page="
                          + number
                          + "&search="
                          + Urls.escape(terms.search(), "")
                          + "&phrase=true"
                          + terms
                              .directive()
                              .map(directive -> "&" + Urls.DIRECTIVES + directive)
                              .orElse(""));
            })
        .findFirst();
  }
}
