package dev.pullquote.benchmarks;

import dev.pullquote.api.Source;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Prints what checking 300 quotations in 300 sources of 18 KB costs, and how that grows. */
final class AnswerSpeed {
  private static final int SOURCES = 300;
  private static final int WORDS = 3000;

  private AnswerSpeed() {}

  /** Takes a folder of HTML files, from whose words the sources are drawn. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    List<String> words =
        Sample.inFolder(pullquote, args[0]).stream()
            .flatMap(
                sample -> Stream.of(sample.page().readingText(sample.page().whole()).split("\\s+")))
            .filter(word -> word.matches("[a-z]+"))
            .toList();
    Random random = new Random(1);
    List<CitedSource> sources = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    List<String> quotations = new ArrayList<>();
    for (int i = 0; i < SOURCES; i++) {
      List<String> own =
          new ArrayList<>(random.ints(WORDS, 0, words.size()).mapToObj(words::get).toList());
      texts.add(String.join(" ", own));
      sources.add(CitedSource.excerpt("s" + i, texts.get(i)));
      // One in ten is altered, and one in ten is in no source.
      if (i % 10 == 1) {
        own.set(106, "seven");
      } else if (i % 10 == 2) {
        Collections.shuffle(own, random);
      }
      quotations.add("It says “" + String.join(" ", own.subList(100, 114)) + "”.");
    }
    IntFunction<Supplier<Object>> check =
        count ->
            () ->
                Verification.of(
                        pullquote, String.join("\n\n", quotations.subList(0, count)), sources)
                    .reply();
    Turns.compare(
        "over reading and indexing the sources",
        check.apply(SOURCES),
        () ->
            texts.stream()
                .map(
                    text ->
                        pullquote
                            .find(
                                pullquote.read(Source.plainText(text)),
                                text.substring(0, 60).toUpperCase(Locale.ROOT))
                            .status())
                .toList());
    Turns.compare("over a tenth of the answer", check.apply(SOURCES), check.apply(SOURCES / 10));
  }
}
