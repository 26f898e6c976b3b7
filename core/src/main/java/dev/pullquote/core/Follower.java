package dev.pullquote.core.internal.resolving;

import static dev.pullquote.core.internal.resolving.Searches.MAX_CANDIDATES;
import static dev.pullquote.core.internal.resolving.Searches.candidates;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Search;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes a link apart, and follows its directives or its mark. */
public final class Follower {
  private static final String TEXT = "text=";

  private final Searches searches;
  private final Weighing weighing;

  public Follower(Searches searches, Predicate<Match> isAcceptable) {
    this.searches = searches;
    weighing = new Weighing(isAcceptable);
  }

  /** A result for each text directive, or one for a link in a format's own terms. */
  public List<Finding> follow(Page page, String link, boolean heal) {
    Search search = searches.of(page);
    Locator own =
        Locator.of(Locators.LINK)
            .with(Locators.URL, link.strip())
            .with("mediaType", page.mediaType());
    if (!link.contains(Urls.DIRECTIVES) && search.supports(own)) {
      return List.of(
          Finding.of(weighing.withoutWords(page, candidates(search, own, MAX_CANDIDATES))));
    }
    Optional<Locator> mark = heal ? markOf(page, link) : Optional.empty();
    if (mark.isEmpty()) {
      return byDirectives(page, link, heal);
    }
    Finding marked = approximately(search, mark.get());
    if (!link.contains(TEXT)) {
      return List.of(marked);
    }
    List<Finding> results = new ArrayList<>(byDirectives(page, link, true));
    // The mark is of the first directive's passage, which knows its very edges and may tell twins
    // apart.
    if (!agree(results.get(0), marked)) {
      results.set(0, marked);
    }
    return results;
  }

  /** The link's mark, if it has one that a matcher reads. */
  public Optional<Locator> markOf(Page page, String link) {
    return Locators.markIn(link).map(Locators::mark).filter(searches.of(page)::supports);
  }

  private static boolean agree(Finding directive, Finding mark) {
    return directive
        .only()
        .filter(pointed -> pointed.match().isExact())
        .filter(
            pointed ->
                mark.best().stream()
                    .anyMatch(
                        place ->
                            place.match().isExact()
                                && place.span().intersection(pointed.span()).isPresent()))
        .isPresent();
  }

  private List<Finding> byDirectives(Page page, String link, boolean heal) {
    List<Locator> directives =
        directives(heal && !link.contains(TEXT) ? Percent.decode(link) : link);
    searches.limits().check(Limit.SELECTORS, directives.size(), "the link");
    Search search = searches.of(page, directives.get(0));
    return directives.stream()
        .map(
            directive ->
                heal
                    ? approximately(search, directive)
                    : Finding.of(candidates(search, directive, 1)))
        .toList();
  }

  private Finding approximately(Search search, Locator locator) {
    List<Candidate> found = candidates(search.approximately(List.of()), locator, MAX_CANDIDATES);
    return Finding.of(weighing.best(search.page(), found, List.of()));
  }

  /** A locator for each text directive of a URL, a fragment or a bare {@code text=...}. */
  private static List<Locator> directives(String link) {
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
      throw new BadInputException(
          "the link has no text directive; give one with #:~:text= in it"
              + (Locators.markIn(link).isPresent() ? ", or a whole mark to heal by" : ""));
    }
    return locators;
  }
}
