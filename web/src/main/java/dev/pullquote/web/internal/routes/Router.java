package dev.pullquote.web.internal.routes;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.internal.pages.PageCache;
import dev.pullquote.web.internal.permalinks.Permalink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Takes each request to its route, and turns a failure into a status and a reason. Thread-safe. */
public final class Router {
  private final Limits limits;
  private final PageCache pages;
  private final @Nullable String origin;
  private final Assets assets = new Assets();
  private final Sharing sharing;
  private final Visits visits;

  /** The origin is the site's public one, or null to take each request's. */
  public Router(
      Limits limits, PageCache pages, @Nullable String origin, Sharing sharing, Visits visits) {
    this.limits = limits;
    this.pages = pages;
    this.origin = origin;
    this.sharing = sharing;
    this.visits = visits;
  }

  public Response handle(Request request) {
    try {
      return route(request);
    } catch (Refusal e) {
      return Response.error(e.status, String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      return Response.error(
          e instanceof LimitException ? 413 : 400, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(WebHandler.class).warn("A request failed", e);
      return e instanceof IOException
          ? Response.error(502, "the page could not be loaded")
          : Response.error(500, "the request failed; the server's log has the cause");
    }
  }

  private Response route(Request request) throws IOException {
    String path = request.path();
    boolean posts = path.equals("/share") || path.equals("/event") || path.equals("/resolve");
    if (!posts
        && !assets.has(path)
        && !path.startsWith(Permalink.PAGE)
        && !path.startsWith(Permalink.CARD)) {
      throw new Refusal(404, "there is nothing at this address");
    }
    if (posts
        ? !request.method().equals("POST")
        : !request.method().equals("GET") && !request.method().equals("HEAD")) {
      return Response.error(405, "use " + (posts ? "POST" : "GET") + " here")
          .with("Allow", posts ? "POST" : "GET, HEAD");
    }
    if (assets.has(path)) {
      return assets.serve(request);
    }
    Site site = Site.of(request, origin, pages);
    return switch (path) {
      case "/share" -> sharing.share(site, ShareRequest.of(request.json(limits), limits));
      case "/event" -> sharing.event(site, EventRequest.of(request.json(limits), limits));
      case "/resolve" -> sharing.resolve(site, ResolveRequest.of(request.json(limits), limits));
      default ->
          path.startsWith(Permalink.PAGE) ? visits.page(site, request) : visits.card(site, request);
    };
  }
}
