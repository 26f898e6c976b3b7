package dev.pullquote.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks the text links in Markdown and HTML files. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    threadSafe = true)
public final class CheckMojo extends CommandMojo {
  /** Files or folders. By default the project's folder, without what it has built. */
  @Parameter(property = "pullquote.dir")
  private List<String> dir = List.of();

  /** Whether to mend the links. */
  @Parameter(property = "pullquote.fix")
  private boolean fix;

  /** Whether to mend also those in which a negation, a number or a sign has changed. */
  @Parameter(property = "pullquote.acceptChanges")
  private boolean acceptChanges;

  /** text, json or github. */
  @Parameter(property = "pullquote.format")
  private @Nullable String format;

  /** Where an address with a leading slash starts. */
  @Parameter(property = "pullquote.rootDir")
  private @Nullable String rootDir;

  /** A built site to read the targets from. */
  @Parameter(property = "pullquote.site")
  private @Nullable String site;

  /** Rules, each as "REGEX URL". */
  @Parameter(property = "pullquote.remap")
  private List<String> remap = List.of();

  /** Patterns of the addresses to leave out. */
  @Parameter(property = "pullquote.exclude")
  private List<String> exclude = List.of();

  /** HTTP statuses that leave a link unchecked. */
  @Parameter(property = "pullquote.accept")
  private List<String> accept = List.of();

  /** Whether to fetch nothing. */
  @Parameter(property = "pullquote.offline")
  private boolean offline;

  /** Hosts that may be private, and that get the headers. */
  @Parameter(property = "pullquote.trust")
  private List<String> trust = List.of();

  /** For Maven. */
  public CheckMojo() {}

  @Override
  void describe() {
    add("check");
    if (dir.isEmpty()) {
      add(".", "--exclude-path=(^|[/\\\\])target[/\\\\]");
    }
    dir.forEach(this::add);
    option("--fix", fix);
    option("--accept-changes", acceptChanges);
    option("--format", format);
    option("--root-dir", rootDir);
    option("--site", site);
    option("--remap", remap);
    option("--exclude", exclude);
    option("--accept", accept);
    option("--offline", offline);
    option("--trust", trust);
  }
}
