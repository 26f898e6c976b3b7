package dev.pullquote.core;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.text.Matchers;
import java.util.List;

/** Starts searches with the matchers in use. */
record Searches(List<Matcher> matchers, Limits limits) {
  /** More matches than this are not listed; the result is ambiguous either way. */
  static final int MAX_CANDIDATES = 250_000;

  Search of(Page page) {
    return Matchers.search(page, matchers, limits);
  }

  /** A search for a locator that some matcher must support. */
  Search of(Page page, Locator locator) {
    Search search = of(page);
    if (!search.supports(locator)) {
      throw new PluginException(
          "no matcher finds a "
              + locator.type()
              + "; add the module that provides one, or pass one to plugin()");
    }
    return search;
  }

  static List<Candidate> candidates(Search search, Locator locator, int most) {
    return search
        .find(locator)
        .filter(match -> !match.span().isEmpty())
        .limit(most)
        .map(match -> new Candidate(match, locator))
        .toList();
  }
}
