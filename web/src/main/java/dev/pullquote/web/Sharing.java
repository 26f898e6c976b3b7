package dev.pullquote.web;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Span;
import dev.pullquote.api.internal.Spaces;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.Share;
import dev.pullquote.core.internal.SelectorTrees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers the script: share links for a selection, the reader's events, and stored selectors. */
final class Sharing {
  /**
   * The context sent back so that the script finds a passage in a page that scripts have changed.
   */
  private static final int CONTEXT = 48;

  private final Pullquote pullquote;
  private final WebHandler.Permalinks permalinks;

  private record Offer(Share share, boolean verified, @Nullable String permalink) {}

  Sharing(Pullquote pullquote, WebHandler.Permalinks permalinks) {
    this.pullquote = pullquote;
    this.permalinks = permalinks;
  }

  WebResponse share(Site site, Locator request) throws IOException {
    Map<String, @Nullable Object> reply = new LinkedHashMap<>();
    List<Object> sharers = new ArrayList<>();
    offer(site, request)
        .ifPresent(
            offer -> {
              Share share = offer.share();
              reply.put("text", share.quote().text());
              reply.put("link", share.quote().link());
              reply.put("precision", share.link().precision().name().toLowerCase(Locale.ROOT));
              reply.put("permalink", offer.permalink());
              reply.put("verified", offer.verified());
              share
                  .buttons()
                  .forEach((name, html) -> sharers.add(Map.of("name", name, "html", html)));
            });
    reply.put("sharers", sharers);
    return WebResponse.json(200, reply);
  }

  /** The event brings its selection again, which is what keeps the server free of sessions. */
  WebResponse event(Site site, Locator request) throws IOException {
    Consumer<Share> fire =
        switch (request.string("event")) {
          case "open" -> Share::open;
          case "close" -> Share::close;
          case "share" ->
              share -> {
                if (share.choose(request.string("sharer")).isEmpty()) {
                  throw new BadInputException("the field \"sharer\" names no active sharer");
                }
              };
          default ->
              throw new BadInputException("the field \"event\" must be open, close or share");
        };
    offer(site, request).map(Offer::share).ifPresent(fire);
    return WebResponse.empty(204);
  }

  WebResponse resolve(Site site, Locator request) throws IOException {
    if (!(request.properties().get("passages") instanceof List<?> passages)) {
      throw new BadInputException("the request needs the field \"passages\" to be a list");
    }
    List<List<Locator>> selectors = passages.stream().map(SelectorTrees::onePassage).toList();
    pullquote
        .limits()
        .check(Limit.SELECTORS, selectors.stream().mapToLong(List::size).sum(), "the request");
    Page page = site.page(Address.parse(request.string("path")));
    // Each passage has its own time for selectors, so the request needs a bound of its own.
    Deadline deadline = new Deadline(pullquote.limits());
    List<Object> results = new ArrayList<>();
    for (List<Locator> passage : selectors) {
      deadline.check();
      results.add(resolved(page, pullquote.resolve(page, passage)));
    }
    return WebResponse.json(200, Map.of("results", results));
  }

  private static Map<String, Object> resolved(Page page, Resolution found) {
    Map<String, Object> reply = new LinkedHashMap<>();
    reply.put("status", found.status().name().toLowerCase(Locale.ROOT));
    found
        .span()
        .ifPresent(
            span -> {
              reply.put("confidence", found.confidence());
              reply.put("start", page.toCodePoints(span.start()));
              reply.put("exact", page.text(span));
              reply.put(
                  "prefix",
                  page.text().substring(Math.max(0, span.start() - CONTEXT), span.start()));
              reply.put(
                  "suffix",
                  page.text()
                      .substring(span.end(), Math.min(page.text().length(), span.end() + CONTEXT)));
            });
    return reply;
  }

  private Optional<Offer> offer(Site site, Locator request) throws IOException {
    Address address = Address.parse(request.string("path"));
    List<Locator> selectors = SelectorTrees.onePassage(request.properties().get("selectors"));
    Page own = site.page(address);
    Page page = request.has("url") ? own.withUrl(request.string("url")) : own;
    Resolution found = pullquote.resolve(page, selectors);
    Optional<Span> span =
        found
            .span()
            .filter(
                passage ->
                    found.status() == Resolution.Status.EXACT
                        && !page.renderedText(passage).isBlank());
    Optional<Offer> offer =
        span.isPresent()
            ? pullquote.share(page, span.get()).map(share -> verified(site, address, page, share))
            : unverified(page, request, selectors)
                .map(share -> new Offer(share.withQuote(share.quote().unverified()), false, null));
    return request.has("text") ? offer.map(made -> retold(made, text(request, "text"))) : offer;
  }

  private Offer verified(Site site, Address address, Page page, Share share) {
    if (permalinks == WebHandler.Permalinks.NEVER) {
      return new Offer(share, true, null);
    }
    String permalink =
        site.mount() + Permalink.of(address, page, share.span()).path(Permalink.PAGE);
    boolean always = permalinks == WebHandler.Permalinks.ALWAYS;
    return new Offer(
        always
            ? share.withQuote(share.quote().withLink(permalink))
            : share.withPreviewLink(permalink),
        true,
        permalink);
  }

  /** Shares from a page that is only the selection's lines and the words beside it. */
  private Optional<Share> unverified(Page page, Locator request, List<Locator> selectors) {
    String quoted =
        selectors.stream()
            .map(selector -> selector.string("exact", ""))
            .filter(exact -> !exact.isEmpty())
            .findFirst()
            .orElse("");
    String selected = request.has("rendered") ? text(request, "rendered") : Spaces.collapse(quoted);
    Page.Builder stub = Page.builder().title(page.title());
    page.url().ifPresent(stub::url);
    int start = stub.text(text(request, "before"), Chunk.Kind.TEXT, null).length();
    String[] lines = selected.split("(?<=[\n\t])", -1);
    for (int i = 0; i < lines.length; i++) {
      (i == 0 ? stub : stub.blockEdge()).text(lines[i], Chunk.Kind.TEXT, null);
    }
    int end = stub.length();
    return pullquote.share(
        stub.text(text(request, "after"), Chunk.Kind.TEXT, null).build(), new Span(start, end));
  }

  /** With the text of the script's own transformer, which the page does not vouch for. */
  private static Offer retold(Offer offer, String text) {
    Quote quote = offer.share().quote();
    return text.equals(quote.text())
        ? offer
        : new Offer(
            offer.share().withQuote(quote.withText(text).unverified()),
            offer.verified(),
            offer.permalink());
  }

  private String text(Locator request, String field) {
    String text = request.string(field, "");
    pullquote.limits().check(Limit.QUOTE_LENGTH, text.length(), "the field \"" + field + "\"");
    return text;
  }
}
