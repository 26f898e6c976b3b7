package dev.pullquote.text;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Search} that asks some matchers, the first that accepts a locator. For one thread. */
public final class Matchers implements Search {
  private final Page page;
  private final List<Matcher> matchers;
  private final Limits limits;
  private final Deadline deadline;
  private Match scope;
  private List<Span> hints = List.of();
  private boolean approximate;
  private int depth;

  private Matchers(Page page, List<Matcher> matchers, Limits limits, Deadline deadline) {
    this.page = page;
    this.matchers = matchers;
    this.limits = limits;
    this.deadline = deadline;
    this.scope = Match.exact(page.whole());
  }

  /** An exact search of a whole page. */
  public static Search search(Page page, List<? extends Matcher> matchers, Limits limits) {
    return new Matchers(page, List.copyOf(matchers), limits, new Deadline(limits));
  }

  @Override
  public Search within(Match outer) {
    Matchers copy = copy();
    copy.scope = outer;
    return copy;
  }

  @Override
  public Search approximately(List<Span> hints) {
    Matchers copy = copy();
    copy.approximate = true;
    copy.hints = List.copyOf(hints);
    return copy;
  }

  @Override
  public Page page() {
    return page;
  }

  @Override
  public Span scope() {
    return scope.span();
  }

  @Override
  public Optional<Object> scopeNode() {
    return scope.node();
  }

  @Override
  public boolean isApproximate() {
    return approximate;
  }

  @Override
  public List<Span> hints() {
    return hints;
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public Deadline deadline() {
    return deadline;
  }

  @Override
  public boolean supports(Locator locator) {
    return supports(locator, depth);
  }

  @Override
  public boolean readsText(Locator locator) {
    return readsText(locator, depth);
  }

  @Override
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
    for (Locator end : endsOf(locator)) {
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
    for (Locator end : endsOf(locator)) {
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
    Matchers copy = copy();
    copy.depth++;
    return copy;
  }

  private Matchers copy() {
    Matchers copy = new Matchers(page, matchers, limits, deadline);
    copy.scope = scope;
    copy.hints = hints;
    copy.approximate = approximate;
    copy.depth = depth;
    return copy;
  }

  /** The ends of a range, which are locators themselves. */
  private static List<Locator> endsOf(Locator locator) {
    if (locator.properties().get("startSelector") instanceof Locator start
        && locator.properties().get("endSelector") instanceof Locator end) {
      return List.of(start, end);
    }
    return List.of();
  }
}
