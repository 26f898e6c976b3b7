package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs programs as a user would. */
final class Processes {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String JAR = ROOT.resolve("cli/target/pullquote.jar").toString();

  /** Options for a JVM that ends before an optimising compiler would pay off. */
  static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private Processes() {}

  /** Standard output and error together, from a command that must succeed. */
  static String run(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static String run(Path folder, String... command) throws IOException, InterruptedException {
    return run(folder, Map.of(), command);
  }

  /**
   * Builds a project against the installed libraries, and takes all else from the user's
   * repository.
   */
  static String maven(Path project, String... goals) throws IOException, InterruptedException {
    String repository =
        "<id>user</id><url>"
            + Path.of(System.getProperty("maven.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases><snapshots><enabled>false</enabled></snapshots>";
    Path settings =
        Files.writeString(
            project.resolve("settings.xml"),
            "<settings><profiles><profile><id>p</id><repositories><repository>"
                + repository
                + "</repository></repositories><pluginRepositories><pluginRepository>"
                + repository
                + "</pluginRepository></pluginRepositories></profile></profiles></settings>");
    Stream<String> maven =
        Stream.of(
            System.getProperty("maven.command"),
            "-B",
            "-ntp",
            "-Pp",
            "-s",
            settings.toString(),
            "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath());
    return run(
        project,
        Map.of("MAVEN_OPTS", SHORT_LIVED),
        Stream.concat(maven, Stream.of(goals)).toArray(String[]::new));
  }

  /** Packs the page script, and installs that tarball and a project's own dependencies. */
  static void installNpmPackage(Path project) throws IOException, InterruptedException {
    run(project, "npm", "pack", "--silent", ROOT.resolve("web/script").toString());
    run(
        project,
        "npm",
        "install",
        "--silent",
        "--no-audit",
        "--prefer-offline",
        "./pullquote-0.1.0.tgz");
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(path -> !from.relativize(path).startsWith("target"))
              .toList()) {
        Path copy = to.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return to;
  }
}
