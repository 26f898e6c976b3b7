package dev.pullquote.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Matchers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link Selector} must do. Its locators are found with the discovered matchers. */
public abstract class SelectorContract extends PluginContract<Selector> {
  /** For subclasses. */
  protected SelectorContract() {
    super(Selector.class);
  }

  /** A page of these paragraphs; by default one without elements. */
  protected Page pageOf(List<String> paragraphs) {
    return Samples.plainPage(paragraphs);
  }

  @Override
  final Object resultFor(Selector selector, int seed) {
    Samples samples = new Samples(seed);
    Page page = pageOf(samples.paragraphs());
    return selector.describe(page, samples.wordsOf(page));
  }

  @Test
  final void describesMostSpans() {
    long described =
        IntStream.range(0, SAMPLES)
            .filter(seed -> !resultFor(plugin(), seed).equals(Optional.empty()))
            .count();
    assertTrue(
        described > SAMPLES / 2,
        () -> "only " + described + " of " + SAMPLES + " spans were described");
  }

  @Test
  final void leadsBackToTheSpanFirst() {
    List<Matcher> matchers = discovered(Matcher.class);
    for (int seed = 0; seed < SAMPLES; seed++) {
      Samples samples = new Samples(seed);
      Page page = pageOf(samples.paragraphs());
      Span span = samples.wordsOf(page);
      plugin()
          .describe(page, span)
          .ifPresent(
              locator ->
                  assertEquals(
                      Optional.of(span),
                      Matchers.search(page, matchers, Limits.defaults())
                          .find(locator)
                          .findFirst()
                          .map(Match::span),
                      locator::toString));
    }
  }

  @Test
  final void givesLinksAFragmentThatNeedsNoEscaping() {
    for (int seed = 0; seed < SAMPLES && plugin().use() == Selector.Use.LINK; seed++) {
      if (((Optional<?>) resultFor(plugin(), seed)).orElse(null) instanceof Locator locator) {
        assertTrue(locator.string("value").matches("[\\w%:~=,&./?!$*+;@-]+"), locator::toString);
      }
    }
  }
}
