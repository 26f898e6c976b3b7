package dev.pullquote.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where and how a {@link Matcher} looks, and its way to the other matchers. For one thread. */
public interface Search {
  /** The page. */
  Page page();

  /** The part of the page that matches lie in. Positions count from its start. */
  Span scope();

  /** The node that the scope stands for, if it is one. */
  Optional<Object> scopeNode();

  /** Whether changed text is wanted too. Then a matcher returns only its best candidates. */
  boolean isApproximate();

  /** Where the passage probably is, which is worth checking first. */
  List<Span> hints();

  /** The limits in force. */
  Limits limits();

  /** To be checked in any loop whose length the locator controls. */
  Deadline deadline();

  /** The matches of any locator, {@code refinedBy} applied; none if no matcher accepts it. */
  Stream<Match> find(Locator locator);

  /** Whether a matcher accepts the locator and the locators nested in it. */
  boolean supports(Locator locator);

  /** Whether the locator, or one inside it, {@linkplain Matcher#readsText holds words}. */
  boolean readsText(Locator locator);

  /** A copy that looks only inside a match. */
  Search within(Match outer);

  /** A copy that also takes text which has changed, with the spans that other locators suggest. */
  Search approximately(List<Span> hints);
}
