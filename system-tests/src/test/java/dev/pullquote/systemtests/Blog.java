package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The example blog, running from the jar that was built in a folder. */
final class Blog implements AutoCloseable {
  final int port;
  private final Path log;
  private final Process process;

  Blog(Path folder, String... options) throws IOException, InterruptedException {
    this(folder, Map.of(), options);
  }

  Blog(Path folder, Map<String, String> environment, String... options)
      throws IOException, InterruptedException {
    log = folder.resolve("log");
    Stream<String> command =
        Stream.of(
            Processes.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            "target/spring-blog-1.0.jar",
            "--server.port=0",
            "--spring.datasource.url=jdbc:h2:mem:blog",
            "--server.address=127.0.0.1",
            "--spring.security.user.password=test");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command, Stream.of(options)).toList());
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    while (!log().contains("Started BlogApplication")) {
      assertThat(process.waitFor(100, TimeUnit.MILLISECONDS)).as(this::log).isFalse();
    }
    port = Integer.parseInt(log().replaceFirst("(?s).*started on port (\\d+).*", "$1"));
  }

  String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
