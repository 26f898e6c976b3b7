package dev.pullquote.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where and how a {@link Matcher} looks, and its way to the other matchers. For one thread. */
public final class Search {
  private final Page page;
  private final List<Matcher> matchers;
  private final Limits limits;
  private final Deadline deadline;
  private Match scope;
  private List<Span> hints = List.of();
  private boolean approximate;
  private int depth;

  private Search(Page page, List<Matcher> matchers, Limits limits, Deadline deadline) {
    this.page = page;
    this.matchers = matchers;
    this.limits = limits;
    this.deadline = deadline;
    this.scope = Match.exact(page.whole());
  }

  /** An exact search of a whole page. */
  public static Search of(Page page, List<? extends Matcher> matchers, Limits limits) {
    return new Search(page, List.copyOf(matchers), limits, new Deadline(limits));
  }

  /** A copy that looks only inside a match. */
  public Search within(Match outer) {
    Search copy = copy();
    copy.scope = outer;
    return copy;
  }

  /** A copy that also takes text which has changed, with the spans that other locators suggest. */
  public Search approximately(List<Span> hints) {
    Search copy = copy();
    copy.approximate = true;
    copy.hints = List.copyOf(hints);
    return copy;
  }

  /** The page. */
  public Page page() {
    return page;
  }

  /** The part of the page that matches lie in. Positions count from its start. */
  public Span scope() {
    return scope.span();
  }

  /** The node that the scope stands for, if it is one. */
  public Optional<Object> scopeNode() {
    return scope.node();
  }

  /** Whether changed text is wanted too. Then a matcher returns only its best candidates. */
  public boolean isApproximate() {
    return approximate;
  }

  /** Where the passage probably is, which is worth checking first. */
  public List<Span> hints() {
    return hints;
  }

  /** The limits in force. */
  public Limits limits() {
    return limits;
  }

  /** To be checked in any loop whose length the locator controls. */
  public Deadline deadline() {
    return deadline;
  }

  /** Whether a matcher accepts the locator and the locators nested in it. */
  public boolean supports(Locator locator) {
    if (matcherFor(locator).isEmpty()) {
      return false;
    }
    List<Locator> refinements = locator.refinements();
    return (refinements.isEmpty() || refinements.stream().anyMatch(deeper()::supports))
        && nested(locator).allMatch(deeper()::supports);
  }

  /** Whether the locator, or one inside it, {@linkplain Matcher#readsText holds words}. */
  public boolean readsText(Locator locator) {
    return matcherFor(locator).filter(matcher -> matcher.readsText(locator)).isPresent()
        || Stream.concat(nested(locator), locator.refinements().stream())
            .anyMatch(deeper()::readsText);
  }

  /** The matches of any locator, {@code refinedBy} applied; none if no matcher accepts it. */
  public Stream<Match> find(Locator locator) {
    Search inner = deeper();
    Stream<Match> matches =
        matcherFor(locator).map(matcher -> matcher.match(locator, inner)).orElseGet(Stream::empty);
    Optional<Locator> refinement =
        locator.refinements().stream().filter(inner::supports).findFirst();
    if (refinement.isEmpty()) {
      return locator.refinements().isEmpty() ? matches : Stream.empty();
    }
    return matches.flatMap(
        outer -> {
          deadline.check();
          return inner.within(outer).find(refinement.get()).map(match -> refined(outer, match));
        });
  }

  private static Match refined(Match outer, Match inner) {
    Match both = outer.and(inner, inner.span());
    return inner.node().map(both::withNode).orElse(both);
  }

  private static Stream<Locator> nested(Locator locator) {
    return locator.properties().entrySet().stream()
        .filter(entry -> entry.getValue() instanceof Locator && entry.getKey().endsWith("Selector"))
        .map(entry -> locator.locator(entry.getKey()));
  }

  private Optional<Matcher> matcherFor(Locator locator) {
    for (Matcher matcher : matchers) {
      if (matcher.accepts(locator)) {
        return Optional.of(matcher);
      }
    }
    return Optional.empty();
  }

  private Search deeper() {
    limits.check(Limit.NESTING, depth, "the selector's nesting");
    Search copy = copy();
    copy.depth++;
    return copy;
  }

  private Search copy() {
    Search copy = new Search(page, matchers, limits, deadline);
    copy.scope = scope;
    copy.hints = hints;
    copy.approximate = approximate;
    copy.depth = depth;
    return copy;
  }
}
