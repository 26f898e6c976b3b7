package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.io.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Zotero's items. Their position is JSON inside JSON: a W3C selector, or rectangles in a PDF. */
final class Zotero implements ToolForm {
  @Override
  public List<List<Locator>> passagesOf(Map<?, ?> record) {
    Object given = record.get("annotationPosition");
    Object position = given instanceof String json ? Json.read(json, Limits.defaults()) : given;
    Stream<Locator> place = Stream.empty();
    if (position instanceof Map<?, ?> selector && selector.containsKey("type")) {
      place = Stream.of(SelectorTrees.locator(selector));
    } else if (position instanceof Map<?, ?> area
        && area.get("pageIndex") instanceof Number index) {
      place = Stream.of(Locator.of("PageSelector").with("index", index));
    }
    return ToolForm.onePassage(ToolForm.quoteOf(record, record.get("annotationText")), place);
  }

  @Override
  public void renew(Map<Object, @Nullable Object> record, NewPlace place) {
    throw new NewPlace.NotRenewable(
        "Zotero's position and sort index can be made only by its own reader");
  }
}
