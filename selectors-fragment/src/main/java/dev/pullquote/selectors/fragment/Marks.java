package dev.pullquote.selectors.fragment;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.fragment.marks.Mark;
import dev.pullquote.selectors.fragment.marks.MarkSearch;
import dev.pullquote.text.Locators;
import dev.pullquote.text.words.PageWords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code mark} plugin: a sketch of a passage and its surroundings, short enough for a link, by
 * which the passage is found again after an edit. The page script makes and follows the same marks.
 */
@AutoService({Selector.class, Matcher.class})
public final class Marks implements Selector, Matcher {
  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public Marks() {}

  @Override
  public String name() {
    return "mark";
  }

  @Override
  public Use use() {
    return Use.MARK;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    return Mark.of(page, span).map(mark -> Locators.mark(mark.write()));
  }

  /** A mark that is damaged or of an unknown version is not accepted, and so is skipped. */
  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(Locators.MARK)
        && locator.properties().get("value") instanceof String value
        && Mark.read(value).isPresent();
  }

  @Override
  public boolean readsText(Locator locator) {
    return true;
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    Page page = search.page();
    PageWords words = PageWords.of(page);
    List<Match> found =
        Mark.read(locator.string("value")).stream()
            .flatMap(
                mark ->
                    MarkSearch.best(mark, words.words()).stream()
                        .map(place -> MarkSearch.matchAt(mark, words, place)))
            .filter(
                match ->
                    search.scope().contains(match.span())
                        && (match.isExact() || search.isApproximate()))
            .toList();
    // Of twins, one that is the only one shown is meant.
    List<Match> shown =
        found.stream().filter(match -> page.chunkAt(match.span().start()).visible()).toList();
    return (shown.size() == 1 ? shown : found).stream();
  }
}
