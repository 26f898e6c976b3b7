package dev.pullquote.web.internal.routes;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.pages.Address;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reader's selection.
 *
 * @param url the address to link to, or null for the page's
 * @param link the link that the script has made from the live page, or null
 * @param title the live page's title
 * @param language the selection's, or the empty string
 * @param text what the script's own transformer made of the selection, or null
 * @param rendered the selection as the browser shows it, for when the server's page lacks it
 * @param before the word that it starts in or follows
 * @param after the word that it ends in or precedes
 */
record ShareRequest(
    Address address,
    List<Locator> selectors,
    @Nullable String url,
    @Nullable String link,
    String title,
    String language,
    @Nullable String text,
    @Nullable String rendered,
    String before,
    String after) {
  static ShareRequest of(JsonObject json, Limits limits) {
    return new ShareRequest(
        Address.parse(json.string("path")),
        SelectorJson.of(json.get("selectors")),
        json.optionalString("url"),
        link(text(json, "link", limits)),
        Objects.toString(text(json, "title", limits), ""),
        Objects.toString(text(json, "language", limits), ""),
        text(json, "text", limits),
        text(json, "rendered", limits),
        Objects.toString(text(json, "before", limits), ""),
        Objects.toString(text(json, "after", limits), ""));
  }

  /** It comes from a visitor, so it is made a plain http or https URL. */
  private static @Nullable String link(@Nullable String given) {
    if (given == null) {
      return null;
    }
    String address = Urls.require(given);

    return Urls.directivesIn(given)
        .filter(unused -> given.contains("#"))
        .map(directives -> Urls.withDirectives(address, Urls.legalize(directives)))
        .orElse(address);
  }

  private static @Nullable String text(JsonObject json, String field, Limits limits) {
    String text = json.optionalString(field);
    limits.check(
        Limit.QUOTE_LENGTH, text == null ? 0 : text.length(), "the field \"" + field + "\"");
    return text;
  }
}
