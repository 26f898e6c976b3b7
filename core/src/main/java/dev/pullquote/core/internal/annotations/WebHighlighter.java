package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Locator;
import dev.pullquote.text.Locators;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** web-highlighter's sources. It counts the elements of a name from 0, and the root below that. */
final class WebHighlighter implements ToolForm {
  @Override
  public List<List<Locator>> passagesOf(Map<?, ?> record) {
    if (!(record.get("startMeta") instanceof Map<?, ?> start)
        || !(record.get("endMeta") instanceof Map<?, ?> end)) {
      return List.of();
    }
    Locator range =
        Locator.of("RangeSelector")
            .with("startSelector", pointOf(start))
            .with("endSelector", pointOf(end));
    return ToolForm.onePassage(ToolForm.quoteOf(record, record.get("text")), Stream.of(range));
  }

  @Override
  public void renew(Map<Object, @Nullable Object> record, NewPlace place) {
    place.paths().putWebHighlighter(record);
    place.renewWords(record, record, "text");
  }

  private static Locator pointOf(Map<?, ?> meta) {
    long index = meta.get("parentIndex") instanceof Number number ? number.longValue() : -1;
    String tag = String.valueOf(meta.get("parentTagName")).toLowerCase(Locale.ROOT);
    Object offset = Objects.requireNonNullElse(meta.get("textOffset"), 0);
    return Locator.of("XPathSelector")
        .with("value", index < 0 ? "/html/body" : "(//" + tag + ")[" + (index + 1) + "]")
        .refinedBy(Locator.of(Locators.POSITION).with("start", offset).with("end", offset));
  }
}
