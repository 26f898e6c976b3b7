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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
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
        .doesNotContain("pullquote-chunkers", "icu4j", "pdfbox", "jetty", "logback");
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

  @Test
  void aShortenerATextAndAnActionWorkInTheCommandAndThePopover() throws Exception {
    Path project = Processes.copy(ROOT.resolve("examples/team-plugins"), folder.resolve("project"));
    assertThat(Processes.maven(project, "package"))
        .containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0");
    Files.copy(
        project.resolve("target/team-plugins-1.0.jar"),
        Files.createDirectory(folder.resolve("plugins")).resolve("t.jar"));
    try (TeamServices services = new TeamServices()) {
      String share =
          "\"$0\" -jar \"$1\" share \"$2\" --quote 'some words of it' --url https://e.org --plugins plugins";
      String commands =
          "\"$0\" -jar \"$1\" plugins --plugins plugins; " + share + "; " + share + " --act chat";
      assertThat(
              Processes.run(
                  folder,
                  services.environment(),
                  "bash",
                  "-ec",
                  commands,
                  JAVA,
                  JAR,
                  ROOT + "/examples/article.html"))
          .contains(
              "Transformers\n  org.example.team.Shortener",
              "). ",
              TeamServices.SHORT,
              "Posted to the chat");
      assertThat(services.posts)
          .singleElement()
          .asString()
          .endsWith("“some words of it” " + TeamServices.SHORT);

      ProcessBuilder serve =
          new ProcessBuilder(JAVA, "-jar", JAR, "serve", "--port", "0", "--plugins", "plugins")
              .directory(folder.toFile());
      serve.environment().putAll(services.environment());
      Process server = serve.start();
      try {
        Browser browser = Browser.shared();
        browser.open(server.inputReader(UTF_8).readLine().replaceFirst(".* at ", ""));
        browser.select("some words of it");
        assertThat(browser.button("apa").getDomAttribute("data-copy")).endsWith(TeamServices.SHORT);
        browser.button("chat").click();
        assertThat(browser.valueOf("popover().lastChild.value")).isEqualTo("Sign in to post");
      } finally {
        server.destroy();
      }
    }
  }
}
