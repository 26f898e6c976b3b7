package dev.pullquote.cli.internal.batch;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Replies;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.text.Urls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a batch.
 *
 * @param id echoed in the reply, or null
 * @param page the file or URL to read; empty if the line is malformed or names several
 * @param mediaType the page's, or null to detect it
 * @param url the address to link to, or null for the page's own
 * @param length the line's, in characters
 */
record Request(
    @Nullable Object id,
    String page,
    @Nullable String mediaType,
    @Nullable String url,
    Operation operation,
    int length) {
  /** What is asked. */
  sealed interface Operation {}

  /** Nothing, because the line is wrong. */
  record Malformed(String reason) implements Operation {}

  record Text() implements Operation {}

  /** The offsets count code points, in either order. */
  record DescribeSpan(long start, long end, List<String> parts, boolean heal)
      implements Operation {}

  record DescribeQuote(String quote, @Nullable Long nth, List<String> parts, boolean heal)
      implements Operation {}

  record ResolveLink(String link, boolean heal) implements Operation {}

  record ResolveQuote(String quote, @Nullable Long nth, boolean heal) implements Operation {}

  /** A quote that any of several files or URLs may hold. */
  record ResolveAmong(List<String> pages, ResolveQuote quote) implements Operation {}

  /** Each source is the name of a file or a URL, or an excerpt. The format may be null. */
  record Verify(Answer answer, List<Object> sources, @Nullable String format)
      implements Operation {}

  record ResolveSelectors(Annotations annotations, @Nullable Long nth, boolean heal)
      implements Operation {}

  /** The root may be null. */
  record Update(
      Annotations annotations, @Nullable String root, boolean unchangedOnly, boolean acceptChanges)
      implements Operation {}

  static Request of(JsonObject json, int length) {
    try {
      String op = json.string("op");
      if (!List.of("text", "describe", "resolve", "update", "verify").contains(op)) {
        throw new BadInputException(
            "there is no op \""
                + op
                + "\"; choose from text, describe, resolve, update and verify");
      }
      if (op.equals("verify")) {
        return new Request(json.get("id"), "", null, null, verify(json), length);
      } else if (json.has("pages")) {
        return new Request(json.get("id"), "", null, null, among(json, op), length);
      }
      String page = json.string("page");
      Operation operation =
          switch (op) {
            case "text" -> new Text();
            case "describe" -> describe(json);
            case "update" -> update(json);
            default -> resolve(json);
          };
      return new Request(
          json.get("id"),
          page,
          json.optionalString("mediaType"),
          url(json, page),
          operation,
          length);
    } catch (BadInputException e) {
      return malformed(json.get("id"), String.valueOf(e.getMessage()));
    }
  }

  static Request malformed(@Nullable Object id, String reason) {
    return new Request(id, "", null, null, new Malformed(reason), 0);
  }

  /** Whether the two are worth answering together. A page's text is too large to collect. */
  boolean canFollow(Request first) {
    return page.equals(first.page)
        && Objects.equals(url, first.url)
        && Objects.equals(mediaType, first.mediaType)
        && !(operation instanceof Text);
  }

  /** A fresh link goes where the old one went, unless the request or a fetch says otherwise. */
  private static @Nullable String url(JsonObject json, String page) {
    if (json.has("url") || !json.has("link") || Names.isUrl(page)) {
      return json.optionalString("url");
    }
    return Urls.normalize(json.string("link")).orElse(null);
  }

  private static Operation among(JsonObject json, String op) {
    if (!(json.get("pages") instanceof List<?> pages)
        || pages.isEmpty()
        || !pages.stream().allMatch(String.class::isInstance)) {
      throw new BadInputException(
          "the request needs the field \"pages\" to be a list of files and URLs");
    } else if (json.has("page")
        || !op.equals("resolve")
        || !(resolve(json) instanceof ResolveQuote quote)) {
      throw new BadInputException(
          "\"pages\" takes the place of \"page\" in a resolve request with a \"quote\"");
    } else {
      return new ResolveAmong(pages.stream().map(String::valueOf).toList(), quote);
    }
  }

  private static Operation verify(JsonObject json) {
    String format = json.optionalString("format");
    if (!(json.get("pages") instanceof List<?> pages)) {
      throw new BadInputException(
          "the request needs the field \"pages\" to be a list of files, URLs and excerpts");
    } else if (format != null && !format.matches("markdown|html")) {
      throw new BadInputException("the field \"format\" takes markdown or html");
    } else {
      return new Verify(
          Answer.in(json),
          pages.stream().map(page -> page instanceof String ? page : excerpt(page)).toList(),
          format);
    }
  }

  private static Object excerpt(@Nullable Object entry) {
    if (!(entry instanceof Map<?, ?> fields)
        || !(fields.get("id") instanceof String || fields.get("id") instanceof Number)) {
      throw new BadInputException(
          "an entry of \"pages\" must be a file, a URL, or an excerpt with \"id\" and \"text\"");
    }
    JsonObject json = JsonObject.parse(Json.write(entry), Limits.defaults());
    CitedSource excerpt =
        CitedSource.excerpt(String.valueOf(json.get("id")), json.string("text"))
            .withUrl(json.optionalString("url"))
            .withMediaType(json.optionalString("mediaType"))
            .withPageNumber(
                json.has("pageNumber")
                    ? (Integer) (int) Math.min(Integer.MAX_VALUE, json.count("pageNumber"))
                    : null);
    return json.has("start") ? excerpt.withStart(json.count("start")) : excerpt;
  }

  private static Operation update(JsonObject json) {
    Object annotations = json.get("annotations");
    if (!(annotations instanceof Map || annotations instanceof List)) {
      throw new BadInputException(
          "the request needs the field \"annotations\" to be an annotation or a list of them");
    }
    return new Update(
        Annotations.of(annotations),
        json.optionalString("root"),
        json.flag("unchangedOnly"),
        json.flag("acceptChanges"));
  }

  private static Operation describe(JsonObject json) {
    if (json.has("quote")) {
      return new DescribeQuote(json.string("quote"), nth(json), parts(json), json.flag("heal"));
    }
    return new DescribeSpan(json.count("start"), json.count("end"), parts(json), json.flag("heal"));
  }

  private static Operation resolve(JsonObject json) {
    if (Stream.of("selectors", "link", "quote").filter(json::has).count() != 1) {
      throw new BadInputException(
          "resolve needs exactly one of the fields \"selectors\", \"link\" and \"quote\"");
    }
    boolean heal = json.flag("heal");
    if (json.has("link")) {
      return new ResolveLink(json.string("link"), heal);
    }
    if (json.has("quote")) {
      return new ResolveQuote(json.string("quote"), nth(json), heal);
    }
    return new ResolveSelectors(Annotations.of(json.get("selectors")), nth(json), heal);
  }

  private static @Nullable Long nth(JsonObject json) {
    return json.has("nth") ? json.count("nth") : null;
  }

  private static List<String> parts(JsonObject json) {
    Object only = json.get("only");
    if (only == null) {
      return Replies.PARTS;
    }
    List<?> asked = only instanceof List<?> list ? list : List.of(only);
    List<String> parts = asked.stream().map(String::valueOf).toList();
    if (!Replies.PARTS.containsAll(parts)) {
      throw new BadInputException(
          "the field \"only\" takes any of " + String.join(", ", Replies.PARTS));
    }
    return parts;
  }
}
