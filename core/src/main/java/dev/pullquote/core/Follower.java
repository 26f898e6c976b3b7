package dev.pullquote.core;

import static dev.pullquote.core.Searches.MAX_CANDIDATES;
import static dev.pullquote.core.Searches.candidates;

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
import java.util.stream.Stream;

/** Takes a link apart, and follows its directives or its mark. */
record Follower(Searches searches, Weighing weighing) {
  private static final String TEXT = "text=";

  /** The best places for each text directive, or those for a link in a format's own terms. */
  List<List<Candidate>> follow(Page page, String link, boolean heal) {
    Search search = searches.of(page);
    Locator own =
        Locator.of(Locators.LINK)
            .with(Locators.URL, link.strip())
            .with("mediaType", page.mediaType());
    if (!link.contains(Urls.DIRECTIVES) && search.supports(own)) {
      return List.of(weighing.withoutWords(page, candidates(search, own, MAX_CANDIDATES)));
    }
    Optional<Locator> mark = heal ? markOf(page, link) : Optional.empty();
    if (mark.isEmpty()) {
      return byDirectives(page, link, heal);
    }
    List<Candidate> marked = approximately(search, mark.get());
    if (!link.contains(TEXT)) {
      return List.of(marked);
    }
    List<List<Candidate>> results = new ArrayList<>(byDirectives(page, link, true));
    // The mark is of the first directive's passage, which knows its very edges and may tell twins
    // apart.
    if (!agree(results.get(0), marked)) {
      results.set(0, withDifferences(marked, results.get(0)));
    }
    return results;
  }

  /** The link's mark, if it has one that a matcher reads. */
  Optional<Locator> markOf(Page page, String link) {
    return Locators.markIn(link).map(Locators::mark).filter(searches.of(page)::supports);
  }

  private static boolean agree(List<Candidate> directive, List<Candidate> mark) {
    return directive.size() == 1
        && directive.get(0).match().isExact()
        && mark.stream()
            .anyMatch(place -> place.match().isExact() && overlap(place, directive.get(0)));
  }

  /** A mark has no words, so only the directive can say what has changed. */
  private static List<Candidate> withDifferences(List<Candidate> mark, List<Candidate> directive) {
    if (mark.size() != 1 || directive.size() != 1 || !overlap(mark.get(0), directive.get(0))) {
      return mark;
    }
    Match told = directive.get(0).match();
    if (told.isEndsOnly() || !told.span().contains(mark.get(0).span())) {
      return mark;
    }
    return List.of(
        new Candidate(
            mark.get(0).match().withDifferences(told.differences()), mark.get(0).locator()));
  }

  private static boolean overlap(Candidate one, Candidate other) {
    return one.span().intersection(other.span()).isPresent();
  }

  private List<List<Candidate>> byDirectives(Page page, String link, boolean heal) {
    List<Locator> directives =
        directives(heal && !link.contains(TEXT) ? Percent.decode(link) : link);
    searches.limits().check(Limit.SELECTORS, directives.size(), "the link");
    Search search = searches.of(page, directives.get(0));
    return directives.stream()
        .map(
            directive -> heal ? approximately(search, directive) : candidates(search, directive, 1))
        .toList();
  }

  private List<Candidate> approximately(Search search, Locator locator) {
    List<Candidate> found = candidates(search.approximately(List.of()), locator, MAX_CANDIDATES);
    return weighing.best(search.page(), found, List.of());
  }

  /** A locator for each text directive of a URL, a fragment or a bare {@code text=...}. */
  private static List<Locator> directives(String link) {
    String given = link.strip();
    String directives = given.startsWith(TEXT) ? given : Urls.directivesIn(given).orElse("");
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
