package dev.pullquote.cli;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.internal.Json;
import dev.pullquote.core.internal.SelectorTrees;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and answers the requests of {@code batch}. Answering is thread-safe. */
final class Requests {
  /** A line's fields, or the reason why it has none. */
  record Request(Locator fields, @Nullable String error, int length) {
    /** Whether the two are worth answering together. A page's text is too large to collect. */
    boolean canFollow(Request first) {
      return Objects.equals(get("page"), first.get("page"))
          && Objects.equals(get("url"), first.get("url"))
          && !"text".equals(get("op"));
    }

    @Nullable Object get(String name) {
      return fields.properties().get(name);
    }
  }

  private final Pullquote pullquote;
  private final Pages pages;

  Requests(Pullquote pullquote) {
    this.pullquote = pullquote;
    pages = new Pages(pullquote);
  }

  /** The next request, or null at the end. */
  @Nullable Request read(RequestLines lines) throws IOException {
    try {
      String line = lines.next();
      return line == null
          ? null
          : new Request(Json.parseRequest(line, pullquote.limits()), null, line.length());
    } catch (BadInputException e) {
      return new Request(
          Locator.of(""),
          "line "
              + lines.number()
              + ": "
              + String.valueOf(e.getMessage()).replace(" at line 1,", " at"),
          0);
    }
  }

  /** A line for each of some requests for one page at one address. */
  String answer(List<Request> group) {
    StringBuilder out = new StringBuilder();
    Page page = null;
    for (Request request : group) {
      Map<String, @Nullable Object> reply = new LinkedHashMap<>();
      if (request.fields().has("id")) {
        reply.put("id", request.get("id"));
      }
      try {
        if (request.error() != null) {
          throw new BadInputException(request.error());
        }
        String op = request.fields().string("op");
        if (!List.of("text", "describe", "resolve").contains(op)) {
          throw new BadInputException(
              "there is no op \"" + op + "\"; choose from text, describe and resolve");
        }
        if (page == null) {
          Page read = pages.get(request.fields().string("page"));
          page = request.fields().has("url") ? read.withUrl(request.fields().string("url")) : read;
        }
        reply.putAll(answer(op, request.fields(), page));
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        reply.put("id", request.get("id"));
        reply.put("error", Failures.describe(e));
      }
      out.append(Json.write(reply)).append('\n');
    }
    return out.toString();
  }

  private Map<String, Object> answer(String op, Locator request, Page read) {
    if (op.equals("text")) {
      return Map.of("text", read.text());
    }
    Page page = read;
    if (!request.has("url") && request.has("link") && !Pages.isUrl(request.string("page"))) {
      page = WebUrls.normalize(request.string("link")).map(read::withUrl).orElse(read);
    }
    return op.equals("describe") ? describe(request, page) : resolve(request, page);
  }

  private Map<String, Object> describe(Locator request, Page page) {
    Replies replies = new Replies(pullquote, page);
    if (request.has("quote")) {
      return replies.described(
          nth(request, pullquote.find(page, request.string("quote"))), parts(request));
    }
    int start = offset(request, "start", page);
    int end = offset(request, "end", page);
    return replies.described(
        new Span(Math.min(start, end), Math.max(start, end)),
        Resolution.Status.EXACT,
        parts(request));
  }

  private Map<String, Object> resolve(Locator request, Page page) {
    if (Stream.of("selectors", "link", "quote").filter(request::has).count() != 1) {
      throw new BadInputException(
          "resolve needs exactly one of the fields \"selectors\", \"link\" and \"quote\"");
    }
    if (!(Objects.requireNonNullElse(request.properties().get("heal"), false)
        instanceof Boolean heal)) {
      throw new BadInputException("the request needs the field \"heal\" to be true or false");
    }
    Replies replies = new Replies(pullquote, page);
    if (request.has("link")) {
      String link = request.string("link");
      return replies.resolved(
          heal ? pullquote.healEach(page, link) : pullquote.followEach(page, link), heal);
    }
    Resolution found =
        request.has("quote")
            ? pullquote.find(page, request.string("quote"))
            : pullquote.resolve(
                page, SelectorTrees.onePassage(request.properties().get("selectors")));
    return replies.resolved(nth(request, found), heal);
  }

  private static Resolution nth(Locator request, Resolution found) {
    return request.has("nth") ? Replies.nth(found, request.offset("nth")) : found;
  }

  private static int offset(Locator request, String field, Page page) {
    return page.fromCodePoints(request.offset(field))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the field \""
                        + field
                        + "\" is past the end of the page's text, at "
                        + page.toCodePoints(page.text().length())));
  }

  private static List<String> parts(Locator request) {
    Object only = request.properties().get("only");
    List<?> asked =
        only == null ? Replies.PARTS : only instanceof List<?> list ? list : List.of(only);
    List<String> parts = asked.stream().map(String::valueOf).toList();
    if (!Replies.PARTS.containsAll(parts)) {
      throw new BadInputException(
          "the field \"only\" takes any of " + String.join(", ", Replies.PARTS));
    }
    return parts;
  }
}
