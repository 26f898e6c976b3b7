package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.core.Annotations;
import dev.pullquote.core.Renewal;
import dev.pullquote.core.Renewer;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.fixtures.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each tool, from npm, writes a record, and reads it again once it is renewed for an edited page.
 */
@Tag("slow")
class RenewalInOtherToolsIT extends BrowserTests {
  private static final String OLD =
      "<p>Menu</p><article><p>The mooring fee is <b>40 euros</b> for each night in the basin.</p></article>";
  private static final String NEW =
      "<p>Menu</p><p>News</p><article><p>😀 Welcome.</p><section><p>Note: The mooring fee is <b>90 euros</b> for each night in the basin.</p></section></article>";

  private String bundle;

  @BeforeAll
  void bundleTheTools(@TempDir Path folder) throws Exception {
    Prerequisites.require(Browser.installed("NPM", "npm").isPresent(), "npm on PATH");
    Path project = Processes.copy(Path.of("src/test/projects/annotation-tools"), folder);
    Processes.run(project, "npm", "install", "--silent", "--no-audit", "--no-fund");
    Processes.run(project, "node", "build.js");
    bundle = Files.readString(project.resolve("bundle.js"));
  }

  private Object inPage(String html, String expression, Object argument) {
    site.files.put("/lax", "<!doctype html><meta charset=utf-8>" + html);
    browser.open(site.url("/lax"));
    return browser.run(bundle + "\nreturn " + expression, argument);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hypothesis", "annotator", "webHighlighter"})
  void eachSelectorLeadsItsOwnToolToTheNewWords(String tool) {
    String stored =
        (String)
            inPage(
                OLD,
                "JSON.stringify(tools." + tool + ".write(rangeOf(arguments[0])))",
                "mooring fee…each night");
    Renewer renewer =
        new Renewer(Marked.PULLQUOTE, Marked.read(NEW)).withRoot("article").acceptingChanges();
    Renewal renewal = renewer.renew(Annotations.read(stored).list().get(0));
    String renewed = renewal.annotation().write();

    assertThat(renewal.reason()).isEmpty();
    assertThat(renewed).contains("40 euros");
    assertThat((List<?>) inPage(NEW, "tools." + tool + ".read(JSON.parse(arguments[0]))", renewed))
        .hasSizeGreaterThan(1)
        .allMatch("mooring fee is 90 euros for each night"::equals);
  }
}
