package dev.pullquote.cli.internal.batch;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.cli.internal.output.Failures;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewer;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and answers the requests of {@code batch}. Answering is thread-safe. */
public final class Requests {
  private final Pullquote pullquote;
  private final Pages pages;

  Requests(Pullquote pullquote, int threads) {
    this.pullquote = pullquote;
    pages = new Pages(pullquote, threads);
  }

  /** The next request, or null at the end. */
  public @Nullable Request read(RequestLines lines) throws IOException {
    try {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      return Request.of(JsonObject.parse(line, pullquote.limits()), line.length());
    } catch (BadInputException e) {
      return Request.malformed(
          null,
          "line "
              + lines.number()
              + ": "
              + String.valueOf(e.getMessage()).replace(" at line 1,", " at"));
    }
  }

  /** A line for each of some requests for one page at one address. */
  String answer(List<Request> group) {
    StringBuilder out = new StringBuilder();
    Page page = null;
    for (Request request : group) {
      Map<String, @Nullable Object> reply = new LinkedHashMap<>();
      if (request.id() != null) {
        reply.put("id", request.id());
      }
      try {
        if (request.operation() instanceof Request.Malformed malformed) {
          throw new BadInputException(malformed.reason());
        } else if (request.operation() instanceof Request.Verify verify) {
          reply.putAll(answer(verify));
        } else if (request.operation() instanceof Request.ResolveAmong among) {
          reply.putAll(answer(among));
        } else {
          if (page == null) {
            Page read = pages.get(request.page(), request.mediaType());
            page = request.url() == null ? read : read.withUrl(request.url());
          }
          reply.putAll(answer(request.operation(), page));
        }
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        reply.put("id", request.id());
        reply.put("error", Failures.describe(e));
      }
      out.append(Json.write(reply)).append('\n');
    }
    return out.toString();
  }

  private Map<String, Object> answer(Request.Verify asked) throws IOException {
    List<CitedSource> sources = new ArrayList<>();
    for (Object source : asked.sources()) {
      sources.add(
          source instanceof CitedSource excerpt
              ? excerpt
              : CitedSource.of((String) source, pages.get((String) source, null)));
    }
    Verification checked = asked.answer().verify(pullquote, sources);
    Map<String, Object> reply = checked.reply();
    if (asked.format() != null) {
      reply.put(
          asked.format(), asked.format().equals("html") ? checked.html() : checked.markdown());
    }
    return reply;
  }

  private Map<String, Object> answer(Request.ResolveAmong asked) throws IOException {
    List<Page> sources = new ArrayList<>();
    for (String name : asked.pages()) {
      sources.add(pages.get(name, null));
    }
    Resolution found =
        Results.nth(pullquote.findAmong(sources, asked.quote().quote()), asked.quote().nth());
    Map<String, Object> reply =
        new Replies(pullquote, found.page()).resolved(found, asked.quote().heal());
    if (found.status() != Resolution.Status.GONE) {
      reply.put("page", asked.pages().get(sources.indexOf(found.page())));
    }
    return reply;
  }

  private Map<String, Object> answer(Request.Operation operation, Page page) {
    Replies replies = new Replies(pullquote, page);
    if (operation instanceof Request.DescribeSpan asked) {
      int start = offset(asked.start(), "start", page);
      int end = offset(asked.end(), "end", page);
      return new Replies(asked.heal() ? pullquote.healing() : pullquote, page)
          .described(
              new Span(Math.min(start, end), Math.max(start, end)),
              Resolution.Status.EXACT,
              asked.parts());
    } else if (operation instanceof Request.DescribeQuote asked) {
      return new Replies(asked.heal() ? pullquote.healing() : pullquote, page)
          .described(Results.nth(pullquote.find(page, asked.quote()), asked.nth()), asked.parts());
    } else if (operation instanceof Request.ResolveLink asked) {
      return replies.resolved(
          asked.heal()
              ? pullquote.healEach(page, asked.link())
              : pullquote.followEach(page, asked.link()),
          asked.heal());
    } else if (operation instanceof Request.ResolveQuote asked) {
      return replies.resolved(
          Results.nth(pullquote.find(page, asked.quote()), asked.nth()), asked.heal());
    } else if (operation instanceof Request.ResolveSelectors asked) {
      return replies.anchored(
          Results.anchor(pullquote, page, asked.annotations()),
          found -> Results.nth(found, asked.nth()),
          asked.heal());
    } else if (operation instanceof Request.Update asked) {
      Renewer renewer =
          Results.renewer(
              pullquote, page, asked.root(), asked.unchangedOnly(), asked.acceptChanges());
      return replies.renewed(asked.annotations(), renewer.renew(asked.annotations()));
    }
    return Map.of("text", page.text());
  }

  private static int offset(long codePoints, String field, Page page) {
    return page.fromCodePoints(codePoints)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the field \""
                        + field
                        + "\" is past the end of the page's text, at "
                        + page.toCodePoints(page.text().length())));
  }
}
