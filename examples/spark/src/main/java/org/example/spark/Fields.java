package org.example.spark;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Resolution;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A result under the names that {@code pullquote batch} gives it. Offsets count code points. */
final class Fields {
  private static final int MAX_CANDIDATES = 1000;

  private Fields() {}

  /** Truncated says that the crawler stopped before the page's end. */
  static Map<String, Object> of(Resolution found, boolean truncated) {
    Page page = found.page();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("status", nameOf(found.status()));
    found
        .span()
        .ifPresent(
            span -> {
              fields.putAll(offsets(page, span));
              fields.put("text", found.text().orElseThrow());
              fields.put(
                  "confidence",
                  BigDecimal.valueOf((long) (found.confidence() * 1000), 3).stripTrailingZeros());
              fields.put("decidedBy", typeOf(found.decidedBy().orElseThrow()));
              page.pageNumberAt(span.start()).ifPresent(number -> fields.put("pageNumber", number));
            });
    if (found.status() == Resolution.Status.AMBIGUOUS) {
      fields.put("count", found.candidates().size());
      fields.put(
          "candidates",
          found.candidates().stream()
              .limit(MAX_CANDIDATES)
              .map(span -> offsets(page, span))
              .toList());
    } else if (found.status() == Resolution.Status.GONE && truncated) {
      fields.put("warning", "the crawl has only the start of the page");
    }
    if (!found.skipped().isEmpty()) {
      fields.put("skipped", found.skipped().stream().map(Fields::typeOf).toList());
    }
    found.warning().ifPresent(warning -> fields.put("warning", warning));
    if (found.fidelity().isPresent()) {
      fields.put("fidelity", nameOf(found.fidelity().get()));
      fields.put("differences", found.differences().stream().map(each -> of(page, each)).toList());
    }
    return fields;
  }

  private static Map<String, Object> of(Page page, Difference difference) {
    Map<String, Object> fields = offsets(page, difference.span());
    fields.put("kind", nameOf(difference.kind()));
    fields.put("quote", difference.quote());
    fields.put("source", difference.source());
    return fields;
  }

  private static Map<String, Object> offsets(Page page, Span span) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("start", page.toCodePoints(span.start()));
    fields.put("end", page.toCodePoints(span.end()));
    return fields;
  }

  private static String nameOf(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String typeOf(Locator locator) {
    return locator.type().isEmpty() ? "untyped" : locator.type();
  }
}
