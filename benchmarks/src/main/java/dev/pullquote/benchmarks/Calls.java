package dev.pullquote.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Java's row of {@code interfaces.js}: prints the milliseconds of one warm call of each kind. */
final class Calls {
  private static final int ROUNDS = 101;

  private Calls() {}

  /** Takes a page, a later revision of it, and quotes of the first. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create().healing();
    Page page = pullquote.read(Path.of(args[0]));
    Page later = pullquote.read(Path.of(args[1]));
    List<String> quotes = List.of(args).subList(2, args.length);
    List<Span> spans =
        quotes.stream().map(quote -> pullquote.find(page, quote).span().orElseThrow()).toList();
    List<List<Locator>> stored =
        spans.stream().map(span -> pullquote.describe(page, span)).toList();

    Map<String, Double> millis = new LinkedHashMap<>();
    millis.put("link", medianOf(spans, span -> pullquote.link(page, span)));
    millis.put(
        "resolve", medianOf(stored, each -> pullquote.resolve(later, each).span().orElseThrow()));
    millis.put(
        "quote", medianOf(quotes, quote -> pullquote.find(later, quote).span().orElseThrow()));
    System.out.println(Json.write(millis));
  }

  private static <T> double medianOf(List<T> items, Function<T, Object> work) {
    double[] millis = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      items.forEach(item -> requireNonNull(work.apply(item)));
      millis[round] = (System.nanoTime() - start) / 1e6 / items.size();
    }
    Arrays.sort(millis);
    return millis[ROUNDS / 2];
  }
}
