package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.core.internal.plugins.Registry;
import dev.pullquote.core.io.Json;
import dev.pullquote.text.Locators;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a stored passage is now. It writes that in the form of each stored selector. For one
 * thread.
 */
public final class NewPlace {
  /** The property that keeps the words which were first annotated. */
  public static final String ORIGINAL = "originalExact";

  static final String QUOTE = "TextQuoteSelector";

  /** A record cannot be renewed so that its tool still reads it. The message says why. */
  public static final class NotRenewable extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotRenewable(String reason) {
      super(reason);
    }
  }

  private final Search search;
  private final Span span;
  private final boolean isChanged;
  private final List<Selector> selectors;
  private final @Nullable String root;
  private final Map<String, Optional<Locator>> described = new HashMap<>();

  /**
   * The passage is a span of the search's page.
   *
   * @param root a CSS selector for the element that a tool's paths start at, or null
   */
  public NewPlace(
      Search search,
      Span span,
      boolean isChanged,
      List<Selector> selectors,
      @Nullable String root) {
    this.search = search;
    this.span = span;
    this.isChanged = isChanged;
    this.selectors = selectors;
    this.root = root;
  }

  /** The first of some selectors, or of their refinements, that has words. */
  public static Optional<Locator> quoteIn(List<Locator> selectors) {
    return selectors.stream()
        .flatMap(
            each ->
                each.properties().get("exact") instanceof String
                    ? Stream.of(each)
                    : quoteIn(each.refinements()).stream())
        .findFirst();
  }

  /** The words that a quote had when it was first stored. */
  public static String originalOf(Locator quote) {
    return quote.string(ORIGINAL, quote.string("exact"));
  }

  /** The selectors of one passage, one or a list, as JSON. Those that nothing reads are kept. */
  Object renewed(Object stored) {
    List<?> all = stored instanceof List<?> list ? list : List.of(stored);
    // Hypothesis counts UTF-16 units, where the standard has code points.
    boolean countsUnits =
        all.stream()
            .anyMatch(each -> each instanceof Map<?, ?> map && map.containsKey("startContainer"));
    List<Object> renewed = new ArrayList<>();
    for (Object each : all) {
      boolean isRead = each instanceof Map && search.supports(SelectorTrees.locator(each));
      if (each instanceof Map<?, ?> times && "MediaTimeSelector".equals(times.get("type"))) {
        renewed.add(withTimes(times));
      } else {
        renewed.add(isRead ? renewed((Map<?, ?>) each, countsUnits) : each);
      }
    }
    if (isChanged && !Json.write(renewed).contains(ORIGINAL)) {
      throw new NotRenewable(
          "its words have changed, and it has no " + QUOTE + " to keep the old ones in");
    }
    return stored instanceof List ? renewed : renewed.get(0);
  }

  private Map<Object, @Nullable Object> renewed(Map<?, ?> stored, boolean countsUnits) {
    Map<Object, @Nullable Object> fresh = new LinkedHashMap<>(stored);
    if (stored.containsKey("startContainer")) {
      paths().putHypothesis(fresh);
    } else if (!stored.containsKey("type")) {
      paths().putAnnotator(fresh);
    } else if (countsUnits && Locators.POSITION.equals(stored.get("type"))) {
      long origin = file().start();
      fresh.putAll(Map.of("start", span.start() - origin, "end", span.end() - origin));
    } else if (QUOTE.equals(stored.get("type")) && !stored.containsKey("refinedBy")) {
      keepOriginal(fresh, stored.get("exact"));
      fresh.keySet().removeAll(Set.of("prefix", "suffix", Locators.RIVAL));
      fresh.putAll(treeOf(quote()));
    } else if (Locators.pageNumberIn(SelectorTrees.locator(stored)).isPresent()) {
      fresh.put(
          "value",
          "page=" + page().pageNumberAt(span.start()).orElseThrow(() -> cannotRenew("page")));
    } else {
      putDescription(fresh);
    }
    return fresh;
  }

  /** Hypothesis's, in seconds. */
  private Map<Object, @Nullable Object> withTimes(Map<?, ?> stored) {
    Map<Object, @Nullable Object> fresh = new LinkedHashMap<>(stored);
    Map<String, Object> location = page().locationOf(span);
    if (location.containsKey("time")) {
      fresh.put("start", location.get("time"));
      fresh.put("end", location.get("endTime"));
    }
    return fresh;
  }

  /** By whichever plugin writes a selector of the same kind. */
  private void putDescription(Map<Object, @Nullable Object> selector) {
    Locator stored = SelectorTrees.locator(selector);
    Object refinement = selector.get("refinedBy");
    Locator description = descriptionLike(stored).orElseThrow(() -> cannotRenew(stored.type()));
    treeOf(description)
        .forEach(
            (name, value) -> {
              if (!name.equals("type")
                  && !name.equals("refinedBy")
                  && !name.equals(Locators.ENGINES)) {
                selector.put(name, value);
              }
            });
    if (stored.has("label")
        && !Objects.equals(
            stored.properties().get("index"), description.properties().get("index"))) {
      // It was the old page's.
      selector.remove("label");
    }
    if (refinement instanceof Map<?, ?> inner && QUOTE.equals(inner.get("type"))) {
      selector.put("refinedBy", renewed(inner, false));
    } else if (refinement != null) {
      Object position = treeOf(description).get("refinedBy");
      if (position == null
          || !(refinement instanceof Map<?, ?> inner
              && Locators.POSITION.equals(inner.get("type")))) {
        throw cannotRenew("refined " + stored.type());
      }
      selector.put("refinedBy", position);
    }
    if (search
        .find(SelectorTrees.locator(selector))
        .noneMatch(match -> match.span().intersection(span).isPresent())) {
      throw cannotRenew(stored.type());
    }
  }

  private Optional<Locator> descriptionLike(Locator stored) {
    return selectors.stream()
        .filter(selector -> Registry.serves(selector, page()))
        .flatMap(
            selector ->
                described
                    .computeIfAbsent(selector.name(), name -> selector.describe(page(), span))
                    .stream())
        .filter(fresh -> kindOf(fresh).equals(kindOf(stored)))
        .findFirst();
  }

  /**
   * Its type, and for a fragment its grammar too: a directive, a CFI, a name before an equals sign,
   * or an id.
   */
  private static String kindOf(Locator selector) {
    String type = selector.type().toLowerCase(Locale.ROOT);
    if (!selector.type().equals(Locators.FRAGMENT)) {
      return type;
    }
    return type
        + selector.string("value", "").replaceFirst("(?s)^#?(?:(:~:|epubcfi|\\w+=))?.*", " $1");
  }

  Locator quote() {
    return descriptionLike(Locator.of(QUOTE)).orElseThrow(() -> cannotRenew(QUOTE));
  }

  /** Keeps the words that are about to be replaced, unless older ones are kept already. */
  void keepOriginal(Map<Object, @Nullable Object> holder, @Nullable Object words) {
    if (isChanged) {
      holder.putIfAbsent(ORIGINAL, words);
    }
  }

  /** Puts the new words into a field of a record, or of a part of it. */
  void renewWords(
      Map<Object, @Nullable Object> record, Map<Object, @Nullable Object> part, String field) {
    keepOriginal(record, part.get(field));
    part.put(field, quote().string("exact"));
  }

  /** How far into its page, or its book's chapter, the passage is, from 0 to 1. */
  BigDecimal progression() {
    Span file = file();
    return BigDecimal.valueOf(10_000L * (span.start() - file.start()) / file.length(), 4);
  }

  /** In a book, the file that the passage is in. */
  Optional<Object> chapter() {
    return Optional.ofNullable(page().locationOf(span).get("chapter"));
  }

  /** The passage's chapter, or else the whole page. */
  private Span file() {
    Predicate<Integer> isInChapter =
        at ->
            Optional.ofNullable(page().locationOf(new Span(at, at + 1)).get("chapter"))
                .equals(chapter());
    return new Span(
        edge(span.start(), -1, isInChapter),
        edge(span.start(), page().text().length(), isInChapter) + 1);
  }

  /** The last offset, from one that is inside towards one that is not, that is still inside. */
  private static int edge(int inside, int outside, Predicate<Integer> isInside) {
    if (Math.abs(outside - inside) <= 1) {
      return inside;
    }
    int middle = (inside + outside) >> 1;
    return isInside.test(middle) ? edge(middle, outside, isInside) : edge(inside, middle, isInside);
  }

  Paths paths() {
    Locator range =
        descriptionLike(Locator.of("RangeSelector")).orElseThrow(() -> cannotRenew("path"));
    return new Paths(search, span, range, root);
  }

  private Page page() {
    return search.page();
  }

  private static Map<?, ?> treeOf(Locator selector) {
    return (Map<?, ?>) ((List<?>) SelectorTrees.trees(List.of(selector))).get(0);
  }

  static NotRenewable cannotRenew(String what) {
    return new NotRenewable(
        "its " + what + " cannot be written anew in the same form for this page");
  }
}
