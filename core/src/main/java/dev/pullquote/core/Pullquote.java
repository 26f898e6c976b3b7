package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.internal.plugins.Registry;
import dev.pullquote.core.internal.reading.PageReader;
import dev.pullquote.text.Spaces;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Shares passages and finds them again. Immutable and thread-safe: make one and keep it.
 *
 * <pre>{@code
 * Pullquote pullquote = Pullquote.create();
 * Page page = pullquote.read(Path.of("article.html")).withUrl("https://example.org/article");
 * Span passage = pullquote.find(page, "some words of it").span().orElseThrow();
 * Share share = pullquote.share(page, passage).orElseThrow();
 * }</pre>
 *
 * <p>A passage that is not found is a {@link Resolution}, never an exception. Unusable input is a
 * {@link BadInputException}, and a call that needs a plugin which is not there a {@link
 * PluginException}.
 */
public final class Pullquote {
  private final Configuration options;
  private final Registry plugins;
  private final PageReader reader;
  private final Selections selections;
  private final Linker linker;
  private final Searches searches;
  private final Resolver resolver;
  private final Follower follower;

  Pullquote(Configuration options, Registry plugins, boolean heals) {
    this.options = options;
    this.plugins = plugins;
    reader = new PageReader(plugins.of(Chunker.class), options);
    selections = new Selections(options.scope().orElse(null), options.limits());
    linker = new Linker(plugins.of(Selector.class), options.referenceUrl().orElse(null), heals);
    searches = new Searches(plugins.of(Matcher.class), options.limits());
    Weighing weighing = new Weighing(options.strictness()::accepts);
    resolver = new Resolver(searches, weighing, options.tracking(), linker);
    follower = new Follower(searches, weighing);
  }

  /** With every plugin that can be discovered, and default settings. */
  public static Pullquote create() {
    return builder().build();
  }

  /** For any other configuration. */
  public static PullquoteBuilder builder() {
    return new PullquoteBuilder();
  }

  /** A facade like this one whose links get a mark, as with {@link PullquoteBuilder#heal}. */
  public Pullquote healing() {
    return new Pullquote(options, plugins, true);
  }

  /**
   * Reads a document with the chunker for its stated type, else for its label, its name or its
   * content.
   */
  public Page read(Source source) {
    return reader.read(source);
  }

  /** Reads a file. The page's address is its canonical link, if it has one. */
  public Page read(Path file) throws IOException {
    return read(load(file));
  }

  /** Fetches and reads an http or https URL, wherever it points: check untrusted ones first. */
  public Page read(URI url) throws IOException {
    return read(load(url));
  }

  /**
   * A file as {@link #read(Path)} gets it, for a caller who will {@linkplain Source#withMediaType
   * state its type}.
   */
  public Source load(Path file) throws IOException {
    return reader.load(file);
  }

  /** A URL's document as {@link #read(URI)} gets it. */
  public Source load(URI url) throws IOException {
    return reader.load(url);
  }

  /**
   * A copy of the document that a page was read from, with passages highlighted. An HTML page keeps
   * its scripts, so do not serve a stranger's page from your own origin.
   */
  public byte[] highlight(Page page, List<Highlight> highlights) {
    highlights.forEach(highlight -> Selections.requireInside(page, highlight.span()));
    return reader.highlight(page, highlights);
  }

  /**
   * Normalises a selection between two offsets in either order: clips it to the scope, and takes
   * white space and hidden text off its edges. Empty if no visible text is left.
   */
  public Optional<Span> select(Page page, int anchor, int focus) {
    return selections.normalize(page, new Span(Math.min(anchor, focus), Math.max(anchor, focus)));
  }

  /** The link and share URLs for a selection, which is first normalised as by {@link #select}. */
  public Optional<Share> share(Page page, Span selection) {
    return selections
        .normalize(page, selection)
        .map(
            span -> {
              Link link = link(page, span);
              Quote quote =
                  Quote.of(page.readingText(span), link.url())
                      .withTitle(page.title())
                      .withLanguage(page.language())
                      .withOrigin(page.origin())
                      .withLocation(Locations.label(page, span));
              List<Sharer> sharers = link.isAbsolute() ? plugins.of(Sharer.class) : List.of();
              return new Share(span, link, quote, sharers, options);
            });
  }

  /** Starts following one reader's selections on a page. */
  public Session session(Page page) {
    return new Session(this, page);
  }

  /** The most precise link that lands on a non-empty span. */
  public Link link(Page page, Span span) {
    return linker.link(page, checked(page, span));
  }

  /** The selectors to store for a non-empty span; {@link SelectorJson} writes them. */
  public List<Locator> describe(Page page, Span span) {
    checked(page, span);
    return plugins.anchorSelectors().stream()
        .filter(selector -> Registry.serves(selector, page))
        .flatMap(selector -> selector.describe(page, span).stream())
        .toList();
  }

  /** One named selector's description, or empty if it cannot single the span out. */
  public Optional<Locator> describe(Page page, Span span, String selector) {
    return plugins.selector(selector).describe(page, checked(page, span));
  }

  /** Finds the one passage that the selectors describe, on a page that may have changed. */
  public Resolution resolve(Page page, List<Locator> selectors) {
    return resolver.resolve(page, selectors);
  }

  /** Finds each passage of an annotation. A bad record is a result too, with an error. */
  public Anchoring anchor(Page page, Annotation annotation) {
    return new Anchoring(this, page, annotation);
  }

  /** Every exact match of one selector, lazily and in order. */
  public Stream<Span> matches(Page page, Locator selector) {
    return searches.of(page, selector).find(selector).map(Match::span);
  }

  /**
   * Finds words in the scope as people quote them: despite case, punctuation, Markdown emphasis, a
   * few typos, omissions and insertions. {@link Resolution#fidelity} says whether they are
   * faithful.
   */
  public Resolution find(Page page, String words) {
    return resolver.find(page, words, span -> selections.clip(page, span).isPresent());
  }

  /**
   * As {@link #find}, in whichever page has the words most faithfully; of equals, the first. {@link
   * Resolution#page} says which.
   */
  public Resolution findAmong(List<Page> pages, String words) {
    if (pages.isEmpty()) {
      throw new BadInputException("there are no pages; give at least one");
    }
    return findAmong(pages, Shortlists.of(List.of(words), pages).get(0), words);
  }

  /** As {@link #findAmong} for each of many quotes, but faster. With no pages, each is gone. */
  public List<Resolution> findEach(List<Page> pages, List<String> quotes) {
    List<List<Integer>> likely = Shortlists.of(quotes, pages);
    List<Resolution> found = new ArrayList<>();
    for (String words : quotes) {
      List<Integer> searched =
          Spaces.remove(words).isEmpty() ? List.of() : likely.get(found.size());
      found.add(findAmong(pages, searched, words));
    }
    return List.copyOf(found);
  }

  private Resolution findAmong(List<Page> pages, List<Integer> searched, String words) {
    Comparator<Resolution> order =
        Comparator.<Resolution, Boolean>comparing(found -> found.fidelity().isEmpty())
            .thenComparing(found -> found.fidelity().orElse(Fidelity.ALTERED))
            .thenComparing(found -> found.status() != Resolution.Status.EXACT)
            .thenComparing(found -> -found.similarity())
            .thenComparing(found -> found.span().isEmpty());
    Resolution best =
        new Resolution(pages.isEmpty() ? Page.builder().build() : pages.get(0), linker, List.of());
    int bestIndex = 0;
    for (int index : searched) {
      Resolution found = find(pages.get(index), words);
      int comparison = order.compare(found, best);
      if (comparison < 0 || (comparison == 0 && index < bestIndex)) {
        best = found;
        bestIndex = index;
      }
      if (best.status() == Resolution.Status.EXACT
          && best.fidelity().equals(Optional.of(Fidelity.VERBATIM))) {
        break;
      }
    }
    return best;
  }

  /**
   * What a browser highlights for a link or a bare {@code text=...}; of several, the first found.
   */
  public Resolution follow(Page page, String link) {
    return firstFound(followEach(page, link));
  }

  /** As {@link #follow}, with a result for each text directive of the link. */
  public List<Resolution> followEach(Page page, String link) {
    return followed(page, link, false);
  }

  /**
   * As {@link #follow}, but by the link's mark if it has one, and else a directive that no longer
   * matches is searched for approximately. {@link Resolution#link} is the fresh link, with a fresh
   * mark if the old one had any.
   */
  public Resolution heal(Page page, String link) {
    return firstFound(healEach(page, link));
  }

  /** As {@link #heal}, with a result for each text directive of the link. */
  public List<Resolution> healEach(Page page, String link) {
    return followed(page, link, true);
  }

  /** The plugins in use for one of the four SPIs, in order. */
  public <T extends Plugin> List<T> plugins(Class<T> spi) {
    return plugins.of(spi);
  }

  /** The rest of what the builder was told. */
  public Configuration configuration() {
    return options;
  }

  /** The limits in force. */
  public Limits limits() {
    return options.limits();
  }

  private List<Resolution> followed(Page page, String link, boolean heal) {
    Linker fresh = follower.markOf(page, link).isPresent() ? healing().linker : linker;
    return follower.follow(page, link, heal).stream()
        .map(found -> new Resolution(page, fresh, found))
        .toList();
  }

  private static Resolution firstFound(List<Resolution> results) {
    return results.stream()
        .filter(result -> result.span().isPresent())
        .findFirst()
        .orElse(results.get(0));
  }

  private Span checked(Page page, Span span) {
    Selections.requireInside(page, span);
    if (span.isEmpty()) {
      throw new BadInputException("the span is empty; select at least one character");
    }
    options.limits().check(Limit.QUOTE_LENGTH, span.length(), "the passage");
    return span;
  }
}
