package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Percent;
import dev.pullquote.core.Pullquote;
import dev.pullquote.fixtures.Prerequisites;
import dev.pullquote.web.PageScript;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The script on sites as people run them: from static files, or from a servlet that has nothing to
 * add.
 */
class RealSitesIT extends BrowserTests {
  private static final String STATIC_TAG =
      "<script type=module src=/static/pullquote.js data-heal=false></script>";
  private static final String DIRECTIVE = ":~:text=remembers%20a%20whole";

  @Override
  TestSite newSite() throws Exception {
    return TestSite.plain();
  }

  private String linkFor(String words) {
    selectAndAwait(words);
    return browser.parameter("twitter", "url");
  }

  @ParameterizedTest
  @CsvSource({
    "'',#/story/2,/page#/story/2",
    "/no/file,'',/no/file#",
    "'',?id=7&utm_source=x&fbclid=y,/page?id=7#"
  })
  void linksToWhereTheReaderIs(String pushed, String rest, String address) {
    browser.open(site.page(STATIC_TAG, BODY) + rest);
    browser.run("if (arguments[0]) history.pushState(null, '', arguments[0])", pushed);
    String link = linkFor("remembers a whole");
    assertThat(link).isEqualTo(site.url(address + DIRECTIVE));
    site.files.put("/no/file", BODY);
    browser.open(link);
    assertThat(browser.highlighted()).isEqualTo("remembers a whole");
  }

  @Test
  void anAddressGivenOutrightIsKept() {
    browser.open(
        site.page(
            STATIC_TAG.replace("src=", "data-share-url='https://e.org/?utm_source=me' src="),
            BODY));
    assertThat(linkFor("remembers a whole")).isEqualTo("https://e.org/?utm_source=me#" + DIRECTIVE);
  }

  @Test
  void aSelectionRunsOnThroughNeighbouringScopesAndKeepsItsLinesInAnEmail() {
    browser.open(
        site.page(
            STATIC_TAG.replace("src=", "data-selector=.s src="),
            "<p><span class=s>A.</span> <span class=s>B.<br>C.</span> advert <span class=s>D.</span>"));
    selectAndAwait("A.…D.");
    assertThat(browser.parameter("twitter", "text")).isEqualTo("“A. B. C.”");
    assertThat(Percent.decode(browser.button("email").getDomAttribute("href")))
        .contains("body=“A. B.\r\nC.”");
  }

  @Test
  void aPageThatChangesUnderThePopoverGetsANewLink() {
    browser.open(site.page(STATIC_TAG, BODY));
    assertThat(linkFor("remembers a whole")).endsWith(DIRECTIVE);
    browser.run("document.querySelector('h1').append(' remembers a whole')");
    browser.await("a new link", () -> !browser.parameter("twitter", "url").endsWith(DIRECTIVE));
    browser.run("location.href = arguments[0]", browser.parameter("twitter", "url"));
    assertThat(
            browser.eval(
                "(await document.fragmentDirective.items[0].getMatchingRange()).startContainer.data"))
        .isEqualTo("Nobody remembers a whole book.");
  }

  @Test
  void storedHighlightsAreFoundWithoutAServer() {
    browser.open(site.page("", BODY));
    assertThat(
            browser.run(
                """
        const { describe, highlight } = await import('/static/pullquote.js');
        const stored = ['Nobody remembers a whole book', 'We keep some words', 'side'].map((words) => describe(rangeOf(words)));
        document.querySelector('main').textContent = 'A new side. Nobody\\n remembers a whole book! We keep many words of it.';
        return (await highlight(stored)).map(({status, range}) => `${status} ${range}`);"""))
        .isEqualTo(
            List.of(
                "exact Nobody\n remembers a whole book",
                "changed We keep many words",
                "gone undefined"));
  }

  @Test
  void aServletWithNothingToAddHearsNothingButItsPermalinksHeal() {
    openTagged(BODY);
    site.posts.clear();
    selectAndAwait("Nobody remembers a whole book");
    browser.button("copy").click();
    String permalink = browser.parameter("facebook", "u");
    browser.settle();
    assertThat(site.posts).isEmpty();

    site.page(TestSite.TAG, "<p>A new start." + BODY.replace("remembers a", "ever remembers the"));
    browser.open(permalink);
    assertThat(browser.highlighted()).isEqualTo("Nobody ever remembers the whole book");
  }

  @Test
  void aPermalinkToTextThatOnlyTheBrowserHasStillLands() {
    site.files.put("/add.js", "document.querySelector('main').append('Fresh from a script')");
    browser.open(site.page(TestSite.TAG, BODY + "<script src=/add.js></script>"));
    selectAndAwait("Fresh from a script");
    browser.open(browser.parameter("linkedin", "url"));
    assertThat(browser.highlighted()).isEqualTo("Fresh from a script");
  }

  @Test
  void theFilesAndTheServletMayBeOnAnotherOrigin() throws Exception {
    TestSite other =
        new TestSite(
            self ->
                Pullquote.builder()
                    .onShare((quote, name) -> self.events.add(name + " " + quote.text()))
                    .build(),
            handler -> handler.origin(site.url("")).allowedOrigins(site.url("")));
    try {
      other.write(
          "/cdn/",
          PageScript.of(Pullquote.builder().sharers("copy", "facebook", "bluesky").build())
              .withEndpoint(other.url("/pullquote"), true));
      site.files.put(
          "/lax",
          "<script type=module src=" + other.url("/cdn/pullquote.js") + "></script>" + BODY);
      other.files.put("/lax", BODY);
      browser.open(site.url("/lax"));
      browser.await(
          "performance.getEntriesByType('resource').some(({name}) => name.endsWith('site.json'))");
      browser.select("remembers a whole");
      browser.button("copy").click();
      assertThat(browser.sharers()).isEqualTo(List.of("copy", "facebook", "bluesky"));
      browser.await("the hook", () -> other.events.contains("copy remembers a whole"));

      String permalink = browser.parameter("facebook", "u");
      assertThat(permalink).startsWith(other.url("/pullquote/q/2/"));
      browser.open(permalink);
      assertThat(browser.eval("location.href")).isEqualTo(site.url("/lax"));
      assertThat(browser.highlighted()).isEqualTo("remembers a whole");
    } finally {
      other.stop();
    }
  }

  @Test
  void theNpmPackageWorksInAViteAndReactApp(@TempDir Path folder) throws Exception {
    Prerequisites.require(Browser.installed("NPM", "npm").isPresent(), "npm");
    Path app = Processes.copy(Path.of("src/test/projects/vite-app"), folder);
    Processes.installNpmPackage(app);
    Processes.run(
        app,
        "node",
        "--input-type=module",
        "--eval",
        "import 'pullquote'; import 'pullquote/react'");
    Processes.run(app, "npx", "tsc");
    Processes.run(app, "npx", "vite", "build", "--base", "/app/");
    site.mount(app.resolve("dist"), "/app/");
    browser.open(site.url("/app/index.html"));
    browser.await("document.querySelector('article')");
    browser.select("remembers a whole");
    assertThat(browser.parameter("bluesky", "text"))
        .startsWith("“remembers a whole” " + site.url("/app/index.html#q"))
        .endsWith(DIRECTIVE);
    assertThat(browser.eval("getComputedStyle(popover()).backgroundColor"))
        .isEqualTo("rgb(31, 33, 37)");
    browser.await("document.querySelector('footer').textContent === 'passage'");
  }
}
