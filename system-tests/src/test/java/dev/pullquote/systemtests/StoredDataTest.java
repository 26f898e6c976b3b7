package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.text.Spaces;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the release wrote, which is never written anew: see {@code released} in the resources. */
class StoredDataTest {
  private static final Path FOLDER = Path.of("src/test/resources/released/1");
  private static final String MOUNT = "https://site.example/pullquote";

  static Stream<String> stored() throws IOException {
    return Files.readAllLines(FOLDER.resolve("stored.jsonl")).stream();
  }

  static Stream<String> marked() throws IOException {
    return Files.readAllLines(FOLDER.resolve("marks.jsonl")).stream();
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
      String location =
          WebHandler.builder(Marked.PULLQUOTE, (path, query) -> Optional.of(Source.html(html)))
              .build()
              .handle(
                  WebRequest.of(
                      "GET",
                      MOUNT,
                      stored.string("permalink").substring(MOUNT.length()),
                      name -> null,
                      InputStream.nullInputStream()))
              .headers()
              .get("Location");
      Page page = Marked.read(html);
      assertThat(location).startsWith(stored.string("address") + "#:~:text=");
      assertThat(Marked.PULLQUOTE.follow(page, location).span().map(page::text))
          .hasValue(stored.string("words"));
    }
  }
}
