package dev.pullquote.selectors.fragment;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.fragment.internal.following.Finder;
import dev.pullquote.selectors.fragment.internal.following.Repairs;
import dev.pullquote.selectors.fragment.internal.page.Engines;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.selectors.fragment.internal.writing.Generator;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The {@code text-fragment} plugin: describes a span as a {@code FragmentSelector} with a text
 * directive, and finds such directives as Chromium does. In an approximate search it passes a
 * directive that no longer matches to whichever matcher takes {@code PassageEnds}.
 */
@AutoService({Selector.class, Matcher.class})
public final class TextFragments implements Selector, Matcher {
  /** What browsers search, what is published as such a page, and a page that was built in code. */
  private static final Set<String> SEARCHED =
      Set.of(
          "text/html",
          "application/xhtml+xml",
          "text/plain",
          "application/pdf",
          "text/markdown",
          "text/x-markdown",
          "text/mdx",
          "");

  private static final String SPECIFICATION = "https://wicg.github.io/scroll-to-text-fragment/";

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public TextFragments() {}

  @Override
  public String name() {
    return "text-fragment";
  }

  @Override
  public Use use() {
    return Use.LINK;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    if (!SEARCHED.contains(page.mediaType())) {
      return Optional.empty();
    }
    return Generator.generate(SearchText.of(page), span)
        .map(
            result ->
                Locator.of(Locators.FRAGMENT)
                    .with("conformsTo", SPECIFICATION)
                    .with("value", Urls.DIRECTIVES + result.directive())
                    .with(Locators.ENGINES, enginesOf(result, page)));
  }

  /** No engine can be promised to find words that a generator may yet print otherwise. */
  private static List<String> enginesOf(Generator.Result result, Page page) {
    TextDirective terms = result.directive();
    String words = String.join("\n", terms.prefix(), terms.start(), terms.end(), terms.suffix());
    boolean isInDoubt =
        result.engines() != Engines.TARGETS.get(0)
            && page.chunks().stream()
                .filter(chunk -> chunk.is(Chunk.Trait.RETYPED))
                .anyMatch(chunk -> words.contains(page.text(new Span(chunk.start(), chunk.end()))));
    return isInDoubt ? List.of() : Engines.names(result.engines());
  }

  @Override
  public boolean accepts(Locator locator) {
    return Locators.isDirective(locator)
        || (locator.type().equals(Locators.FRAGMENT)
            && SPECIFICATION.equals(locator.properties().get("conformsTo")));
  }

  @Override
  public boolean readsText(Locator locator) {
    return true;
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    List<TextDirective> directives = TextDirective.parse(locator.string("value"));
    search.limits().check(Limit.SELECTORS, directives.size(), "the link");
    for (TextDirective directive : directives) {
      long length =
          (long) directive.prefix().length()
              + directive.start().length()
              + directive.end().length()
              + directive.suffix().length();
      search.limits().check(Limit.QUOTE_LENGTH, length, "the link's text");
    }
    if (directives.size() == 1) {
      return match(directives.get(0), locator.string("value"), search);
    }
    return directives.stream()
        .flatMap(directive -> match(directive, "", search))
        .sorted(Comparator.comparingInt(match -> match.span().start()));
  }

  private static Stream<Match> exactly(TextDirective directive, Search search) {
    return new Finder(SearchText.of(search.page()), directive, search.scope())
        .all()
        .map(span -> Match.exact(span).certain())
        .map(match -> directive.end().isEmpty() ? match : match.withEndsOnly());
  }

  /** The fragment is the directive as it came, for trying other readings; or the empty string. */
  private static Stream<Match> match(TextDirective directive, String fragment, Search search) {
    if (!search.isApproximate()) {
      return exactly(directive, search);
    }
    // A link means its first match, as in a browser.
    return exactly(directive, search)
        .findFirst()
        .or(
            () ->
                Repairs.of(fragment)
                    .flatMap(reading -> TextDirective.parse(reading).stream())
                    .flatMap(repaired -> exactly(repaired, search).findFirst().stream())
                    .findFirst())
        .map(Stream::of)
        .orElseGet(
            () ->
                search.find(
                    Locators.passageEnds(
                        directive.prefix(),
                        directive.start(),
                        directive.end(),
                        directive.suffix())));
  }
}
