package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.text.Spaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the releases wrote, which is never written anew: see {@code released} in the resources. */
class StoredDataTest {
  private static final Path FOLDER = Path.of("src/test/resources/released/1");

  static Stream<String> stored() throws IOException {
    return Files.readAllLines(FOLDER.resolve("stored.jsonl")).stream();
  }

  static Stream<String> marked() throws IOException {
    return Stream.concat(Files.readAllLines(FOLDER.resolve("marks.jsonl")).stream(), second());
  }

  /** Marks and permalinks of version 2, made on the same page. */
  static Stream<String> second() throws IOException {
    return Files.readAllLines(FOLDER.resolveSibling("2/marks.jsonl")).stream();
  }

  private static String visit(JsonObject stored, String html) {
    return Permalinks.visit(stored.string("permalink").substring(Permalinks.MOUNT.length()), html);
  }

  @ParameterizedTest
  @MethodSource("second")
  void aPermalinkOfTheSecondReleaseLeadsToItsWords(String line) throws IOException {
    JsonObject stored = JsonObject.parse(line, Limits.defaults());

    assertThat(Marked.PULLQUOTE.follow(Marked.read(html()), visit(stored, html())).text())
        .hasValue(stored.string("text"));
  }

  @ParameterizedTest
  @MethodSource("marked")
  void aMarkLeadsToItsWordsWithoutItsDirective(String line) throws IOException {
    JsonObject stored = JsonObject.parse(line, Limits.defaults());
    Resolution found =
        Marked.PULLQUOTE.heal(Marked.read(html()), stored.string("link").replaceFirst(":~:.*", ""));

    assertThat(found.status()).isEqualTo(Resolution.Status.EXACT);
    assertThat(found.text().map(Spaces::collapse)).hasValue(stored.string("text"));
  }

  private static String html() throws IOException {
    return Files.readString(FOLDER.resolve("page.html"));
  }

  @ParameterizedTest
  @MethodSource("stored")
  void selectorsFindTheirWordsTogetherAndAlone(String line) throws IOException {
    Page page = Marked.read(html());
    List<Locator> selectors = SelectorJson.read(line);
    String words = JsonObject.parse(line, Limits.defaults()).string("words");
    assertThat(Stream.concat(Stream.of(selectors), selectors.stream().map(List::of)))
        .hasSize(8)
        .map(some -> Marked.PULLQUOTE.resolve(page, some))
        .allSatisfy(
            found -> {
              assertThat(found.status()).isEqualTo(Resolution.Status.EXACT);
              assertThat(found.span().map(page::text)).hasValue(words);
            });
  }

  @ParameterizedTest
  @MethodSource("stored")
  void aPermalinkLeadsToItsWordsAlsoAfterTheyHaveMoved(String line) throws IOException {
    JsonObject stored = JsonObject.parse(line, Limits.defaults());
    for (String html : List.of(html(), html().replace("<h1>", "<p>A new opening.</p><h1>"))) {
      String location = visit(stored, html);
      Page page = Marked.read(html);
      assertThat(location).startsWith(stored.string("address") + "#:~:text=");
      assertThat(Marked.PULLQUOTE.follow(page, location).span().map(page::text))
          .hasValue(stored.string("words"));
    }
  }
}
