package dev.pullquote.systemtests;

import static dev.pullquote.systemtests.Processes.JAR;
import static dev.pullquote.systemtests.Processes.JAVA;
import static dev.pullquote.systemtests.Processes.ROOT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideProjectsIT {
  @TempDir static Path app;
  @TempDir Path folder;

  @BeforeAll
  static void buildAnApplicationOfFewModules() throws Exception {
    Processes.maven(Processes.copy(Path.of("src/test/projects/plain-text-app"), app), "package");
  }

  @Test
  void aThirdPartySharerAppearsInPluginsShareAndThePopover() throws Exception {
    Path project =
        Processes.copy(ROOT.resolve("examples/bluesky-sharer"), folder.resolve("project"));
    assertThat(Processes.maven(project, "package"))
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0");
    Files.copy(
        project.resolve("target/bluesky-sharer-1.0.jar"),
        Files.createDirectory(folder.resolve("plugins")).resolve("b.jar"));

    assertThat(Processes.run(folder, JAVA, "-jar", JAR, "plugins", "--plugins", "plugins"))
        .contains("org.example.bluesky.BlueskySharer");
    assertThat(
            Processes.run(
                folder,
                JAVA,
                "-jar",
                JAR,
                "share",
                ROOT + "/examples/article.html",
                "--quote",
                "some words of it",
                "--url",
                "https://e.org",
                "--plugins",
                "plugins"))
        .contains("bluesky   https://bsky.app/intent/compose?text=%E2%80%9Csome%20words");

    Process server =
        new ProcessBuilder(JAVA, "-jar", JAR, "serve", "--port", "0", "--plugins", "plugins")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      Browser browser = Browser.shared();
      String announcement = server.inputReader(UTF_8).readLine();
      assertThat(announcement).startsWith("Serving the sample article at http://127.0.0.1:");
      browser.open(announcement.substring(announcement.indexOf("http")));
      browser.select("some words of it");
      browser.await("popover()");
      assertThat(browser.button("bluesky").getDomAttribute("href")).startsWith("https://bsky.app/");
    } finally {
      server.destroy();
    }
  }

  @Test
  void aThirdPartyMatcherSearchesFoldedTextOnTheModulePath() throws Exception {
    Path plugin = Processes.copy(ROOT.resolve("examples/regex-matcher"), folder.resolve("plugin"));

    Processes.maven(plugin, "package");
    Files.writeString(
        folder.resolve("Use.java"),
        """
        import dev.pullquote.api.*; import dev.pullquote.core.*;
        class Use { public static void main(String[] args) {
          Pullquote pullquote = Pullquote.create();
          Page page = pullquote.read(Source.plainText("Zur  Stra\\u00dfe\\n12, CAF\\u00c9 7"));
          System.out.println(pullquote.matches(page, Locator.of("RegexSelector").with("value", "(strasse|cafe) [0-9]+")).toList());
        } }""");
    String modules =
        plugin.resolve("target/regex-matcher-1.0.jar")
            + File.pathSeparator
            + Files.readString(app.resolve("target/classpath"));

    assertThat(
            Processes.run(
                    folder, JAVA, "-p", modules, "--add-modules", "dev.pullquote.core", "Use.java")
                .strip())
        .isEqualTo("[Span[start=5, end=14], Span[start=16, end=22]]");
    assertThat(
            Files.readAllLines(plugin.resolve("src/main/java/org/example/regex/RegexMatcher.java")))
        .hasSizeLessThan(60);
  }

  @Test
  void anApplicationGetsOnlyTheModulesThatItAsksFor() throws Exception {
    String libraries = Files.readString(app.resolve("target/classpath"));
    assertThat(libraries)
        .contains("pullquote-core")
        .doesNotContain("jsoup", "icu4j", "jetty", "logback");
    String path = "target/classes" + File.pathSeparator + libraries;
    for (String output :
        List.of(
            Processes.run(app, JAVA, "-cp", path, "org.example.app.App"),
            Processes.run(app, JAVA, "-p", path, "-m", "org.example.app/org.example.app.App"))) {
      assertThat(output.strip())
          .isEqualTo(
              "{email=mailto:?body=%E2%80%9Csome%20words%E2%80%9D%0D%0A%0D%0Ahttps%3A%2F%2Fexample.org%2Fnotes.txt}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"spring-ai-advisor", "langchain4j-guardrail"})
  void aRetrievalFrameworkChecksItsAnswers(String example) throws Exception {
    Processes.copy(ROOT.resolve("examples/" + example), folder);
    assertThat(Processes.maven(folder, "test"))
        .containsPattern("Tests run: [1-9], Failures: 0, Errors: 0");
  }
}
