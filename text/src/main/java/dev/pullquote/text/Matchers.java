package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    return supports(locator, depth);
  }

  /** Whether the locator, or one inside it, {@linkplain Matcher#readsText holds words}. */
  public boolean readsText(Locator locator) {
    return readsText(locator, depth);
  }

  /** The matches of any locator, {@code refinedBy} applied; none if no matcher accepts it. */
  public Stream<Match> find(Locator locator) {
    Matcher matcher = matcherFor(locator);
    List<Locator> refinements = locator.refinements();
    Locator refinement = firstSupported(refinements, depth + 1);
    if (matcher == null || (refinement == null && !refinements.isEmpty())) {
      return Stream.empty();
    }
    Search inner = deeper();
    Stream<Match> matches = matcher.match(locator, inner);
    if (refinement == null) {
      return matches;
    }
    return matches.flatMap(
        outer -> {
          deadline.check();
          return inner.within(outer).find(refinement).map(match -> refined(outer, match));
        });
  }

  private boolean supports(Locator locator, int level) {
    checkDepth(level);
    if (matcherFor(locator) == null) {
      return false;
    }
    for (Locator end : locator.ends()) {
      if (!supports(end, level + 1)) {
        return false;
      }
    }
    return locator.refinements().isEmpty()
        || firstSupported(locator.refinements(), level + 1) != null;
  }

  /** Alternatives all mean one passage, so the one that can be checked by its words is best. */
  private @Nullable Locator firstSupported(List<Locator> alternatives, int level) {
    if (alternatives.size() < 2) {
      if (!alternatives.isEmpty() && supports(alternatives.get(0), level)) {
        return alternatives.get(0);
      }
      return null;
    }
    List<Locator> supported =
        alternatives.stream().filter(alternative -> supports(alternative, level)).toList();
    return supported.stream()
        .filter(alternative -> requireNonNull(matcherFor(alternative)).readsText(alternative))
        .findFirst()
        .orElse(supported.isEmpty() ? null : supported.get(0));
  }

  private boolean readsText(Locator locator, int level) {
    checkDepth(level);
    Matcher matcher = matcherFor(locator);
    if (matcher != null && matcher.readsText(locator)) {
      return true;
    }
    for (Locator end : locator.ends()) {
      if (readsText(end, level + 1)) {
        return true;
      }
    }
    Locator refinement = firstSupported(locator.refinements(), level + 1);
    return refinement != null && readsText(refinement, level + 1);
  }

  private static Match refined(Match outer, Match inner) {
    Match both = outer.and(inner, inner.span()).withDifferences(inner.differences());
    return inner.node().isPresent() ? both.withNode(inner.node().get()) : both;
  }

  private @Nullable Matcher matcherFor(Locator locator) {
    for (int i = 0; i < matchers.size(); i++) {
      if (matchers.get(i).accepts(locator)) {
        return matchers.get(i);
      }
    }
    return null;
  }

  private void checkDepth(int level) {
    limits.check(Limit.NESTING, level, "the selector's nesting");
  }

  private Search deeper() {
    checkDepth(depth);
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
