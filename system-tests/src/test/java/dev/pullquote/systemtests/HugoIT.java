package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.fixtures.Prerequisites;
import dev.pullquote.sites.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real generator's site under a base path, with its list pages and its redirects that drop the
 * fragment.
 */
@Tag("slow")
class HugoIT extends BrowserTests {
  private static final String WORDS = "Lockers are rented for thirty days at the fair.";
  private static final String KEYS = "Keys that are lost cost two crowns, payable in the office.\n";

  @TempDir Path scratch;

  private Path build(StaticHost host, Map<String, String> pages) throws Exception {
    Path project =
        Processes.copy(
            Path.of("src/test/projects/hugo-site"), Files.createTempDirectory(scratch, "hugo"));
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Files.writeString(
          Files.createDirectories(project.resolve("content")).resolve(page.getKey()),
          page.getValue());
    }
    Processes.run(project, "hugo", "--quiet", "--baseURL", host.url(""));
    return project.resolve("public");
  }

  private static String page(String title, String alias, String text) {
    return "---\ntitle: " + title + "\ntags: [fair]\naliases: [" + alias + "]\n---\n" + text;
  }

  @Test
  void oldLinksOutliveTwoReorganisations() throws Exception {
    Prerequisites.require(Browser.installed("HUGO", "hugo").isPresent(), "hugo on PATH");
    try (StaticHost host = new StaticHost()) {
      host.publish(
          build(host, Map.of("visit.md", page("Visit", "", WORDS + "\n\n## Keys\n\n" + KEYS))));
      String link = host.linkTo("visit/", WORDS);
      host.publish(
          build(host, Map.of("fair.md", page("Fair", "", WORDS + "\n\n## Lost keys\n\n" + KEYS))));
      Site.Report report =
          host.publish(
              build(
                  host,
                  Map.of(
                      "lockers.md",
                      page("Lockers", "", WORDS),
                      "office.md",
                      page("Office", "/visit/", "## Fines\n\n" + KEYS))));

      assertThat(report.moved()).containsEntry("fair/#lost-keys", "office/#fines");
      for (List<String> trip :
          List.of(List.of(link, "lockers/#q"), List.of(host.url("visit/#keys"), "office/#fines"))) {
        browser.open(trip.get(0));
        browser.await(
            trip.get(1), () -> browser.driver.getCurrentUrl().startsWith(host.url(trip.get(1))));
      }
    }
  }
}
