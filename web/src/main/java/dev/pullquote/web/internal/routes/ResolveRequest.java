package dev.pullquote.web.internal.routes;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.web.internal.pages.Address;
import java.util.List;

/** Stored passages of one page, each with its selectors. */
record ResolveRequest(List<List<Locator>> passages, Address address) {
  static ResolveRequest of(JsonObject json, Limits limits) {
    List<List<Locator>> passages = json.list("passages").stream().map(SelectorJson::of).toList();
    limits.check(Limit.SELECTORS, passages.stream().mapToLong(List::size).sum(), "the request");
    return new ResolveRequest(passages, Address.parse(json.string("path")));
  }
}
