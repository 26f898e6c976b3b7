package dev.pullquote.web.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.Pullquote;
import dev.pullquote.web.internal.cards.Cards;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.permalinks.Permalink;
import dev.pullquote.web.internal.routes.SiteSettings.PermalinkUse;
import dev.pullquote.web.internal.script.SiteDescription;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Takes each request to its route, and turns a failure into a status and a reason. Thread-safe. */
public final class Router {
  private static final Set<String> POSTS = Set.of("/share", "/event", "/count", "/resolve");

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
  public static boolean mayLoadPage(Request request) {
    return !Assets.has(request.path());
  }

  public Response handle(Request request) {
    Response response = answer(request);
    if (!POSTS.contains(request.path()) || settings.allowedOrigins().isEmpty()) {
      return response;
    }
    return (isAllowed(request)
            ? response.with("Access-Control-Allow-Origin", request.header("Origin"))
            : response)
        .with("Vary", "Origin");
  }

  private Response answer(Request request) {
    try {
      return route(request);
    } catch (Refusal e) {
      return refusal(request, e.status, String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      return refusal(
          request, e instanceof LimitException ? 413 : 400, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(SiteSettings.LOGGER).warn("A request failed", e);
      if (e instanceof IOException) {
        return refusal(request, 502, "the page could not be loaded");
      }
      return refusal(request, 500, "the request failed; the server's log has the cause");
    }
  }

  /** A person who opens an address gets words, and a program JSON. */
  private static Response refusal(Request request, int status, String reason) {
    if (request.method().equals("GET") && request.header("Accept").startsWith("text/html")) {
      return Response.of(
          status, "text/plain; charset=utf-8", ("Sorry: " + reason + ".\n").getBytes(UTF_8));
    }
    return Response.error(status, reason);
  }

  private Response route(Request request) throws IOException {
    String path = request.path();
    boolean posts = POSTS.contains(path);
    if (!posts
        && !Assets.has(path)
        && !path.startsWith(Permalink.PAGE)
        && !path.startsWith(Permalink.CARD)) {
      throw new Refusal(404, "there is nothing at this address");
    } else if (posts && request.method().equals("OPTIONS") && isAllowed(request)) {
      return Response.empty(204)
          .with("Access-Control-Allow-Headers", "Content-Type")
          .with("Access-Control-Allow-Methods", "POST")
          .with("Access-Control-Max-Age", "3600");
    }
    List<String> methods = posts ? List.of("POST") : List.of("GET", "HEAD");
    if (!methods.contains(request.method())) {
      return Response.error(405, "use " + methods.get(0) + " here")
          .with("Allow", String.join(", ", methods));
    } else if (Assets.has(path)) {
      return assets.serve(request);
    }
    Site site = Site.of(request, settings, pages);
    Limits limits = pullquote.limits();
    return switch (path) {
      case "/share" -> sharing.share(site, ShareRequest.of(request.json(limits), limits));
      case "/event" -> sharing.event(site, EventRequest.of(request.json(limits), limits));
      case "/count" -> sharing.count(request.json(limits).string("sharer"));
      case "/resolve" -> sharing.resolve(site, ResolveRequest.of(request.json(limits), limits));
      default ->
          path.startsWith(Permalink.PAGE) ? visits.page(site, request) : visits.card(site, request);
    };
  }

  private boolean isAllowed(Request request) {
    return settings.allowedOrigins().contains(request.header("Origin"));
  }

  private Map<String, Object> describe(String root) {
    Map<String, Object> site = SiteDescription.served(pullquote);
    site.put("counts", !settings.metrics().equals(Metrics.NONE));
    if (settings.origin() != null) {
      site.put("origin", settings.origin());
    }
    if (settings.permalinks() != PermalinkUse.NEVER && !settings.paths().isEmpty()) {
      site.put(
          "permalinks", settings.permalinks() == PermalinkUse.ALWAYS ? "always" : "where-needed");
      site.put("paths", settings.paths().regexUnder(root));
    }
    return site;
  }
}
