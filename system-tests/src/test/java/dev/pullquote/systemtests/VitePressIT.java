package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.fixtures.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real site with a router, built twice, with the npm package's ready files and the one tag. */
@Tag("slow")
class VitePressIT extends BrowserTests {
  private static final String WORDS = "Lockers are rented for thirty days at the fair.";
  private static final String REWORDED = "Lockers can be rented for 30 days at the fair.";
  private static final String TABS =
      "::: code-group\n\n```text [First]\nbring a padlock\n```\n\n```text [Second]\nask the porter for a spare key\n```\n\n:::\n\n";

  @TempDir Path project;

  private static String section(String name) {
    return IntStream.range(0, 30)
        .mapToObj(
            i -> "Stall " + i + " of the " + name + " hall opens at " + (i * 7 % 12) + ".\n\n")
        .collect(Collectors.joining("", "## The " + name + " hall\n\n", ""));
  }

  private void build(String markdown) throws Exception {
    Files.writeString(project.resolve("fair.md"), "# The fair\n\n" + markdown);
    Processes.run(project, "npx", "vitepress", "build");
    site.mount(project.resolve(".vitepress/dist"), "/lax/");
  }

  private String copyLinkTo(String words) {
    browser.run(
        "rangeOf(arguments[0]).startContainer.parentNode.scrollIntoView({block: 'center'}); navigator.clipboard.writeText = async (text) => { window.copied = text }; window.copied = ''",
        words);
    selectAndAwait(words);
    browser.await(
        "popover().querySelector('[data-share-via=twitter] a').href.includes(encodeURIComponent('text="
            + words.substring(0, 3)
            + "'))");
    browser.button("copy").click();
    return browser.valueOf("copied");
  }

  @Test
  void aCopiedLinkLandsAndStillDoesAfterItsSentenceIsRewordedAndMoved() throws Exception {
    Prerequisites.require(Browser.installed("NPM", "npm").isPresent(), "npm");
    Processes.copy(Path.of("src/test/projects/vitepress-site"), project);
    Processes.installNpmPackage(project);
    Processes.copy(project.resolve("node_modules/pullquote/dist"), project.resolve("public/js"));
    build(section("north") + WORDS + "\n\n" + section("south") + TABS + section("east"));

    browser.open(site.url("/lax/fair.html"));
    browser.await("document.querySelector('#app').__vue_app__");
    String link = copyLinkTo(WORDS);
    browser.run(
        "getSelection().removeAllRanges(); document.querySelectorAll('.vp-code-group input')[1].click()");
    String intoTab = copyLinkTo("ask the porter for a spare key");
    assertArrives(link, WORDS + ",false");
    assertArrives(intoTab, "ask the porter for a spare key,false");

    build(
        section("north")
            + section("south")
            + TABS
            + section("east")
            + REWORDED
            + "\n\n"
            + section("west"));
    assertArrives(link, REWORDED + ",true");
  }

  private void assertArrives(String link, String wordsAndNotice) {
    browser.open(link);
    browser.await("document.querySelector('#app').__vue_app__ && inSight(arrival())");
    browser.settle();
    assertThat(browser.valueOf("inSight(arrival()) && [arrival(), !!notice()]"))
        .isEqualTo(wordsAndNotice);
  }
}
