package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Locator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Readium's locators. */
final class Readium implements ToolForm {
  @Override
  public List<List<Locator>> passagesOf(Map<?, ?> record) {
    if (!record.containsKey("href") && !(record.get("locations") instanceof Map)) {
      return List.of();
    }
    Map<?, ?> text = partOf(record, "text");
    return ToolForm.onePassage(
        ToolForm.quoteOf(record, text.get("highlight"))
            .map(
                quote ->
                    quote.with("prefix", text.get("before")).with("suffix", text.get("after"))),
        Stream.ofNullable(partOf(record, "locations").get("cssSelector"))
            .map(css -> Locator.of("CssSelector").with("value", css)));
  }

  @Override
  public void renew(Map<Object, @Nullable Object> record, NewPlace place) {
    Map<Object, @Nullable Object> locations = partOf(record, "locations");
    locations.replaceAll(
        (name, value) ->
            switch (String.valueOf(name)) {
              case "cssSelector" -> place.paths().css();
              case "progression" -> place.progression();
              default ->
                  throw new NewPlace.NotRenewable("its " + name + " can be made only by Readium");
            });
    record.replace("locations", locations);
    Map<Object, @Nullable Object> text = partOf(record, "text");
    place.renewWords(record, text, "highlight");
    text.put("before", place.quote().string("prefix", ""));
    text.put("after", place.quote().string("suffix", ""));
    record.put("text", text);
    place.chapter().ifPresent(href -> record.replace("href", href));
  }

  private static Map<Object, @Nullable Object> partOf(Map<?, ?> record, String name) {
    return new LinkedHashMap<>(record.get(name) instanceof Map<?, ?> part ? part : Map.of());
  }
}
