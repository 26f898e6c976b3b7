package dev.pullquote.systemtests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** The browser, and a site for the tests of one class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserTests {
  static final String BODY =
      "<h1>Heading</h1><article><p>Nobody remembers a whole book.</p><p>We keep some words of it.</p></article><p>Outside text</p>";

  Browser browser;
  TestSite site;

  private static final Map<String, Engine> OTHERS = new HashMap<>();

  static List<String> engines() {
    return List.of(System.getProperty("engines", "chromium").split(",", -1));
  }

  /** Each is started once for all tests, when it is first needed. */
  Engine engine(String name) throws Exception {
    if (!name.equals("chromium") && !OTHERS.containsKey(name)) {
      Path home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), name);
      if (name.equals("firefox")) {
        Firefox firefox = new Firefox(home);
        Runtime.getRuntime().addShutdownHook(new Thread(firefox::close));
        OTHERS.put(name, firefox);
      } else {
        WebKit webKit = new WebKit(home);
        Runtime.getRuntime().addShutdownHook(new Thread(webKit::close));
        OTHERS.put(name, webKit);
      }
    }
    return OTHERS.getOrDefault(name, browser);
  }

  @BeforeAll
  final void start() throws Exception {
    browser = Browser.shared();
    site = newSite();
  }

  TestSite newSite() throws Exception {
    return new TestSite();
  }

  @AfterAll
  final void stop() throws Exception {
    if (browser != null) {
      browser.open("about:blank");
      site.stop();
    }
  }

  /** Opens a page that has only the script tag. */
  void openTagged(String body) {
    browser.open(site.page(TestSite.TAG, body));
    site.events.clear();
  }

  /** Opens a page and starts {@code window.instance} with options in JavaScript. */
  void openWith(String options) {
    browser.open(site.page("", BODY));
    site.events.clear();
    browser.run(
        "window.log = []; window.instance = (await import('/pullquote/pullquote.js')).default("
            + options
            + "); instance.init()");
  }

  void selectAndAwait(String words) {
    browser.select(words);
    browser.await("popover()?.offsetWidth");
  }

  void awaitEvents(String... events) {
    browser.await("the events " + List.of(events), () -> site.events.equals(List.of(events)));
  }
}
