package dev.pullquote.systemtests;

import static dev.pullquote.systemtests.Processes.JAR;
import static dev.pullquote.systemtests.Processes.JAVA;
import static dev.pullquote.systemtests.Processes.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to the product: its Java and its commands run, and its links lead somewhere. */
class ManualIT {
  /** What the manual's snippets take as given. */
  private static final String GIVEN =
      """
      import com.google.inject.*;
      import dev.pullquote.api.*; import dev.pullquote.core.*; import dev.pullquote.citations.*; import dev.pullquote.web.*;
      import dev.pullquote.selectors.xpath.*; import dev.pullquote.sites.*; import java.util.stream.*;
      import java.nio.file.*; import java.util.*;
      class Snippets {
        static class MyModule extends AbstractModule {}
        static Pullquote pullquote = Pullquote.create();
        static Page page = pullquote.read(Source.html("<p>The board did not approve the sale.")), editedPage = page;
        static Span span = new Span(4, 9);
        static String url = "https://example.org/", id = "urn:a:1", collectionId = "urn:a:2";
        static String json = Annotation.of(id, url, pullquote.describe(page, span)).write();
        static String retrievedText = "The ferry leaves at nine.", answer = "It says that \\"the ferry leaves at nine\\".";
        static jakarta.servlet.ServletContext context = new org.eclipse.jetty.ee10.servlet.ServletContextHandler().getServletContext();
        public static void main(String[] args) throws Exception {
      """;

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md").map(ROOT::resolve),
              docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  /** The fenced blocks in a language, but for those in lists, which are parts of a project. */
  private static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      blocks.addAll(all("(?ms)^```" + language + "\n(.*?)^```", Files.readString(page)));
    }
    return blocks;
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private void copyWhatSnippetsRead() throws IOException {
    Files.copy(
        ROOT.resolve("examples/article.html"),
        Files.createDirectory(folder.resolve("examples")).resolve("article.html"));
    Processes.copy(
        ROOT.resolve("examples/site"), Files.createDirectory(folder.resolve("examples/site")));
    Processes.copy(
        ROOT.resolve("examples/site/new"), Files.createDirectory(folder.resolve("site")));
  }

  @Test
  void theJavaRuns() throws Exception {
    copyWhatSnippetsRead();
    Files.writeString(
        folder.resolve("Snippets.java"),
        blocks("java").stream().collect(Collectors.joining("}\n{\n", GIVEN + "{\n", "}}}")));

    assertThat(Processes.run(folder, JAVA, "-cp", JAR, "Snippets.java"))
        .contains("https://example.org/article#:~:text=some");
  }

  @Test
  void theCommandsOnTheSampleRunAndTheReadmeShowsWhatTheyPrint() throws Exception {
    copyWhatSnippetsRead();
    String commands =
        blocks("sh").stream()
            .filter(
                block ->
                    block.contains("examples/article.html")
                        || block.contains("examples/site")
                        || block.startsWith("./pullquote script"))
            .collect(Collectors.joining())
            .replace("mvn verify", "")
            .replaceAll("(?m)^\\./pullquote serve.*", "")
            .replace("/tmp/", "")
            .replace("./pullquote", "\"$0\" " + Processes.SHORT_LIVED + " -jar \"$1\"");

    assertThat(
            Processes.run(folder, Map.of("LC_ALL", "C.UTF-8"), "bash", "-ec", commands, JAVA, JAR))
        .contains(
            all("(?ms)^```text\n(.*?)^```", Files.readString(ROOT.resolve("README.md"))).get(0));
  }

  @Test
  void eachFlagOfTheCommandThatTheManualNamesExists() throws Exception {
    StringBuilder help = new StringBuilder(Processes.run(folder, JAVA, "-jar", JAR, "--help"));
    for (String command : all("(?m)^  ([a-z]+)  ", help.toString())) {
      help.append(Processes.run(folder, JAVA, "-jar", JAR, command, "--help"));
    }
    List<String> named = new ArrayList<>();
    for (Path page : pages()) {
      // In a command of ours, or on its own in a sentence or a table. Style properties are none.
      for (String code :
          all(
              "((?:pullquote(?:\\.jar)? [a-z]+ |`(?:(?!hugo)[a-z]+ )?(?=--(?!pullquote)))[^`\n]*)",
              Files.readString(page))) {
        named.addAll(all("(?<![\\w-])(--[a-z][a-z-]*)", code));
      }
    }

    assertThat(named)
        .hasSizeGreaterThan(40)
        .isSubsetOf(all("(--[a-z][a-z-]*)", help.toString().replace("--[no-]", "--no-")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (String link : all("]\\((?!https:)([^)]+)\\)", Files.readString(page))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(all("(?m)^#+ (.*)", Files.readString(target)))
            .map(
                heading ->
                    heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .as(link)
            .contains(parts[1]);
      }
    }
  }
}
