package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the matchers for a request: the cheap selectors first, as hints for those with words. */
final class Resolver {
  /** More matches than this are not listed; the result is ambiguous either way. */
  private static final int MAX_CANDIDATES = 250_000;

  /** A selector that matches more places than this is no longer a useful hint. */
  private static final int MAX_HINTS = 32;

  private final List<Matcher> matchers;
  private final Limits limits;
  private final Weighing weighing;
  private final Linker linker;
  private final TrackingParameters tracking;

  Resolver(List<Matcher> matchers, Options options, Linker linker) {
    this.matchers = matchers;
    this.linker = linker;
    limits = options.limits();
    tracking = options.tracking();
    weighing = new Weighing(options.strictness());
  }

  Resolution resolve(Page page, List<Locator> locators) {
    if (locators.isEmpty()) {
      throw new BadInputException("there are no selectors; give at least one");
    }
    limits.check(Limit.SELECTORS, locators.size(), "the request");
    Search search = Search.of(page, matchers, limits);
    List<Locator> skipped = new ArrayList<>();
    List<Locator> worded = new ArrayList<>();
    List<Locator> cheap = new ArrayList<>();
    for (Locator locator : locators) {
      (!search.supports(locator) ? skipped : search.readsText(locator) ? worded : cheap)
          .add(locator);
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
      return other == null
          ? new Resolution(page, linker, weighing.withoutWords(page, hints), skipped)
          : new Resolution(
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
    List<Candidate> best = weighing.best(page, found, hints);
    return new Resolution(
        page, linker, best.isEmpty() ? byRefinements(approximate, worded) : best, skipped);
  }

  /** A quote outlives the path that it refines, if it says enough to stand alone. */
  private List<Candidate> byRefinements(Search search, List<Locator> worded) {
    List<Candidate> found = new ArrayList<>();
    for (Locator outer : worded) {
      for (Locator inner : outer.refinements()) {
        if (search.supports(inner) && search.readsText(inner)) {
          int context =
              Stream.of("prefix", "suffix")
                  .mapToInt(
                      name ->
                          inner.properties().get(name) instanceof String text ? text.length() : 0)
                  .sum();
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

  Stream<Span> matches(Page page, Locator locator) {
    return searchFor(page, locator).find(locator).map(Match::span);
  }

  Resolution find(Page page, String words, Predicate<Span> inScope) {
    limits.check(Limit.QUOTE_LENGTH, words.length(), "the quote");
    if (Spaces.remove(words).isEmpty()) {
      throw new BadInputException("the quote is empty; give some words of the page");
    }
    Locator locator = Locator.of(Locators.LOOSE_QUOTE).with("text", words);
    List<Candidate> found =
        searchFor(page, locator)
            .approximately(List.of())
            .find(locator)
            .filter(match -> inScope.test(match.span()))
            .limit(MAX_CANDIDATES)
            .map(match -> new Candidate(match, locator))
            .toList();
    return new Resolution(page, linker, weighing.best(page, found, List.of()), List.of());
  }

  List<Resolution> follow(Page page, String link, boolean heal) {
    Search search = Search.of(page, matchers, limits);
    Locator own =
        Locator.of(Locators.LINK)
            .with(Locators.URL, link.strip())
            .with("mediaType", page.mediaType());
    if (!link.contains(Urls.DIRECTIVES) && search.supports(own)) {
      return List.of(
          new Resolution(
              page,
              linker,
              weighing.withoutWords(page, candidates(search, own, MAX_CANDIDATES)),
              List.of()));
    }
    Optional<Locator> mark = Locators.markIn(link).map(Locators::mark).filter(search::supports);
    if (mark.isEmpty() || !heal) {
      return byDirectives(page, link, heal, mark.isPresent() ? linker.healing() : linker);
    }
    List<Candidate> marked =
        weighing.best(
            page,
            candidates(search.approximately(List.of()), mark.get(), MAX_CANDIDATES),
            List.of());
    List<Resolution> results =
        new ArrayList<>(
            link.contains("text=") ? byDirectives(page, link, true, linker.healing()) : List.of());
    // The mark is of the first directive's passage. That knows its very edges, and may tell twins
    // apart.
    Optional<Span> pointed =
        results.stream()
            .limit(1)
            .filter(first -> first.status() == Resolution.Status.EXACT)
            .findFirst()
            .flatMap(Resolution::span);
    boolean agrees =
        pointed.isPresent()
            && marked.stream()
                .anyMatch(
                    place ->
                        place.match().isExact()
                            && place.span().intersection(pointed.get()).isPresent());
    if (results.isEmpty()) {
      results.add(new Resolution(page, linker.healing(), marked, List.of()));
    } else if (!agrees) {
      results.set(0, new Resolution(page, linker.healing(), marked, List.of()));
    }
    return results;
  }

  private List<Resolution> byDirectives(Page page, String link, boolean heal, Linker fresh) {
    List<Locator> directives =
        Linker.directives(heal && !link.contains("text=") ? Percent.decode(link) : link);
    limits.check(Limit.SELECTORS, directives.size(), "the link");
    Search search = searchFor(page, directives.get(0));
    List<Resolution> results = new ArrayList<>();
    for (Locator directive : directives) {
      List<Candidate> found =
          heal
              ? weighing.best(
                  page,
                  candidates(search.approximately(List.of()), directive, MAX_CANDIDATES),
                  List.of())
              : candidates(search, directive, 1);
      results.add(new Resolution(page, fresh, found, List.of()));
    }
    return results;
  }

  private Search searchFor(Page page, Locator locator) {
    Search search = Search.of(page, matchers, limits);
    if (!search.supports(locator)) {
      throw new PluginException(
          "no matcher finds a "
              + locator.type()
              + "; add the module that provides one, or pass one to plugin()");
    }
    return search;
  }

  private static List<Candidate> candidates(Search search, Locator locator, int most) {
    return search
        .find(locator)
        .filter(match -> !match.span().isEmpty())
        .limit(most)
        .map(match -> new Candidate(match, locator))
        .toList();
  }
}
