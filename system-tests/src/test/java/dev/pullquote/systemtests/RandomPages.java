package dev.pullquote.systemtests;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded HTML with few words, so that it repeats itself, and with what makes text hard to find. */
final class RandomPages {
  private static final List<String> PIECES =
      List.of(
          "ale ",
          "Ale ",
          "or ",
          "red fox ",
          "é",
          "e\u0301 ",
          "straße ",
          "東京都庁",
          "😀",
          "it's ",
          "3.5 ",
          "a.b ",
          ", ",
          ". ",
          "-",
          "\n  ",
          "&nbsp;",
          "&amp; ",
          "<p>",
          "<div>",
          "</div>",
          "<b>",
          "</b>",
          "<br>",
          "<img>",
          "<span hidden>fox</span>",
          "<script>or</script>",
          "<pre>",
          "</pre>",
          "<input value=ale>");

  private RandomPages() {}

  static String html(Random random, int pieces) {
    return "<p>start "
        + random.ints(pieces, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
  }

  static Marked selection(long seed) {
    Random random = new Random(seed);
    Page page = Marked.read(html(random, 5 + random.nextInt(80)));
    int points = page.toCodePoints(page.text().length());
    int start = random.nextInt(points);
    int end = start + 1 + random.nextInt(Math.min(60, points - start));
    return new Marked(
        page,
        new Span(page.fromCodePoints(start).orElseThrow(), page.fromCodePoints(end).orElseThrow()));
  }
}
