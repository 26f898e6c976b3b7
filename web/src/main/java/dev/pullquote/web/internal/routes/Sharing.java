package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.Share;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebResponse;
import dev.pullquote.web.internal.pages.Address;
import dev.pullquote.web.internal.permalinks.Permalink;
import dev.pullquote.web.internal.script.SiteDescription;
import java.io.IOException;
import java.security.Principal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Answers the script: share links for a selection, the reader's events, and stored selectors. */
public final class Sharing {
  /**
   * The context sent back so that the script finds a passage in a page that scripts have changed.
   */
  private static final int CONTEXT = 48;

  private final Pullquote pullquote;
  private final SiteSettings settings;
  private final boolean takesScriptsLinks;

  private record Offer(Share share, boolean verified, @Nullable String permalink) {}

  public Sharing(Pullquote pullquote, SiteSettings settings) {
    this.pullquote = pullquote;
    this.settings = settings;
    takesScriptsLinks = !SiteDescription.hasOtherLinks(pullquote);
  }

  WebResponse share(Site site, ShareRequest request) throws IOException {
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

  WebResponse event(Site site, EventRequest request) throws IOException {
    Consumer<Share> fire =
        switch (request.kind()) {
          case OPEN -> Share::open;
          case CLOSE -> Share::close;
          case SHARE ->
              share -> {
                if (share.choose(request.sharer()).isEmpty()) {
                  throw new BadInputException("the field \"sharer\" names no active sharer");
                }
                settings.observer().shared(request.sharer());
              };
        };
    trustedOffer(site, request.selection()).map(Offer::share).ifPresent(fire);
    return WebResponse.empty(204);
  }

  WebResponse act(Site site, ShareRequest request, String sharer, Optional<Principal> reader)
      throws IOException {
    Share share =
        trustedOffer(site, request)
            .orElseThrow(() -> new BadInputException("there is nothing to share"))
            .share();
    try {
      String message = share.act(sharer, reader);
      settings.observer().shared(sharer);
      return WebResponse.json(200, Map.of("message", message));
    } catch (IOException e) {
      LoggerFactory.getLogger(WebHandler.class).warn("Sharer {} failed", sharer, e);
      return WebResponse.error(502, "the passage could not be shared");
    }
  }

  /** A share that only the observer is told of, without its words. */
  WebResponse count(String sharer) {
    if (pullquote.plugins(Sharer.class).stream().noneMatch(known -> known.name().equals(sharer))) {
      throw new BadInputException("the field \"sharer\" names no sharer");
    }
    settings.observer().shared(sharer);
    return WebResponse.empty(204);
  }

  WebResponse resolve(Site site, ResolveRequest request) throws IOException {
    Page page = site.page(request.address());
    // Each passage has its own time for selectors, so the request needs a bound of its own.
    Deadline deadline = new Deadline(pullquote.limits());
    List<Object> results = new ArrayList<>();
    for (List<Locator> passage : request.passages()) {
      deadline.check();
      results.add(resolved(page, pullquote.resolve(page, passage)));
    }
    return WebResponse.json(200, Map.of("results", results));
  }

  /** With the page's very characters, by which the script finds the passage. */
  private Map<String, Object> resolved(Page page, Resolution found) {
    Map<String, Object> reply = new Replies(pullquote, page).resolved(found, false);
    found
        .span()
        .ifPresent(
            span -> {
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

  private Optional<Offer> offer(Site site, ShareRequest request) throws IOException {
    Page own = request.link() == null ? site.page(request.address()) : pageOrStub(site, request);
    String shared = request.link() != null ? request.link() : request.url();

    Page page =
        own.withUrl(
            shared != null
                ? shared
                : pullquote
                    .configuration()
                    .tracking()
                    .removeFrom(site.origin() + request.address()));
    Resolution found = pullquote.resolve(page, request.selectors());
    Optional<Span> span =
        found
            .span()
            .filter(
                passage ->
                    found.status() == Resolution.Status.EXACT
                        && !page.renderedText(passage).isBlank());
    Optional<Offer> offer;
    if (span.isPresent()) {
      offer =
          pullquote
              .share(page, span.get())
              .map(share -> verified(site, request, page, linked(share, request)));
    } else {
      offer =
          unverified(page, request)
              .map(share -> linked(share, request))
              .map(share -> new Offer(share.withSelected(Quote::unverified), false, null));
    }
    if (!linksToPage(site, request)) {
      offer =
          offer.map(
              made ->
                  new Offer(
                      made.share().withSelected(Quote::unverified),
                      made.verified(),
                      made.permalink()));
    }
    if (!request.language().isEmpty()) {
      offer = offer.map(made -> inLanguage(made, request.language()));
    }
    String text = request.text();
    return text != null ? offer.map(made -> retold(made, text)) : offer;
  }

  /** A visitor can send any link, and hooks and sharers would be told that it is verified. */
  private Optional<Offer> trustedOffer(Site site, ShareRequest request) throws IOException {
    if (!linksToPage(site, request)) {
      throw new BadInputException(
          "the link is not to the page at " + request.address().encodedPath());
    }
    return offer(site, request);
  }

  /** At its own address, its canonical one or the facade's reference URL, with any query. */
  private boolean linksToPage(Site site, ShareRequest request) {
    String link = request.link() != null ? request.link() : request.url();
    if (link == null) {
      return true;
    }
    Address address = request.address();
    List<String> addresses = new ArrayList<>(site.addressesOf(address));
    settings.allowedOrigins().forEach(origin -> addresses.add(origin + address));
    pullquote.configuration().referenceUrl().ifPresent(addresses::add);
    return addresses.stream().map(Sharing::documentOf).anyMatch(documentOf(link)::equals);
  }

  private static String documentOf(String url) {
    return Percent.decode(Urls.require(url).split("[?#]", 2)[0]);
  }

  /** A script that brings its own link does not need the server to have the page. */
  private static Page pageOrStub(Site site, ShareRequest request) {
    return site.findQuietly(request.address())
        .orElseGet(() -> Page.builder().title(request.title()).build());
  }

  /** The browser has seen the page as it is shown, so its link is the better one. */
  private Share linked(Share share, ShareRequest request) {
    String link = request.link();
    if (link != null && takesScriptsLinks) {
      return share.withSelected(quote -> quote.withLink(link));
    }
    return share;
  }

  private Offer verified(Site site, ShareRequest request, Page page, Share share) {
    // A permalink holds nothing that the shared address leaves out, such as a token in the query.
    String shared = Urls.withoutFragment(share.link().url());
    String path = shared.substring(Site.originOf(shared).length());
    boolean isOwn =
        Site.originOf(shared).equals(site.origin())
            || Percent.decode(path.split("\\?", 2)[0]).equals(request.address().path());
    Optional<Address> address = isOwn ? Address.tryParse(path) : Optional.empty();
    if (settings.permalinks() == WebHandler.Permalinks.NEVER || address.isEmpty()) {
      return new Offer(share, true, null);
    }
    String permalink =
        site.mount()
            + Permalink.of(pullquote, address.get(), page, share.span()).path(Permalink.PAGE);
    boolean always = settings.permalinks() == WebHandler.Permalinks.ALWAYS;
    return new Offer(
        always
            ? share.withSelected(quote -> quote.withLink(permalink))
            : share.withPreviewLink(permalink),
        true,
        permalink);
  }

  /** Shares from a page that is only the selection's lines and the words beside it. */
  private Optional<Share> unverified(Page page, ShareRequest request) {
    String quoted =
        request.selectors().stream()
            .map(selector -> selector.string("exact", ""))
            .filter(exact -> !exact.isEmpty())
            .findFirst()
            .orElse("");
    String selected = request.rendered() != null ? request.rendered() : Spaces.collapse(quoted);
    Page.Builder stub = Page.builder().title(page.title()).language(page.language());
    page.url().ifPresent(stub::url);
    int start = stub.text(request.before(), Chunk.Kind.TEXT, null).length();
    String[] lines = selected.split("(?<=[\n\t])", -1);
    for (int i = 0; i < lines.length; i++) {
      (i == 0 ? stub : stub.blockEdge()).text(lines[i], Chunk.Kind.TEXT, null);
    }
    int end = stub.length();
    return pullquote.share(
        stub.text(request.after(), Chunk.Kind.TEXT, null).build(), new Span(start, end));
  }

  /** A part of a page may be in another language than the whole. */
  private static Offer inLanguage(Offer offer, String language) {
    Quote quote = offer.share().quote();
    if (language.equals(quote.language())) {
      return offer;
    }
    return new Offer(
        offer.share().withQuote(quote.withLanguage(language)), offer.verified(), offer.permalink());
  }

  /** With the text of the script's own transformer, which the page does not vouch for. */
  private static Offer retold(Offer offer, String text) {
    Quote quote = offer.share().quote();
    if (text.equals(quote.text())) {
      return offer;
    }
    return new Offer(
        offer.share().withQuote(quote.withText(text).unverified()),
        offer.verified(),
        offer.permalink());
  }
}
