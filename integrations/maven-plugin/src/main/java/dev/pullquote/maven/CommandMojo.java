package dev.pullquote.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/** Runs the command in a JVM of its own, with the goal's properties as its options. */
abstract class CommandMojo extends AbstractMojo {
  @Inject private @Nullable RepositorySystem system;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
  private @Nullable RepositorySystemSession session;

  @Parameter(defaultValue = "${project.remotePluginRepositories}", readonly = true)
  private List<RemoteRepository> pluginRepositories = List.of();

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  private String version = "";

  @Parameter(defaultValue = "${basedir}", readonly = true)
  File basedir = new File("");

  /** Whether to do nothing. */
  @Parameter(property = "pullquote.skip")
  private boolean skip;

  /** Patterns of the files to leave out. */
  @Parameter(property = "pullquote.excludePath")
  private List<String> excludePath = List.of();

  /** Headers for a protected site, each as "Name: value". */
  @Parameter(property = "pullquote.header")
  private List<String> header = List.of();

  /** Settings, each as key=value. */
  @Parameter(property = "pullquote.set")
  private List<String> settings = List.of();

  /** Whether to print the report as JSON. */
  @Parameter(property = "pullquote.json")
  private boolean json;

  private final List<String> arguments = new ArrayList<>();

  /** Adds the command's name and its own options. */
  abstract void describe() throws MojoExecutionException;

  final void add(String... words) {
    arguments.addAll(List.of(words));
  }

  /**
   * Once for each of a list's values, alone if it is true, and not at all if it is null or false.
   */
  final void option(String name, @Nullable Object value) {
    if (value instanceof List<?> values) {
      values.forEach(each -> option(name, each));
    } else if (value instanceof Boolean isSet) {
      arguments.addAll(isSet ? List.of(name) : List.of());
    } else if (value != null) {
      arguments.add(name + "=" + value);
    }
  }

  final File resolve(String coordinates, List<RemoteRepository> repositories)
      throws MojoExecutionException {
    try {
      ArtifactRequest request =
          new ArtifactRequest(new DefaultArtifact(coordinates), repositories, null);
      return requireNonNull(system).resolveArtifact(session, request).getArtifact().getFile();
    } catch (ArtifactResolutionException e) {
      throw new MojoExecutionException("cannot get " + coordinates + ": " + e.getMessage(), e);
    }
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      return;
    }
    File jar = resolve("dev.pullquote:pullquote-cli:jar:all:" + version, pluginRepositories);
    add(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", jar.getPath());
    describe();
    option("--exclude-path", excludePath);
    option("--header", header);
    option("--set", settings);
    option("--json", json);
    int status = run();
    if (status == 1) {
      throw new MojoFailureException(
          "Pullquote found links that are lost or faulty; see its report above");
    } else if (status != 0) {
      throw new MojoExecutionException("Pullquote could not do its work; see its message above");
    }
  }

  private int run() throws MojoExecutionException {
    Process process = null;
    try {
      process = new ProcessBuilder(arguments).directory(basedir).redirectErrorStream(true).start();
      process.getOutputStream().close();
      process.inputReader(UTF_8).lines().forEach(getLog()::info);
      return process.waitFor();
    } catch (IOException e) {
      throw new MojoExecutionException("cannot start Java: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("the build was interrupted", e);
    } finally {
      Optional.ofNullable(process).ifPresent(Process::destroy);
    }
  }
}
