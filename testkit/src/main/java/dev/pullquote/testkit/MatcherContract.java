package dev.pullquote.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.text.Matchers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Matcher} must do. Nested locators are found with the discovered matchers. */
public abstract class MatcherContract extends PluginContract<Matcher> {
  /** For subclasses. */
  protected MatcherContract() {
    super(Matcher.class);
  }

  /** A locator of the matcher's kind for a span, or empty if there is none. */
  protected abstract Optional<Locator> locatorOf(Page page, Span span);

  /** A page of these paragraphs; by default one without elements. */
  protected Page pageOf(List<String> paragraphs) {
    return Samples.plainPage(paragraphs);
  }

  private record Case(Page page, Span span, Locator locator) {}

  @Override
  final Object resultFor(Matcher matcher, int seed) {
    return caseFor(seed).map(sample -> spans(search(matcher, sample.page()), sample.locator()));
  }

  @Test
  final void acceptsItsOwnLocatorsOnly() {
    assertFalse(
        plugin().accepts(Locator.of("NoSuchSelector")), "accepts a locator of an unknown type");
    cases()
        .forEach(
            sample -> assertTrue(plugin().accepts(sample.locator()), sample.locator()::toString));
  }

  @Test
  final void findsTheSpanAmongMatchesInOrder() {
    for (Case sample : cases()) {
      List<Span> found = spans(search(plugin(), sample.page()), sample.locator());
      assertTrue(
          found.contains(sample.span()),
          () ->
              sample.locator()
                  + " gave "
                  + found
                  + ", not "
                  + sample.span()
                  + "; spans count chars");
      assertEquals(
          found.stream().sorted(Comparator.comparingInt(Span::start)).toList(),
          found,
          "matches come in page order");
    }
  }

  @Test
  final void staysInsideTheScope() {
    for (Case sample : cases()) {
      Span scope = new Span(0, sample.span().end() - 1);
      List<Span> found =
          spans(search(plugin(), sample.page()).within(Match.exact(scope)), sample.locator());
      assertTrue(found.stream().allMatch(scope::contains), () -> found + " is not inside " + scope);
    }
  }

  @Test
  final void missesWithoutThrowing() {
    Page other = pageOf(List.of("Ω"));
    for (Case sample : cases()) {
      List<Span> found = spans(search(plugin(), other).approximately(List.of()), sample.locator());
      assertTrue(
          found.stream().allMatch(other.whole()::contains),
          () -> found + " is past the end of the page");
    }
  }

  @Test
  final void isNotCertainOfADecoy() {
    Page before = pageOf(List.of("The board approved the sale in May.", "It met again in June."));
    Page after = pageOf(List.of("It met again in June.", "Nobody has approved of the weather."));
    int start = before.text().indexOf("approved");
    Optional<Locator> locator = locatorOf(before, new Span(start, start + "approved".length()));
    Search search = search(plugin(), after);
    assertTrue(
        locator.stream()
            .filter(search::readsText)
            .flatMap(search::find)
            .map(Match::evidence)
            .noneMatch(stated -> Double.isFinite(stated) && stated >= Match.SUFFICIENT),
        "the passage was deleted, and the match is another; leave it to core to weigh a match");
  }

  private List<Case> cases() {
    List<Case> cases =
        IntStream.range(0, SAMPLES).boxed().flatMap(seed -> caseFor(seed).stream()).toList();
    assertTrue(cases.size() > SAMPLES / 2, "locatorOf() must describe most spans");
    return cases;
  }

  private Optional<Case> caseFor(int seed) {
    Samples samples = new Samples(seed);
    Page page = pageOf(samples.paragraphs());
    Span span = samples.wordsOf(page);
    return locatorOf(page, span).map(locator -> new Case(page, span, locator));
  }

  private static Search search(Matcher matcher, Page page) {
    return Matchers.search(
        page,
        Stream.concat(Stream.of(matcher), discovered(Matcher.class).stream()).toList(),
        Limits.defaults());
  }

  private static List<Span> spans(Search search, Locator locator) {
    return search.find(locator).map(Match::span).toList();
  }
}
