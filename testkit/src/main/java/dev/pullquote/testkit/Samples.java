package dev.pullquote.testkit;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded text in many scripts, with the characters that plugins get wrong. */
final class Samples {
  private static final List<String> WORDS =
      List.of(
          "quiet",
          "river",
          "Margin",
          "of",
          "the",
          "naïve",
          "cafe\u0301",
          "Straße",
          "слово",
          "λόγος",
          "שלום",
          "مرحبا",
          "東京",
          "见面",
          "한글",
          "नमस्ते",
          "😀",
          "👍🏽",
          "👨‍👩‍👧",
          "🇫🇷",
          "𝒳",
          "50%",
          "a&b=c",
          "x+y",
          "#tag",
          "<b>",
          "\"so\"",
          "it's",
          "(well-known)",
          "a,b",
          "?",
          "%41");

  private final Random random;

  Samples(long seed) {
    random = new Random(seed);
  }

  String words(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> WORDS.get(random.nextInt(WORDS.size())))
        .collect(Collectors.joining(" "));
  }

  /** Each ends in a word of its own, so that no two are alike. */
  List<String> paragraphs() {
    return IntStream.range(0, 2 + random.nextInt(4))
        .mapToObj(i -> words(3 + random.nextInt(20)) + " end" + i)
        .toList();
  }

  /** From the start of one visible word to the end of the same or a later one. */
  Span wordsOf(Page page) {
    List<Span> words = new ArrayList<>();
    for (Chunk chunk : page.chunks()) {
      if (chunk.visible()) {
        Pattern.compile("\\S+")
            .matcher(page.text())
            .region(chunk.start(), chunk.end())
            .results()
            .forEach(word -> words.add(new Span(word.start(), word.end())));
      }
    }
    int first = random.nextInt(words.size());
    return new Span(
        words.get(first).start(),
        words.get(Math.min(words.size() - 1, first + random.nextInt(12))).end());
  }

  static Page plainPage(List<String> paragraphs) {
    Page.Builder page = Page.builder().url("https://example.org/page");
    paragraphs.forEach(paragraph -> page.text(paragraph + "\n", Chunk.Kind.TEXT, null).blockEdge());
    return page.build();
  }
}
