package dev.pullquote.core.internal.annotations;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Locator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Annotator.js's annotations. It joins the quotes of several ranges, so only a single one has
 * words.
 */
final class AnnotatorJs implements ToolForm {
  @Override
  public List<List<Locator>> passagesOf(Map<?, ?> record) {
    boolean hasOwn = record.get("selector") != null || record.get("selectors") != null;
    List<Locator> ranges = hasOwn ? List.of() : SelectorTrees.locators(record.get("ranges"));
    if (ranges.size() == 1) {
      return ToolForm.onePassage(ranges.stream(), ToolForm.quoteOf(record, record.get("quote")));
    }
    return ranges.stream().map(List::of).toList();
  }

  @Override
  public void renew(Map<Object, @Nullable Object> record, NewPlace place) {
    Object old = record.get("ranges");
    Map<Object, @Nullable Object> range =
        new LinkedHashMap<>(
            (Map<?, ?>) requireNonNull(old instanceof List<?> list ? list.get(0) : old));
    place.paths().putAnnotator(range);
    record.put("ranges", old instanceof List ? List.of(range) : range);
    place.renewWords(record, record, "quote");
  }
}
