package org.example.spark;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Json;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Answers the requests for one page, which is parsed once. */
final class Rows {
  /** One for each executor, which discovers the plugins in the job's jar. */
  private static final Pullquote PULLQUOTE =
      Pullquote.builder().classLoader(Rows.class.getClassLoader()).build();

  private Rows() {}

  /** There is one capture at most. */
  static Iterator<String> of(Iterable<byte[]> lines, Iterable<Capture> captures) {
    Capture capture = captures.iterator().hasNext() ? captures.iterator().next() : null;
    if (capture != null && capture.isDamage()) {
      return List.of(Json.write(Map.of("error", requireNonNull(capture.error())))).iterator();
    }
    Function<Request, Map<String, Object>> answers =
        lines.iterator().hasNext() ? answersFrom(capture) : request -> Map.of();
    return StreamSupport.stream(lines.spliterator(), false)
        .map(Request::of)
        .map(request -> row(request, answers))
        .iterator();
  }

  static String reason(Throwable failure) {
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    return failure.toString();
  }

  private static String row(Request request, Function<Request, Map<String, Object>> answers) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("id", request.id());
    if (!request.bodies().isEmpty()) {
      row.put("body", request.bodies());
    }
    if (request.error() != null) {
      row.put("error", request.error());
    } else {
      row.put("url", request.address());
      try {
        row.putAll(answers.apply(request));
      } catch (RuntimeException e) {
        row.put("error", reason(e));
      }
    }
    return Json.write(row);
  }

  private static Function<Request, Map<String, Object>> answersFrom(@Nullable Capture capture) {
    if (capture == null || capture.error() != null) {
      return failing(
          capture == null ? "the page is not in the crawl" : requireNonNull(capture.error()));
    }
    try {
      Page page =
          PULLQUOTE.read(
              Source.of(capture.bytes(), capture.contentType()).withUrl(capture.address()));
      return request -> answer(request, page, capture.truncated());
    } catch (RuntimeException | StackOverflowError e) {
      return failing(reason(e));
    }
  }

  private static Function<Request, Map<String, Object>> failing(String error) {
    return request -> Map.of("error", error);
  }

  private static Map<String, Object> answer(Request request, Page page, boolean truncated) {
    List<Resolution> each =
        request.quote() != null
            ? List.of(PULLQUOTE.find(page, request.quote()))
            : request.passages().stream()
                .map(selectors -> PULLQUOTE.resolve(page, selectors))
                .toList();
    Map<String, Object> answer = new Replies(PULLQUOTE, page).resolved(each, false);
    if (truncated && each.stream().anyMatch(found -> found.status() == Resolution.Status.GONE)) {
      answer.putIfAbsent("warning", "the crawl has only the start of the page");
    }
    return answer;
  }
}
