package dev.pullquote.core.internal.resolving;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.core.internal.plugins.Faults;
import dev.pullquote.core.internal.plugins.Registry;
import java.util.List;

/** Starts searches with the matchers in use. */
public final class Searches {
  /** More matches than this are not listed; the result is ambiguous either way. */
  static final int MAX_CANDIDATES = 250_000;

  private final List<Matcher> matchers;
  private final Faults faults;
  private final Limits limits;

  public Searches(Registry plugins, Limits limits) {
    matchers = plugins.matchers();
    faults = plugins.faults();
    this.limits = limits;
  }

  Limits limits() {
    return limits;
  }

  Search of(Page page) {
    return Search.of(page, matchers, limits);
  }

  /** A search for a locator that some matcher must support. */
  public Search of(Page page, Locator locator) {
    Search search = of(page);
    if (!search.supports(locator)) {
      throw faults.of(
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
