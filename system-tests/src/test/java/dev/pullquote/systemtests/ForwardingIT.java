package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.fixtures.Marked;
import dev.pullquote.sites.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Old links to a site that has been reorganised twice. */
class ForwardingIT extends BrowserTests {
  private static final String CACHE = "A cached answer is thrown away after ninety seconds";
  private static final String PROXY =
      "Behind a company proxy, set the usual variable before the first start.";
  private static final String MOON = "The tray icon turns purple whenever the moon is full.";
  private static final String DOWNLOAD =
      "<h2 id=download>Download</h2><p>Fetch the archive for your system and unpack it wherever you keep your tools.";
  private static final String TUNING =
      "<h2 id=tuning>Tuning</h2><p>Most settings can stay as they are until your visitors number many thousands. ";
  private static final String STOCK = "See the reference for more details on this option.";
  private static final String LOGS =
      "<p>Every night the journal is rotated, and the seven newest files are kept.";

  private final StaticHost host = new StaticHost();
  private final Map<String, String> links = new HashMap<>();

  private static Path build(Path folder, Map<String, String> pages) throws IOException {
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Path file = folder.resolve(page.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(
          file,
          "<!doctype html><html lang="
              + (page.getKey().startsWith("de/") ? "de" : "en")
              + "><meta charset=utf-8><title>"
              + page.getKey()
              + "</title>"
              + page.getValue());
    }
    return folder;
  }

  @BeforeAll
  void reorganise(@TempDir Path scratch) throws IOException {
    String copy =
        "<h1>Keys</h1><p>Press the question mark anywhere to list the shortcuts of the current screen.";
    Map<String, String> pages = new HashMap<>();
    pages.put("de/alt.html", "<p>Vier");
    pages.put("index.html", "<h1>Barge</h1><p>It moves cargo.");
    pages.put(
        "install/index.html",
        "<h1>Install</h1>" + DOWNLOAD + "<p>" + MOON + "<h2 id=proxies>Proxies</h2><p>" + PROXY);
    pages.put(
        "config.html",
        "<h1>Config</h1>" + TUNING + CACHE + ".<p>" + STOCK + "<h2 id=logs>Logs</h2>" + LOGS);
    pages.putAll(
        Map.of(
            "v1/keys.html",
            copy,
            "v2/keys.html",
            copy,
            "v1/faq.html",
            "<p>One",
            "v2/faq.html",
            "<p>Two"));
    host.publish(build(scratch.resolve("1"), pages));
    links.put("cache", host.linkTo("config.html", CACHE));
    links.put("stock", host.linkTo("config.html", STOCK));
    links.put("proxy", host.linkTo("install/", PROXY));
    links.put("short", host.linkTo("config.html", "ninety seconds"));
    links.put("moon", host.linkTo("install/", MOON));
    links.put(
        "version",
        host.linkTo("v2/keys.html", "Press the question mark anywhere to list the shortcuts"));

    pages.put("setup/index.html", pages.remove("install/index.html").replace(MOON, ""));
    host.publish(build(scratch.resolve("2"), pages));

    pages.remove("setup/index.html");
    pages.put("start/index.html", "<h1>Start</h1>" + DOWNLOAD);
    pages.put(
        "réseau.html",
        "<h1>Networks</h1><h2 id=société>Companies</h2><p>"
            + PROXY.replace("usual", "customary")
            + "<p>"
            + STOCK);
    pages.put(
        "config.html",
        "<h1>Config</h1><p>Mind the disk. A cached error is thrown away after five seconds."
            + TUNING
            + "<h2 id=journal>Journal</h2>"
            + LOGS);
    pages.put("speed.html", "<h1>Speed</h1><p>" + STOCK + " Memory is cheap. " + CACHE + ".");
    pages.put("v2/keys.html", copy.replace("question mark", "help key"));
    pages.put(
        "alias/index.html",
        "<meta http-equiv=refresh content='0; url=" + host.url("speed.html") + "'>");
    pages.put(
        "antora.html",
        "<script>location='config.html'</script><meta http-equiv=refresh content='0; url=config.html'>");
    pages.put("de/index.html", "<p>Drei");
    pages.remove("de/alt.html");
    host.publish(build(scratch.resolve("3"), pages));
  }

  @AfterAll
  void closeHost() {
    host.close();
  }

  private String addressOf(String link) {
    return links.getOrDefault(link, host.url(link));
  }

  /** Polls across the navigation that forwards the reader. */
  private static String once(Engine engine, String expression) throws Exception {
    for (int left = 3; ; left--) {
      try {
        return engine.valueOf(expression);
      } catch (AssertionError | RuntimeException navigated) {
        if (left == 0) {
          throw navigated;
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cache|exact|speed.html",
        "proxy|changed|r%C3%A9seau.html",
        "version|changed|v2/keys.html",
        "moon|gone|start/",
        "stock|gone|",
        "short|changed|config.html"
      })
  void theScriptAndJavaLocateAMarkAlike(String link, String status, String page)
      throws IOException {
    String url = links.get(link);
    browser.open(host.url(""));
    String expected = page == null ? "" : host.url(page) + url.substring(url.indexOf('#'));

    assertThat(
            browser.run(
                "const {status, url = ''} = await (await import('/docs/pullquote/pullquote.js')).locate(arguments[0]); return [status, url]",
                url))
        .isEqualTo(List.of(status, expected));
    assertThat(Site.in(Marked.PULLQUOTE, host.folder).lead(url.substring(host.url("").length())))
        .returns(status, lead -> lead.status().name().toLowerCase(Locale.ROOT))
        .returns(expected, lead -> lead.address().map(host::url).orElse(""));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aMarkedLinkLeavesALookAlikeBehindAndBackStillWorks(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(host.url(""));
    engine.execute("setTimeout(() => location.assign('" + links.get("cache") + "'), 300)");

    assertThat(once(engine, "notice() && [location.pathname, arrival(), notice()]"))
        .isEqualTo("/docs/speed.html," + CACHE + ",This passage has moved here from another page.");
    if (name.equals("chromium")) {
      browser.driver.navigate().back();
      assertThat(browser.driver.getCurrentUrl()).isEqualTo(host.url(""));
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aPlainLinkToAnOldPagesHeadingReachesItsSuccessor(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(host.url("install/?a=1#proxies"));

    assertThat(once(engine, "notice() && [location.href, notice()]"))
        .isEqualTo(
            host.url("r%C3%A9seau.html?a=1#soci%C3%A9t%C3%A9")
                + ",What this link points to has moved here.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "install/|start/|moved here",
        "install|start/|moved here",
        "setup/index.html#download|start/#download|moved here",
        "config.html#logs|config.html#journal|moved here",
        "alias/#top|speed.html#top|moved here",
        "moon|start/#q|no longer on the page",
        "proxy|r%C3%A9seau.html#q|another page. This passage has changed"
      })
  void aReaderArrivesAt(String link, String address, String notice) throws Exception {
    browser.open(addressOf(link));

    String arrived = "location.href.startsWith('" + host.url(address) + "')";
    assertThat(once(browser, arrived + " && " + (notice == null ? "[notice()]" : "notice()")))
        .contains(Objects.toString(notice, ""));
  }

  @Test
  void anAddressThatNeverWasStaysOnThe404Page() {
    browser.open(links.get("moon").replace("install/", "never/"));
    browser.settle();

    assertThat(browser.valueOf("[location.pathname, document.title, notice()]"))
        .isEqualTo("/docs/never/,Page not found,");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aRedirectPageWithAScriptOfItsOwnKeepsTheFragment(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(host.url("antora.html#logs"));

    assertThat(once(engine, "notice() && location.href"))
        .isEqualTo(host.url("config.html#journal"));
  }

  @Test
  void aDeletedPageSaysSoInItsLanguageUnderAStrictPolicy() {
    host.policy = "default-src 'self'";
    browser.open(host.url("de/alt.html"));
    host.policy = "";

    assertThat(
            browser.valueOf(
                "document.documentElement.lang === 'de' && [document.querySelector('p').textContent, document.links[0].href, getComputedStyle(document.body).maxWidth]"))
        .isEqualTo("Die Seite unter dieser Adresse wurde entfernt.," + host.url("de/") + ",576px");
  }

  @Test
  void aFramedOrCutLinkStillGetsItsPagesForward() throws Exception {
    String link = links.get("moon").split(":~:", -1)[0];
    browser.open(link.substring(0, link.length() - 3));
    assertThat(once(browser, "notice()")).contains("moved here");

    browser.run(
        "document.body.appendChild(document.createElement('iframe')).src = arguments[0]", link);
    browser.await("frames[0].location.pathname === '/docs/start/'");
  }

  @Test
  void aRoutersOwn404PageForwardsToo() throws Exception {
    browser.open(host.url(""));
    browser.run("history.pushState(null, '', 'install/'); document.title = 'Page not found'");

    assertThat(once(browser, "notice() && location.pathname")).isEqualTo("/docs/start/");
  }

  @Test
  void anOrdinaryVisitFetchesOnlyTheScript() {
    host.requested.clear();
    browser.open(host.url("config.html#tuning"));
    browser.settle();

    assertThat(host.requested)
        .filteredOn(path -> path.contains("pullquote"))
        .containsExactly("/docs/pullquote/pullquote.js");
  }

  @Test
  void aFrameIsNotForwardedByAMark() {
    browser.open(host.url(""));
    browser.run(
        "document.body.appendChild(document.createElement('iframe')).src = arguments[0]",
        links.get("cache"));
    browser.settle();
    browser.settle();

    assertThat(browser.valueOf("frames[0].location.pathname")).isEqualTo("/docs/config.html");
  }
}
