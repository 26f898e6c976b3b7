package dev.pullquote.web.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.text.Decoding;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.WebResponse;
import dev.pullquote.web.internal.cards.Cards;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.permalinks.Permalink;
import dev.pullquote.web.internal.script.SiteDescription;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Takes each request to its route, and turns a failure into a status and a reason. Thread-safe. */
public final class Router {
  private static final Set<String> POSTS = Set.of("/share", "/event", "/act", "/count", "/resolve");

  private final Pullquote pullquote;
  private final PageCache pages;
  private final SiteSettings settings;
  private final Assets assets = new Assets(this::describe);
  private final Sharing sharing;
  private final Visits visits;

  public Router(Pullquote pullquote, PageCache pages, SiteSettings settings) {
    this.pullquote = pullquote;
    this.pages = pages;
    this.settings = settings;
    sharing = new Sharing(pullquote, settings);
    visits = new Visits(pullquote, settings, new Cards());
  }

  /** Whether answering may wait for a page. */
  public static boolean mayLoadPage(WebRequest request) {
    return !Assets.has(request.path());
  }

  public WebResponse handle(WebRequest request) {
    WebResponse response = answer(request);
    if (!POSTS.contains(request.path()) || settings.allowedOrigins().isEmpty()) {
      return response;
    }
    return (isAllowed(request)
            ? response.with("Access-Control-Allow-Origin", request.header("Origin"))
            : response)
        .with("Vary", "Origin");
  }

  private WebResponse answer(WebRequest request) {
    try {
      return route(request);
    } catch (Refusal e) {
      return refusal(request, e.status, String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      return refusal(
          request, e instanceof LimitException ? 413 : 400, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(WebHandler.class).warn("A request failed", e);
      if (e instanceof IOException) {
        return refusal(request, 502, "the page could not be loaded");
      }
      return refusal(request, 500, "the request failed; the server's log has the cause");
    }
  }

  /** A person who opens an address gets words, and a program JSON. */
  private static WebResponse refusal(WebRequest request, int status, String reason) {
    if (request.method().equals("GET") && request.header("Accept").startsWith("text/html")) {
      return WebResponse.of(
          status, "text/plain; charset=utf-8", ("Sorry: " + reason + ".\n").getBytes(UTF_8));
    }
    return WebResponse.error(status, reason);
  }

  private WebResponse route(WebRequest request) throws IOException {
    String path = request.path();
    boolean posts = POSTS.contains(path);
    if (!posts
        && !Assets.has(path)
        && !path.startsWith(Permalink.PAGE)
        && !path.startsWith(Permalink.CARD)) {
      throw new Refusal(404, "there is nothing at this address");
    } else if (posts && request.method().equals("OPTIONS") && isAllowed(request)) {
      return WebResponse.empty(204)
          .with("Access-Control-Allow-Headers", "Content-Type")
          .with("Access-Control-Allow-Methods", "POST")
          .with("Access-Control-Max-Age", "3600");
    }
    List<String> methods = posts ? List.of("POST") : List.of("GET", "HEAD");
    if (!methods.contains(request.method())) {
      return WebResponse.error(405, "use " + methods.get(0) + " here")
          .with("Allow", String.join(", ", methods));
    } else if (Assets.has(path)) {
      return assets.serve(request);
    }
    Site site = Site.of(request, settings, pages);
    Limits limits = pullquote.limits();
    return switch (path) {
      case "/share" -> sharing.share(site, ShareRequest.of(bodyOf(request), limits));
      case "/event" -> sharing.event(site, EventRequest.of(bodyOf(request), limits));
      case "/act" -> act(site, request);
      case "/count" -> sharing.count(bodyOf(request).string("sharer"));
      case "/resolve" -> sharing.resolve(site, ResolveRequest.of(bodyOf(request), limits));
      default ->
          path.startsWith(Permalink.PAGE) ? visits.page(site, request) : visits.card(site, request);
    };
  }

  private WebResponse act(Site site, WebRequest request) throws IOException {
    // This acts in the reader's name, so another site's page must never set it off.
    String origin = request.header("Origin");
    String relation = request.header("Sec-Fetch-Site");
    boolean isOwn =
        relation.isEmpty()
            ? origin.isEmpty() || origin.equals(site.origin())
            : relation.equals("same-origin");
    if (!isOwn && !isAllowed(request)) {
      throw new Refusal(403, "only this site's pages may share through it");
    }
    JsonObject body = bodyOf(request);
    return sharing.act(
        site, ShareRequest.of(body, pullquote.limits()), body.string("sharer"), request.reader());
  }

  private JsonObject bodyOf(WebRequest request) {
    // Another site's page cannot send this type without the browser asking first.
    if (!request.header("Content-Type").toLowerCase(Locale.ROOT).startsWith("application/json")) {
      throw new Refusal(415, "send the body as application/json");
    }
    Limits limits = pullquote.limits();
    try {
      byte[] bytes = Inputs.read(request.body(), limits, Limit.REQUEST_BYTES, "the request");
      return JsonObject.parse(Decoding.decodeUnicode(bytes, "the request"), limits);
    } catch (IOException e) {
      throw new BadInputException("the request's body is incomplete", e);
    }
  }

  private boolean isAllowed(WebRequest request) {
    return settings.allowedOrigins().contains(request.header("Origin"));
  }

  private Map<String, Object> describe(String root) {
    Map<String, Object> site = SiteDescription.served(pullquote);
    site.put("counts", settings.observer() instanceof QuietObserver);
    // Following a mark scrolls, by which another site could test for words on a private page.
    if (pullquote.configuration().heals().isEmpty()) {
      site.put("follows", settings.paths().regexUnder(root));
    }
    if (settings.origin() != null) {
      site.put("origin", settings.origin());
    }
    if (settings.permalinks() != WebHandler.Permalinks.NEVER && !settings.paths().isEmpty()) {
      site.put(
          "permalinks",
          settings.permalinks() == WebHandler.Permalinks.ALWAYS ? "always" : "where-needed");
      site.put("paths", settings.paths().regexUnder(root));
    }
    return site;
  }
}
