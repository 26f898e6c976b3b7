package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.sites.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Guards the headline figures where the comparison tool is missing, on seeded text that it makes
 * itself.
 */
class AccuracyTest {
  private static final Pullquote PULLQUOTE = Marked.PULLQUOTE.healing();
  private static final int CASES = 200;

  private final Random random = new Random(7);

  /** Low numbers come far more often, as some words do. */
  private String word() {
    return "w" + Integer.toString((int) Math.pow(5000, random.nextDouble()), 26).replace('0', 'q');
  }

  private List<String> words(int count) {
    return Stream.generate(this::word)
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String sentence(List<String> words) {
    return "W" + String.join(" ", words) + ".";
  }

  private static String html(List<String> paragraphs) {
    return "<body><p>" + String.join("\n<p>", paragraphs);
  }

  private List<String> paragraphs(int count) {
    return Stream.generate(() -> sentence(words(12 + random.nextInt(20))))
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @ParameterizedTest
  @CsvSource({"edited,98", "moved,99", "deleted,99", "deleted beside look-alikes,98"})
  void selectorsAndMarksFindTheirPassageOrSayThatItIsGone(String change, int percent) {
    int right = 0;
    for (int i = 0; i < CASES; i++) {
      List<String> page = paragraphs(30);
      List<String> words = words(12 + random.nextInt(12));
      String passage = sentence(words);
      page.set(15, passage);
      if (change.contains("look-alikes")) {
        IntStream.of(13, 14, 16).forEach(at -> page.set(at, edited(words)));
      }
      Page before = Marked.read(html(page));
      Span span =
          new Span(
              before.text().indexOf(passage), before.text().indexOf(passage) + passage.length());
      page.remove(15);
      String wanted = change.equals("edited") ? edited(words) : passage;
      if (!change.contains("deleted")) {
        page.add(change.equals("moved") ? 3 : 15, wanted);
      }
      Page after = Marked.read(html(page));
      for (Resolution found :
          List.of(
              PULLQUOTE.resolve(after, PULLQUOTE.describe(before, span)),
              PULLQUOTE.heal(after, PULLQUOTE.link(before, span).url()))) {
        right +=
            found.text().equals(Optional.of(wanted).filter(unused -> !change.contains("deleted")))
                ? 1
                : 0;
      }
    }
    assertThat(right).isGreaterThanOrEqualTo(2 * CASES * percent / 100);
  }

  private String edited(List<String> words) {
    List<String> changed = new ArrayList<>(words);
    changed.set(2 + random.nextInt(words.size() - 4), "other" + word());
    return sentence(changed);
  }

  @Test
  void marksFollowTheirPassagesThroughAReorganisedSite(@TempDir Path top) throws IOException {
    List<String> all = paragraphs(600);
    List<String> shuffled = new ArrayList<>();
    List<Integer> sections =
        IntStream.range(0, 120).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(sections, random);
    sections.forEach(section -> shuffled.addAll(all.subList(5 * section, 5 * section + 5)));
    for (int page = 0; page < 30; page++) {
      Files.writeString(
          Files.createDirectories(top.resolve("old")).resolve("a" + page + ".html"),
          html(all.subList(20 * page, 20 * page + 20)));
      Files.writeString(
          Files.createDirectories(top.resolve("new")).resolve("b" + page + ".html"),
          html(shuffled.subList(20 * page, 20 * page + 20)));
    }
    Site site = Site.in(PULLQUOTE, top.resolve("new"));
    site.preparation().lastBuild(top.resolve("old")).run(Map.of());

    int right = 0;
    for (int i = 0; i < all.size(); i += 6) {
      String page = "a" + i / 20 + ".html";
      String link =
          PULLQUOTE
              .find(PULLQUOTE.read(top.resolve("old").resolve(page)), all.get(i))
              .link()
              .orElseThrow()
              .url();
      right +=
          site.lead(page + link)
                  .address()
                  .orElse("")
                  .startsWith("b" + shuffled.indexOf(all.get(i)) / 20 + ".html#")
              ? 1
              : 0;
    }
    assertThat(right).isGreaterThanOrEqualTo(98);
  }
}
