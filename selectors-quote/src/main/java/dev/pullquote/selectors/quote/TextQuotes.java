package dev.pullquote.selectors.quote;

import com.google.auto.service.AutoService;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.stored.ContextChoice;
import dev.pullquote.selectors.quote.internal.stored.EndsSearch;
import dev.pullquote.selectors.quote.internal.stored.QuoteSearch;
import dev.pullquote.selectors.quote.internal.stored.Scrutiny;
import dev.pullquote.selectors.quote.internal.typed.LooseSearch;
import dev.pullquote.text.Locators;
import dev.pullquote.text.words.Rival;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/**
 * The {@code quote} plugin: W3C {@code TextQuoteSelector}s, found exactly or after edits. It also
 * finds loose quotes, and passages given by their ends.
 *
 * <p>Setting {@code context}: {@code auto}, the default, takes 48 characters other than white space
 * on each side and more where the page repeats itself; {@code minimal} takes just enough words to
 * be unique; a number takes that many characters.
 */
@AutoService({Selector.class, Matcher.class})
public final class TextQuotes implements Selector, Matcher {
  private static final String TYPE = "TextQuoteSelector";

  private final ContextChoice context;

  /** With automatic context. */
  public TextQuotes() {
    this(ContextChoice::automatic);
  }

  private TextQuotes(ContextChoice context) {
    this.context = context;
  }

  @Override
  public String name() {
    return "quote";
  }

  @Override
  public Set<String> settings() {
    return Set.of("context");
  }

  @Override
  public TextQuotes with(String key, String value) {
    if (!key.equals("context")) {
      throw new IllegalArgumentException("quote has no setting " + key);
    } else if (value.matches("\\d{1,5}")) {
      return new TextQuotes(ContextChoice.fixed(Integer.parseInt(value)));
    }
    return switch (value) {
      case "auto" -> new TextQuotes();
      case "minimal" -> new TextQuotes(ContextChoice::minimal);
      default -> throw new IllegalArgumentException("give auto, minimal or a number of characters");
    };
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    Span wide = context.around(page, span);
    // Tools that anchor in print look at one page at a time.
    Span around =
        new Span(
            Math.max(wide.start(), printedAround(page, span.start()).start()),
            Math.min(wide.end(), printedAround(page, span.end() - 1).end()));
    Anchor anchor =
        new Anchor(
            page.text().substring(around.start(), span.start()),
            page.text(span),
            page.text().substring(span.end(), around.end()));
    Locator quote =
        Locator.of(TYPE)
            .with("exact", anchor.quote())
            .with("prefix", anchor.prefix())
            .with("suffix", anchor.suffix());
    Rival rival = Scrutiny.rivalOf(anchor, page, span);
    return Optional.of(rival.exists() ? quote.with(Locators.RIVAL, rival.values()) : quote);
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals(TYPE)
        || locator.type().equals(Locators.LOOSE_QUOTE)
        || locator.type().equals(Locators.PASSAGE_ENDS);
  }

  @Override
  public boolean readsText(Locator locator) {
    return true;
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    if (locator.type().equals(Locators.LOOSE_QUOTE)) {
      return new LooseSearch(search, required(locator, "text", search)).find();
    }
    String prefix = optional(locator, "prefix", search);
    String suffix = optional(locator, "suffix", search);
    if (locator.type().equals(TYPE)) {
      Anchor anchor = new Anchor(prefix, required(locator, "exact", search), suffix);
      Scrutiny scrutiny = new Scrutiny(search.page(), anchor, rivalIn(locator));
      return stored(anchor, search).flatMap(match -> scrutiny.of(match).stream());
    }
    long length = locator.has("length") ? locator.offset("length") : 0;
    return new EndsSearch(search)
        .find(
            prefix,
            required(locator, "start", search),
            optional(locator, "end", search),
            suffix,
            length);
  }

  /** Another tool may use the property's name for something else. */
  private static Rival rivalIn(Locator quote) {
    if (quote.properties().get(Locators.RIVAL) instanceof List<?> values
        && values.stream().allMatch(Number.class::isInstance)) {
      return Rival.of(values.stream().map(value -> ((Number) value).intValue()).toList());
    }
    return Rival.NONE;
  }

  /** A quote may have been stored by a reader that left character references undecoded. */
  private static Stream<Match> stored(Anchor anchor, Search search) {
    String text = search.page().text();
    String decoded = unescaped(anchor.quote());
    boolean isDecodedNow =
        !decoded.equals(anchor.quote()) && !text.contains(anchor.quote()) && text.contains(decoded);
    if (!isDecodedNow || !search.isApproximate()) {
      return new QuoteSearch(search, anchor).find();
    }
    Anchor asRead = new Anchor(unescaped(anchor.prefix()), decoded, unescaped(anchor.suffix()));
    return new QuoteSearch(search, asRead)
        .find()
        .map(
            match ->
                Match.changed(match.span(), match.similarity()).withEvidence(match.evidence()));
  }

  private static String unescaped(String text) {
    return text.contains("&") ? Parser.unescapeEntities(text, true) : text;
  }

  private static Span printedAround(Page page, int offset) {
    return page.printedPage(page.pageNumberAt(offset).orElse(0)).orElse(page.whole());
  }

  private static String required(Locator locator, String field, Search search) {
    if (locator.string(field).isEmpty()) {
      throw new BadInputException(
          locator.type() + " needs some text in the field \"" + field + "\"");
    }
    return optional(locator, field, search);
  }

  private static String optional(Locator locator, String field, Search search) {
    String value = locator.string(field, "");
    search.limits().check(Limit.QUOTE_LENGTH, value.length(), "the field \"" + field + "\"");
    return value;
  }
}
