package dev.pullquote.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the Maven site or the Javadoc, so that links to earlier releases lead to the new places.
 */
@Mojo(
    name = "site",
    defaultPhase = LifecyclePhase.POST_SITE,
    requiresProject = false,
    threadSafe = true)
public final class SiteMojo extends CommandMojo {
  /**
   * Under the build's folder: a Maven site, and Javadoc as three versions of its plugin leave it.
   */
  private static final List<String> USUAL =
      List.of("site", "reports/apidocs", "site/apidocs", "apidocs");

  @Parameter(defaultValue = "${project.remoteProjectRepositories}", readonly = true)
  private List<RemoteRepository> repositories = List.of();

  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  private File built = new File("");

  /** The built site. By default the Maven site, or else the Javadoc. */
  @Parameter(property = "pullquote.dir")
  private @Nullable File dir;

  /** Earlier builds, oldest first: URLs, folders, or releases as group:artifact:version. */
  @Parameter(property = "pullquote.was")
  private List<String> was = List.of();

  /** The site's public address. */
  @Parameter(property = "pullquote.url")
  private @Nullable String url;

  /** Whether there is no earlier build. */
  @Parameter(property = "pullquote.first")
  private boolean first;

  /** Your file of forwards. */
  @Parameter(property = "pullquote.forwards")
  private @Nullable String forwards;

  /** A CSS selector for a page's content. */
  @Parameter(property = "pullquote.scope")
  private @Nullable String scope;

  /** Whether to forward only, and offer no sharing. */
  @Parameter(property = "pullquote.noPopover")
  private boolean noPopover;

  /** The sharers to offer. */
  @Parameter(property = "pullquote.via")
  private List<String> via = List.of();

  /** Whether to write _redirects too. */
  @Parameter(property = "pullquote.redirects")
  private boolean redirects;

  /** Whether to fail if a page or a heading has no successor. */
  @Parameter(property = "pullquote.failLost")
  private boolean failLost;

  /** For Maven. */
  public SiteMojo() {}

  @Override
  void describe() throws MojoExecutionException {
    add("site", (dir != null ? dir : usualFolder()).getPath());
    for (String earlier : was) {
      boolean isRelease = earlier.matches("[\\w.-]+:[\\w.-]+:[\\w.-]+");
      option(
          "--was",
          isRelease
              ? resolve(earlier.replaceFirst(":(?=[^:]+$)", ":jar:javadoc:"), repositories)
              : earlier);
    }
    option("--url", url);
    option("--first", first);
    option("--forwards", forwards);
    option("--scope", scope);
    option("--no-popover", noPopover);
    option("--via", via);
    option("--redirects", redirects);
    option("--fail-lost", failLost);
  }

  private File usualFolder() throws MojoExecutionException {
    return USUAL.stream()
        .map(name -> new File(built, name))
        .filter(folder -> new File(folder, "index.html").isFile())
        .findFirst()
        .orElseThrow(
            () ->
                new MojoExecutionException(
                    "there is no site or Javadoc in "
                        + built
                        + "; run javadoc:javadoc or site first, or set pullquote.dir"));
  }
}
