package dev.pullquote.systemtests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("dev.pullquote");

  private static final String API = "dev.pullquote.api..";
  private static final String TEXT = "dev.pullquote.text..";
  private static final String CORE = "dev.pullquote.core..";
  private static final String ANY = "dev.pullquote..";
  private static final String LOG = "org.slf4j..";

  /** What each module may use besides itself, the JDK and annotations. */
  private static final Map<String, List<String>> ALLOWED =
      Map.ofEntries(
          Map.entry("api", List.of()),
          Map.entry("text", List.of(API)),
          Map.entry(
              "io",
              List.of(
                  API,
                  TEXT,
                  "com.fasterxml.jackson.core..",
                  "org.apache.tika..",
                  "org.mozilla.universalchardet")),
          Map.entry(
              "core", List.of(API, TEXT, "com.google.inject..", "com.google.common.base", LOG)),
          Map.entry("chunkers-html", List.of(API, TEXT, "org.jsoup..", LOG)),
          Map.entry("chunkers-captions", List.of(API, TEXT, "org.jsoup.parser")),
          Map.entry("chunkers-epub", List.of(API, TEXT, "org.jsoup..")),
          Map.entry(
              "citations",
              List.of(API, TEXT, CORE, "dev.pullquote.chunkers.markdown", "org.commonmark..")),
          Map.entry(
              "sites",
              List.of(
                  API,
                  TEXT,
                  CORE,
                  "dev.pullquote.selectors.fragment..",
                  "org.jsoup..",
                  "crawlercommons.robots")),
          Map.entry("chunkers-markdown", List.of(API, TEXT, "org.commonmark..")),
          Map.entry(
              "chunkers-pdf", List.of(API, TEXT, "org.apache.pdfbox..", "org.apache.fontbox..")),
          Map.entry(
              "selectors-quote",
              List.of(API, TEXT, "com.github.difflib..", "org.jsoup.parser", LOG)),
          Map.entry("selectors-xpath", List.of(API, TEXT, "org.jsoup..", LOG)),
          Map.entry("selectors-fragment", List.of(API, TEXT, "com.ibm.icu..", LOG)),
          Map.entry("sharers-twitter", List.of(API)),
          Map.entry("sharers-email", List.of(API)),
          Map.entry("sharers-reddit", List.of(API)),
          Map.entry("sharers-facebook", List.of(API)),
          Map.entry("sharers-linkedin", List.of(API)),
          Map.entry("sharers-templates", List.of(API)),
          Map.entry(
              "web",
              List.of(API, TEXT, CORE, "jakarta.servlet..", "com.github.benmanes.caffeine..", LOG)),
          Map.entry(
              "cli",
              List.of(
                  ANY,
                  "picocli..",
                  "com.google.common..",
                  "org.commonmark..",
                  "org.jsoup..",
                  "org.eclipse.jetty..",
                  "jakarta.servlet..",
                  LOG)),
          Map.entry(
              "spring-boot-starter",
              List.of(
                  API,
                  TEXT,
                  CORE,
                  "dev.pullquote.web..",
                  "org.springframework..",
                  "io.micrometer..",
                  "com.fasterxml.jackson..",
                  "tools.jackson..",
                  "org.slf4j..",
                  "jakarta.servlet..")),
          Map.entry(
              "spring-ai",
              List.of(
                  CORE,
                  "dev.pullquote.citations",
                  "org.springframework.ai..",
                  "reactor..",
                  "org.reactivestreams")),
          Map.entry("langchain4j", List.of(CORE, "dev.pullquote.citations", "dev.langchain4j..")),
          Map.entry("maven-plugin", List.of("org.apache.maven..", "org.eclipse.aether..")),
          Map.entry("testkit", List.of(API, TEXT, "org.junit..")),
          Map.entry(
              "examples",
              List.of(
                  "dev.pullquote.api",
                  "dev.pullquote.core",
                  "dev.pullquote.web",
                  "dev.pullquote.citations",
                  "org.eclipse.jetty..",
                  "jakarta.servlet..")));

  /** Text is the public face of the API's own rules. */
  private static final Map<String, String> FRIENDS = Map.of("api", TEXT);

  private static String packageOf(String module) {
    if (module.equals("io")) {
      return "dev.pullquote.core.io";
    }
    return "dev.pullquote."
        + module.replaceFirst("-boot-starter|-plugin|-(?=ai)", "").replace('-', '.');
  }

  static Path folderOf(String module) {
    return Files.isDirectory(Path.of("..", module, "src"))
        ? Path.of("..", module)
        : Path.of("../integrations", module);
  }

  static Set<String> modules() {
    return ALLOWED.keySet();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleUsesOnlyWhatItMay(String module) {
    Stream<String> always =
        Stream.of(
            packageOf(module) + "..",
            "java..",
            "javax..",
            "org.w3c.dom..",
            "org.jspecify..",
            "com.google.auto.service..");
    classes()
        .that()
        .resideInAPackage(packageOf(module) + "..")
        .and()
        .resideOutsideOfPackage(module.equals("core") ? packageOf("io") : "none")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(always, ALLOWED.get(module).stream()).toArray(String[]::new))
        .check(CLASSES);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void noModuleReachesIntoAnothersInternals(String module) {
    String friend = FRIENDS.getOrDefault(module, packageOf(module) + "..");
    noClasses()
        .that()
        .resideOutsideOfPackages(packageOf(module) + "..", friend)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(packageOf(module) + "..internal..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"api,2700", "core,4800"})
  void theFrameworkStaysSmall(String module, int mostLines) throws IOException {
    int lines = 0;
    try (Stream<Path> files = Files.walk(folderOf(module).resolve("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines += Files.readAllLines(file).size();
      }
    }
    assertThat(lines).isPositive().isLessThanOrEqualTo(mostLines);
  }

  @Test
  void modulesFormNoCycle() {
    slices().matching("dev.pullquote.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    // A module's internals may use its public types, so that they need no copies of them.
    slices()
        .matching("dev.pullquote.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("..internal.."), resideOutsideOfPackage("..internal.."))
        .check(CLASSES);
  }

  @Test
  void onlyApplicationsKnowLogback() {
    noClasses().should().dependOnClassesThat().resideInAPackage("ch.qos.logback..").check(CLASSES);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void noLibraryBringsLogbackToItsUsers(String module) throws IOException {
    Document pom =
        Jsoup.parse(Files.readString(folderOf(module).resolve("pom.xml")), Parser.xmlParser());
    String brought =
        "dependency:has(groupId:contains(logback), artifactId:contains(starter-logging)):not(:has(scope:matches(test|provided)))";

    if (!Set.of("cli", "examples").contains(module)) {
      assertThat(pom.select(brought)).isEmpty();
    } else if (module.equals("cli")) {
      assertThat(pom.select(brought)).as("the rule sees a dependency").isNotEmpty();
    }
  }

  @Test
  void theRulesSeeEveryModuleOfTheBuild() throws IOException {
    List<String> built =
        Pattern.compile("<module>(?:integrations/)?(.*)</module>")
            .matcher(Files.readString(Path.of("../pom.xml")))
            .results()
            .map(module -> module.group(1))
            .filter(module -> !Set.of("bom", "benchmarks", "system-tests").contains(module))
            .toList();
    assertThat(built)
        .containsExactlyInAnyOrderElementsOf(ALLOWED.keySet())
        .allSatisfy(
            module ->
                assertThat(CLASSES)
                    .anyMatch(type -> type.getPackageName().equals(packageOf(module))));
  }
}
