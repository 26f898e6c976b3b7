package dev.pullquote.core;

import static dev.pullquote.core.Searches.MAX_CANDIDATES;
import static dev.pullquote.core.Searches.candidates;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Runs the matchers for a request: the cheap selectors first, as hints for those with words. */
record Resolver(Searches searches, Weighing weighing, TrackingParameters tracking, Linker linker) {
  /** A selector that matches more places than this is no longer a useful hint. */
  private static final int MAX_HINTS = 32;

  Resolution resolve(Page page, List<Locator> locators) {
    if (locators.isEmpty()) {
      throw new BadInputException("there are no selectors; give at least one");
    }
    searches.limits().check(Limit.SELECTORS, locators.size(), "the request");
    Search search = searches.of(page);
    List<Locator> skipped = new ArrayList<>();
    List<Locator> worded = new ArrayList<>();
    List<Locator> cheap = new ArrayList<>();
    for (Locator locator : locators) {
      if (!search.supports(locator)) {
        skipped.add(locator);
      } else if (search.readsText(locator)) {
        worded.add(locator);
      } else {
        cheap.add(locator);
      }
    }
    // A directive says less than a quote with its context, so beside one it is only a hint.
    if (worded.size() > 1 && !worded.stream().allMatch(Locators::isDirective)) {
      worded.stream().filter(Locators::isDirective).forEach(cheap::add);
      worded.removeIf(Locators::isDirective);
    }
    List<Candidate> hints = new ArrayList<>();
    for (Locator locator : cheap) {
      try {
        hints.addAll(candidates(search, locator, worded.isEmpty() ? MAX_CANDIDATES : MAX_HINTS));
      } catch (BadInputException e) {
        if (e instanceof LimitException || skipped.size() + 1 == locators.size()) {
          throw e;
        }
        skipped.add(locator);
      }
    }
    if (skipped.size() == locators.size()) {
      return new Resolution(
          page,
          linker,
          List.of(),
          skipped,
          "none of the selectors is of a type that is understood, so the passage was not looked for");
    } else if (worded.isEmpty()) {
      String other =
          locators
              .get(0)
              .source()
              .filter(source -> !Sources.mayBe(source, page, tracking))
              .orElse(null);
      if (other == null) {
        return new Resolution(page, linker, weighing.withoutWords(page, hints), skipped, null);
      }
      return new Resolution(
          page,
          linker,
          List.of(),
          skipped,
          "the selectors are for " + other + ", and hold no words to look for here");
    }
    Set<Span> hinted = new LinkedHashSet<>();
    hints.forEach(hint -> hinted.add(hint.span()));
    Search approximate = search.approximately(List.copyOf(hinted));
    List<Candidate> found = new ArrayList<>();
    for (Locator locator : worded) {
      found.addAll(candidates(approximate, locator, Math.max(2, MAX_CANDIDATES / worded.size())));
    }
    List<Candidate> best = weighing.best(page, Context.weighed(page, found, worded), hints);
    return new Resolution(
        page, linker, best.isEmpty() ? byRefinements(approximate, worded) : best, skipped, null);
  }

  /** A quote outlives the path that it refines, if it says enough to stand alone. */
  private List<Candidate> byRefinements(Search search, List<Locator> worded) {
    List<Candidate> found = new ArrayList<>();
    for (Locator outer : worded) {
      for (Locator inner : outer.refinements()) {
        if (search.supports(inner) && search.readsText(inner)) {
          int context =
              (Context.sideOf(inner, "prefix") + Context.sideOf(inner, "suffix")).length();
          List<Candidate> own =
              weighing.best(search.page(), candidates(search, inner, MAX_HINTS), List.of()).stream()
                  .filter(candidate -> candidate.span().length() + context >= Match.SUFFICIENT)
                  .toList();
          found.addAll(own.isEmpty() ? byRefinements(search, List.of(inner)) : own);
        }
      }
    }
    return weighing.best(search.page(), found, List.of());
  }

  Resolution find(Page page, String words, Predicate<Span> inScope) {
    searches.limits().check(Limit.QUOTE_LENGTH, words.length(), "the quote");
    if (Spaces.remove(words).isEmpty()) {
      throw new BadInputException("the quote is empty; give some words of the page");
    }
    Locator locator = Locator.of(Locators.LOOSE_QUOTE).with("text", words);
    List<Candidate> found =
        searches
            .of(page, locator)
            .approximately(List.of())
            .find(locator)
            .filter(match -> inScope.test(match.span()))
            .limit(MAX_CANDIDATES)
            .map(match -> new Candidate(match, locator))
            .toList();
    return new Resolution(page, linker, weighing.best(page, found, List.of()));
  }
}
