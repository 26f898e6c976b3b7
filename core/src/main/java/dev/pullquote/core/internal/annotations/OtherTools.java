package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.text.Locators;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and renews the records of tools that do not write W3C selectors. */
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
    selectors.replaceAll(selector -> withOriginal(selector, record));
    return selectors.isEmpty() ? Optional.empty() : Optional.of(Map.of("selector", selectors));
  }

  /** These records keep the words first annotated in a field of their own. */
  static Object withOriginal(Object selector, Map<?, ?> record) {
    Object original = record.get(NewPlace.ORIGINAL);
    if (original == null || !(selector instanceof Map<?, ?> quote) || !quote.containsKey("exact")) {
      return selector;
    }
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(quote);
    copy.put(NewPlace.ORIGINAL, original);
    return copy;
  }

  /** Puts a passage's new place into one of these records. */
  static void renew(Map<Object, @Nullable Object> record, NewPlace place) {
    if (record.containsKey("startMeta")) {
      place.paths().putWebHighlighter(record);
      renewWords(record, "text", place);
    } else if (record.get("text") instanceof Map<?, ?> text) {
      renewReadium(record, text, place);
    } else {
      throw new NewPlace.NotRenewable(
          "Zotero's position and sort index can be made only by its own reader");
    }
  }

  /** Puts it into a record of Annotator.js that has one range. */
  static void renewAnnotator(Map<Object, @Nullable Object> record, Map<?, ?> old, NewPlace place) {
    Map<Object, @Nullable Object> range = new LinkedHashMap<>(old);
    place.paths().putAnnotator(range);
    record.put("ranges", record.get("ranges") instanceof List ? List.of(range) : range);
    renewWords(record, "quote", place);
  }

  private static void renewWords(
      Map<Object, @Nullable Object> record, String field, NewPlace place) {
    place.keepOriginal(record, record.get(field));
    record.put(field, place.quote().string("exact"));
  }

  private static void renewReadium(
      Map<Object, @Nullable Object> record, Map<?, ?> old, NewPlace place) {
    if (record.get("locations") instanceof Map<?, ?> stored) {
      Map<Object, @Nullable Object> locations = new LinkedHashMap<>(stored);
      locations.replaceAll(
          (name, value) ->
              switch (String.valueOf(name)) {
                case "cssSelector" -> place.paths().css();
                case "progression" -> place.progression();
                default ->
                    throw new NewPlace.NotRenewable("its " + name + " can be made only by Readium");
              });
      record.put("locations", locations);
    }
    place.keepOriginal(record, old.get("highlight"));
    Map<Object, @Nullable Object> text = new LinkedHashMap<>(old);
    text.put("before", place.quote().string("prefix", ""));
    text.put("highlight", place.quote().string("exact"));
    text.put("after", place.quote().string("suffix", ""));
    record.put("text", text);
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
            ? Json.read(json, Limits.defaults())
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
