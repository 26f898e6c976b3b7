package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.text.Decoding;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command, and the facade that they configure. */
final class CommonOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 90,
      description = "Also load the plugin jars in this folder.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 91,
      description = "Change a setting, such as twitter.via=name; 'pullquote plugins' lists them.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 92,
      description = "Read settings from a properties file.")
  @Nullable Path config;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 93,
      description = "Show this help.")
  boolean help;

  PullquoteBuilder builder() throws IOException {
    return applyTo(Pullquote.builder());
  }

  /** A builder with a command's own defaults, which these options then override. */
  PullquoteBuilder applyTo(PullquoteBuilder builder) throws IOException {
    builder.linkedStylesheets(true);
    if (!pluginFolders.isEmpty()) {
      builder.classLoader(new URLClassLoader(jars(), CommonOptions.class.getClassLoader()));
    }
    if (config != null) {
      Properties properties = new Properties();
      String text =
          Decoding.decodeUnicode(
              Inputs.read(config, Limits.defaults(), Limit.REQUEST_BYTES), config.toString());
      try {
        properties.load(new StringReader(text));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(config + " is not a properties file: " + e.getMessage(), e);
      }
      builder.set(properties);
    }
    settings.forEach(builder::set);
    return builder;
  }

  private URL[] jars() throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path folder : pluginFolders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException(folder + " is not a folder; give --plugins a folder of jars");
      }
      try (Stream<Path> files = Files.list(folder)) {
        for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
          requireJar(jar);
          jars.add(jar.toUri().toURL());
        }
      }
    }
    return jars.toArray(URL[]::new);
  }

  /** A class loader would pass over a damaged jar in silence. */
  private static void requireJar(Path jar) {
    try {
      new JarFile(jar.toFile()).close();
    } catch (IOException e) {
      throw new BadInputException(
          jar + " is not a readable jar (" + e.getMessage() + "); rebuild or remove it", e);
    }
  }
}
