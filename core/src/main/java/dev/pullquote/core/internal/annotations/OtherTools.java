package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.internal.json.JsonTrees;
import dev.pullquote.text.Locators;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the records of tools that do not write W3C selectors. */
final class OtherTools {
  private OtherTools() {}

  /** The record as a W3C target, if it is of one of these tools. */
  static Optional<Map<String, Object>> asTarget(Map<?, ?> record) {
    List<Object> selectors = new ArrayList<>();
    if (record.get("locations") instanceof Map<?, ?>
        || (record.containsKey("href") && record.get("text") instanceof Map)) {
      readium(record, selectors);
    } else if (record.containsKey("annotationPosition") || record.containsKey("annotationText")) {
      zotero(record, selectors);
    } else if (record.get("startMeta") instanceof Map<?, ?> start
        && record.get("endMeta") instanceof Map<?, ?> end) {
      quote(record.get("text"), "", "", selectors);
      selectors.add(
          Map.of(
              "type", "RangeSelector", "startSelector", point(start), "endSelector", point(end)));
    }
    return selectors.isEmpty() ? Optional.empty() : Optional.of(Map.of("selector", selectors));
  }

  /** Puts a passage's words into one of these records. They outrank its other, older fields. */
  static void update(Map<Object, @Nullable Object> record, List<Locator> fresh) {
    Locator quote = ofType(fresh, "TextQuoteSelector").orElse(null);
    if (quote == null) {
      return;
    } else if (record.get("text") instanceof Map<?, ?> old) {
      Map<Object, @Nullable Object> text = new LinkedHashMap<>(old);
      text.put("before", quote.string("prefix", ""));
      text.put("highlight", quote.string("exact"));
      text.put("after", quote.string("suffix", ""));
      record.put("text", text);
    } else if (record.containsKey("startMeta")) {
      record.put("text", quote.string("exact"));
    } else if (record.containsKey("annotationText")) {
      record.put("annotationText", quote.string("exact"));
    }
  }

  /**
   * One of Annotator.js's ranges where its passage now is. The record that it is alone in gets the
   * words.
   */
  static Object updatedRange(
      Object range, List<Locator> fresh, Map<Object, @Nullable Object> record) {
    ofType(fresh, "TextQuoteSelector")
        .filter(quote -> record.containsKey("quote"))
        .ifPresent(quote -> record.put("quote", quote.string("exact")));
    Locator ends =
        ofType(fresh, "RangeSelector").filter(found -> found.has("startSelector")).orElse(null);
    if (ends == null || !(range instanceof Map<?, ?> old)) {
      return range;
    }
    Map<Object, @Nullable Object> updated = new LinkedHashMap<>(old);
    for (String side : List.of("start", "end")) {
      Locator end = ends.locator(side + "Selector");
      updated.put(side, end.string("value").replaceFirst("^/html(?:\\[1])?/body(?:\\[1])?", ""));
      updated.put(
          side + "Offset",
          end.refinements().isEmpty() ? 0L : end.refinements().get(0).offset("start"));
    }
    return updated;
  }

  private static Optional<Locator> ofType(List<Locator> selectors, String type) {
    return selectors.stream().filter(selector -> selector.type().equals(type)).findFirst();
  }

  private static void readium(Map<?, ?> locator, List<Object> selectors) {
    if (locator.get("text") instanceof Map<?, ?> text) {
      quote(text.get("highlight"), text.get("before"), text.get("after"), selectors);
    }
    if (locator.get("locations") instanceof Map<?, ?> locations
        && locations.get("cssSelector") instanceof String css) {
      selectors.add(Map.of("type", "CssSelector", "value", css));
    }
  }

  /** The position is JSON inside JSON: a W3C selector for a web page, and rectangles for a PDF. */
  private static void zotero(Map<?, ?> item, List<Object> selectors) {
    quote(item.get("annotationText"), "", "", selectors);
    Object position =
        item.get("annotationPosition") instanceof String json
            ? JsonTrees.parse(json, Limits.defaults())
            : item.get("annotationPosition");
    if (position instanceof Map<?, ?> selector && selector.containsKey("type")) {
      selectors.add(selector);
    } else if (position instanceof Map<?, ?> area
        && area.get("pageIndex") instanceof Number index) {
      selectors.add(Map.of("type", "PageSelector", "index", index));
    }
  }

  /** web-highlighter counts the elements of a name from 0, and gives the root a negative number. */
  private static Map<String, Object> point(Map<?, ?> meta) {
    long index = meta.get("parentIndex") instanceof Number number ? number.longValue() : -1;
    String path =
        index < 0
            ? "/html/body"
            : "(//"
                + String.valueOf(meta.get("parentTagName")).toLowerCase(Locale.ROOT)
                + ")["
                + (index + 1)
                + "]";
    Object offset = Objects.requireNonNullElse(meta.get("textOffset"), 0);
    return Map.of(
        "type",
        "XPathSelector",
        "value",
        path,
        "refinedBy",
        Map.of("type", Locators.POSITION, "start", offset, "end", offset));
  }

  private static void quote(
      @Nullable Object exact,
      @Nullable Object prefix,
      @Nullable Object suffix,
      List<Object> selectors) {
    if (exact instanceof String words && !words.isBlank()) {
      selectors.add(
          Map.of(
              "type",
              "TextQuoteSelector",
              "exact",
              words,
              "prefix",
              Objects.requireNonNullElse(prefix, ""),
              "suffix",
              Objects.requireNonNullElse(suffix, "")));
    }
  }
}
