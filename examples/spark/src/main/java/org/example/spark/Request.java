package org.example.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.text.Urls;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line: {@code url} with {@code selectors} or a {@code quote}, or a whole annotation.
 *
 * @param bodies an annotation's, which are passed through
 * @param address the page's, without a fragment
 * @param passages the selectors of each passage; none for a quote
 * @param error why the line cannot be answered, or null
 */
record Request(
    @Nullable Object id,
    List<Object> bodies,
    String address,
    @Nullable String quote,
    List<List<Locator>> passages,
    @Nullable String error) {
  private static final int EXCERPT = 80;

  static Request of(byte[] line) {
    Object id = null;
    List<Object> bodies = List.of();
    try {
      String text = decode(line);
      JsonObject json = JsonObject.parse(text, Limits.defaults());
      id = json.get("id");
      bodies =
          Annotations.read(text).list().stream().flatMap(each -> each.bodies().stream()).toList();
      // Annotator.js keeps a quote beside its ranges.
      boolean isQuote = json.has("quote") && !json.has("ranges");
      List<List<Locator>> passages;
      if (isQuote) {
        passages = List.of();
      } else if (json.has("selectors")) {
        passages = SelectorJson.readAll(Json.write(json.get("selectors")), Limits.defaults());
      } else {
        passages = SelectorJson.readAll(text, Limits.defaults());
      }
      return new Request(
          id,
          bodies,
          Urls.withoutFragment(Urls.require(url(json, passages))),
          isQuote ? json.string("quote") : null,
          passages,
          null);
    } catch (BadInputException e) {
      String excerpt = new String(line, 0, Math.min(line.length, EXCERPT), UTF_8);
      // An address that no page has, and that spreads bad lines over the tasks.
      return new Request(
          id,
          bodies,
          "line:" + Arrays.hashCode(line),
          null,
          List.of(),
          e.getMessage() + (id == null ? ", in the line that starts " + excerpt : ""));
    }
  }

  /** Files are split at line-feed bytes, which rules UTF-16 out. Its zero bytes give it away. */
  private static String decode(byte[] line) {
    String text = new String(line, UTF_8);
    if (text.indexOf(0) >= 0 || !Arrays.equals(text.getBytes(UTF_8), line)) {
      throw new BadInputException("the file is not in UTF-8; save it as that");
    }
    return text;
  }

  private static String url(JsonObject json, List<List<Locator>> passages) {
    if (json.has("url") || json.has("uri") || passages.isEmpty()) {
      return json.string(!json.has("url") && json.has("uri") ? "uri" : "url");
    }
    return passages.get(0).get(0).source().orElseGet(() -> json.string("url"));
  }
}
