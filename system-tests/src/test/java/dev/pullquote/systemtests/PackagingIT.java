package dev.pullquote.systemtests;

import static dev.pullquote.systemtests.Processes.JAR;
import static dev.pullquote.systemtests.Processes.JAVA;
import static dev.pullquote.systemtests.Processes.ROOT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackagingIT {
  @TempDir Path folder;

  static Stream<String> libraries() {
    return ArchitectureTest.modules().stream()
        .filter(
            module ->
                !Set.of("cli", "examples").contains(module)
                    && !ArchitectureTest.folderOf(module).startsWith("../integrations"));
  }

  private static Path jarOf(String module, String suffix) {
    return ROOT.resolve(
        module + "/target/pullquote-" + module + "-0.1.0-SNAPSHOT" + suffix + ".jar");
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aLibraryIsAModuleWithTheSameServicesOnBothPaths(String module) throws IOException {
    ModuleDescriptor descriptor =
        ModuleFinder.of(jarOf(module, "")).findAll().iterator().next().descriptor();
    assertThat(descriptor.isAutomatic()).isFalse();
    assertThat(descriptor.exports())
        .filteredOn(exported -> exported.isQualified() || exported.source().contains("internal"))
        .map(exported -> exported.source() + " to " + exported.targets())
        .isEqualTo(
            module.equals("api")
                ? List.of("dev.pullquote.api.internal to [dev.pullquote.text]")
                : List.of());
    Map<String, Set<String>> services = new HashMap<>();
    try (ZipFile jar = new ZipFile(jarOf(module, "").toFile())) {
      for (var entry :
          jar.stream().filter(each -> each.getName().matches("META-INF/services/.+")).toList()) {
        services.put(
            Path.of(entry.getName()).getFileName().toString(),
            new String(jar.getInputStream(entry).readAllBytes(), UTF_8)
                .lines()
                .collect(Collectors.toSet()));
      }
      assertThat(jar.stream().map(entry -> entry.getTimeLocal().toLocalDate().toString()))
          .containsOnly("2026-01-01");
    }
    assertThat(
            descriptor.provides().stream()
                .collect(
                    Collectors.toMap(
                        ModuleDescriptor.Provides::service,
                        provides -> Set.copyOf(provides.providers()))))
        .isEqualTo(services);
    assertThat(jarOf(module, "-sources")).exists();
    assertThat(Files.readString(ROOT.resolve("bom/pom.xml")))
        .contains(">pullquote-" + module + "<");
  }

  @Test
  void everyLibraryWorksOnTheModulePath() throws Exception {
    String modules =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                jar ->
                    Path.of(jar)
                        .getFileName()
                        .toString()
                        .matches(
                            "(pullquote-(?!cli|examples|testkit|spring|langchain|maven)|guice|guava|failureaccess|jakarta.inject|aopalliance|jackson-core|slf4j-api|jsoup|tika-|juniversal|commons-io|commons-secure|java-diff|crawler-commons|commonmark|pdfbox|fontbox|commons-logging|icu4j|caffeine).*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    Files.writeString(
        folder.resolve("Use.java"),
        """
        import dev.pullquote.api.*;
        import dev.pullquote.core.*;
        import dev.pullquote.web.*;
        class Use {
          public static void main(String[] args) {
            Pullquote pullquote = Pullquote.create();
            Page page = pullquote.read(Source.html("<p>\\u6771\\u4eac\\u90fd\\u5e81</p>").withUrl("https://e.org/"));
            System.out.println(pullquote.share(page, new Span(0, 2)).get().urls().keySet());
            System.out.println(pullquote.resolve(page, SelectorJson.read("{\\"type\\":\\"XPathSelector\\",\\"value\\":\\"//p\\"}")).status());
            System.out.println(WebHandler.builder(pullquote, (path, query) -> java.util.Optional.empty()).build()
                .handle(WebRequest.of("GET", "https://e.org/", "/pullquote.js", name -> null, System.in)).status());
          }
        }""");
    assertThat(
            Processes.run(
                    folder,
                    JAVA,
                    "-p",
                    modules,
                    "--add-modules",
                    "dev.pullquote.core,dev.pullquote.web",
                    "Use.java")
                .lines())
        .containsExactly(
            "[copy, email, facebook, linkedin, native, reddit, twitter]", "EXACT", "200");
  }

  @Test
  void theJarRunsFromAnyFolderWithoutWarnings() throws Exception {
    Files.copy(Path.of(JAR), folder.resolve("p.jar"));
    assertThat(
            Processes.run(
                    folder,
                    JAVA,
                    "-jar",
                    "p.jar",
                    "share",
                    ROOT + "/examples/article.html",
                    "--quote",
                    "some words of it",
                    "--url",
                    "https://e.org")
                .lines())
        .hasSize(8)
        .startsWith(
            "“some words of it”", "", "link      https://e.org/#:~:text=some%20words%20of%20it");
  }

  @Test
  void anHtmlRunLoadsNoPdfLibrary() throws Exception {
    assertThat(
            Processes.run(
                ROOT,
                JAVA,
                "-verbose:class",
                "-jar",
                JAR,
                "share",
                "examples/article.html",
                "--quote",
                "some words of it"))
        .contains("org.jsoup")
        .doesNotContain("org.apache.pdfbox");
  }

  @Test
  void theLauncherWorksThroughASymlinkUnderAnAsciiLocale() throws Exception {
    // A checkout that is already built: the launcher finds no source newer than the jar.
    Path checkout =
        Files.createDirectories(folder.resolve("a checkout/cli/target/launcher"))
            .getParent()
            .getParent()
            .getParent();
    Files.copy(
        ROOT.resolve("pullquote"),
        checkout.resolve("pullquote"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Processes.copy(
        ROOT.resolve("cli/src/main/jvm"),
        Files.createDirectories(checkout.resolve("cli/src/main/jvm")));
    Files.copy(Path.of(JAR), checkout.resolve("cli/target/launcher/pullquote.jar"));
    Files.createSymbolicLink(folder.resolve("pq"), Path.of("a checkout/pullquote"));
    Files.writeString(folder.resolve("my page.html"), "<p>Un café noir");
    Files.writeString(
        folder.resolve("try.sh"),
        "./pq find 'my page.html' --quote café && \"$JAVA_HOME/bin/java\" -jar \"$1\" find 'my page.html' --quote café");
    assertThat(
            Processes.run(folder, Map.of("LC_ALL", "C"), "bash", "try.sh", JAR)
                .lines()
                .filter(line -> line.matches("“.*|status.*")))
        .containsExactly("“café”", "status    exact", "“café”", "status    exact");
  }
}
