package dev.pullquote.sites;

import static dev.pullquote.sites.Builds.BOATS;
import static dev.pullquote.sites.Builds.CARS;
import static dev.pullquote.sites.Builds.FEES;
import static dev.pullquote.sites.Builds.contentOf;
import static dev.pullquote.sites.Builds.preparing;
import static dev.pullquote.sites.Builds.run;
import static dev.pullquote.sites.Builds.section;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.sites.internal.ledger.Ledger;
import dev.pullquote.sites.internal.ledger.LedgerFormat;
import dev.pullquote.sites.internal.pages.Gzip;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where pages and headings are said to have gone. */
class LedgerTest {
  @TempDir Path scratch;

  private Site.Report change(Path old, String... files) throws IOException {
    return run(preparing(Builds.of(scratch, files)).lastBuild(old));
  }

  @Test
  void aStoredLedgerOfVersion1Opens() throws IOException {
    Path stored = Path.of("src/test/resources/ledger-1");

    Site.Report report =
        change(stored, "a.html", section("borrowing", BOATS), "b.html", section("fees", FEES));

    assertThat(report.moved())
        .containsEntry("handbook.html#boats", "a.html#borrowing")
        .containsEntry("handbook.html#money", "b.html#fees");
    assertThat(report.lost()).contains("handbook.html#parking");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<main><h2 id=old>T</h2><p>@</main>",
        "<div role=main><section id=old><span id=old-label></span><h2>T</h2><p>@</section></div>",
        "<nav><h2 id=menu>Menu</h2></nav><h2><a name=old></a>T</h2><p>@<footer>All rights kept</footer>",
        "<article><dl><dt id=old>T<dd>@</dl></article>",
        "<p><a id=old></a></p><h2>T</h2><p>@",
        "<details id=old><summary>T</summary>@</details>"
      })
  void aHeadingIsKnownWhereverItsGeneratorPutsTheId(String html) throws IOException {
    String page = html.replace("@", FEES);

    assertThat(
            change(Builds.of(scratch, "a.html", page), "a.html", page.replace("old", "new"))
                .moved())
        .containsEntry("a.html#old", "a.html#new")
        .doesNotContainKey("a.html");
  }

  @Test
  void forwardsChainAndAnAddressThatComesBackWins() throws IOException {
    Path first = Builds.of(scratch, "a.html", section("x", BOATS), "gone.html", "<p>" + CARS);
    Path second = Builds.of(scratch, "b.html", section("y", BOATS));
    Path third = Builds.of(scratch, "c/index.html", section("z", BOATS), "gone.html", "<p>" + FEES);
    run(preparing(second).lastBuild(first));

    run(preparing(third).lastBuild(second));

    assertThat(List.of("a.html", "a.html#x", "b.html#y", "gone.html"))
        .map(address -> Builds.lead(third, address))
        .containsExactly("c/", "c/#z", "c/#z", "gone.html");
  }

  @Test
  void theForwardsOfVersion1AllHold() throws IOException {
    Path old =
        Builds.of(
            scratch,
            "pullquote/ledger.json",
            "{'version':1,'pages':{},'forwards':{'a.html':'b.html','a.html#x':'b.html#y','c.html':null}}"
                .replace('\'', '"'));
    Path site = Builds.of(scratch, "b.html", section("y", BOATS));

    assertThat(run(preparing(site).lastBuild(old)).carried()).isEqualTo(2);
    assertThat(List.of("a.html", "a.html#x", "c.html"))
        .map(address -> Builds.lead(site, address))
        .containsExactly("b.html", "b.html#y", "gone");
  }

  @Test
  void withNoPastOrWithALossNothingIsWritten() throws IOException {
    Path old = Builds.of(scratch, "a.html", section("name-dismissed", BOATS));
    Path site = Builds.of(scratch, "a.html", "<body>" + FEES);

    assertThatThrownBy(() -> run(preparing(site))).hasMessageContaining("--first");
    assertThat(run(preparing(site).lastBuild(old).failLost(true)).lost())
        .containsExactly("a.html#name-dismissed");
    assertThat(contentOf(site)).containsOnlyKeys("a.html");
    run(preparing(site).lastBuild(old));
    assertThat(contentOf(site).toString()).doesNotContain("dismissed");
  }

  @Test
  void severalEarlierBuildsAreMergedWithTheFoldersOwnLedger() throws IOException {
    Path site = Builds.of(scratch, "c.html", section("x", BOATS));
    run(preparing(site).lastBuild(Builds.of(scratch, "b.html", section("x", BOATS))));

    run(
        preparing(site)
            .lastBuild(Builds.of(scratch, "2019.html", section("y", BOATS)))
            .lastBuild(Builds.of(scratch, "a.html", section("x", BOATS))));

    assertThat(List.of("2019.html#y", "a.html#x", "b.html#x"))
        .map(address -> Builds.lead(site, address))
        .containsOnly("c.html#x");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPageMadePrivateLeavesNoPhraseAndIsKnownIfItsWordsComeBack(boolean isDeletedFirst)
      throws IOException {
    String words = section("fees", FEES + " " + CARS);
    Path last = Builds.of(scratch, "b.html", "<p>" + BOATS, "staff.html", words);
    run(preparing(last).first());
    int[] phrases = ledgerOf(last).pages().get("staff.html").get(0).phrases();
    if (isDeletedFirst) {
      last = next(last, "b.html", "<p>" + BOATS);
    }

    for (int build = 0; build < 2; build++) {
      last =
          next(
              last,
              "b.html",
              "<p>" + BOATS,
              "staff.html",
              "<meta name=robots content=noindex>" + words);
      assertThat(ledgerOf(last).pages()).containsOnlyKeys("b.html");
      assertThat(ledgerOf(last).sought().values())
          .isNotEmpty()
          .allSatisfy(kept -> assertThat(kept.phrases()).doesNotContain(phrases));
    }

    last = next(last, "b.html", "<p>" + BOATS, "team.html", section("dues", FEES + " " + CARS));
    assertThat(Builds.lead(last, "staff.html")).isEqualTo("team.html");
    assertThat(Builds.lead(last, "staff.html#fees")).isEqualTo("team.html#dues");
  }

  @Test
  void aPrivatePageIsNotKnownByOneStockParagraph() throws IOException {
    Random random = new Random(1);
    StringBuilder glossary = new StringBuilder(section("fees", FEES));
    for (int i = 0; i < 40; i++) {
      glossary.append(section("term" + i, Builds.words(random, 6)));
    }
    Path last = Builds.of(scratch, "b.html", "<p>" + BOATS, "terms.html", glossary.toString());
    run(preparing(last).first());
    last = next(last, "b.html", "<p>" + BOATS, "terms.html", "<meta name=robots content=noindex>");

    last = next(last, "b.html", "<p>" + BOATS, "join.html", section("fees", FEES));

    assertThat(Builds.lead(last, "terms.html")).isEqualTo("gone");
  }

  private Path next(Path last, String... files) throws IOException {
    Path site = Builds.of(scratch, files);
    run(preparing(site).lastBuild(last));
    return site;
  }

  private static Ledger ledgerOf(Path site) throws IOException {
    return LedgerFormat.read(
        Files.readString(site.resolve("pullquote/ledger.json")), "ledger", Limits.defaults());
  }

  @Test
  void aLedgerPastItsLimitIsRefused() throws IOException {
    Path old = Builds.of(scratch, "pullquote/ledger.json", "");
    Files.write(old.resolve("pullquote/ledger.json"), Gzip.packed(new byte[1 << 20]));
    Site site =
        Site.in(
            Pullquote.builder().limit(Limit.SITE_PAGES, 10).build(),
            Builds.of(scratch, "a.html", "<p>x"));

    assertThatThrownBy(() -> run(site.preparation().lastBuild(old)))
        .hasMessageContaining("limits.sitePages");
  }

  @Test
  void aGeneratorsRedirectWinsOverTheWords() throws IOException {
    Path old = Builds.of(scratch, "a.html", section("x", BOATS));

    Site.Report report =
        change(
            old,
            "a.html",
            "<meta http-equiv=refresh content='0; URL=\"c.html\"'>",
            "b.html",
            section("x", BOATS),
            "c.html",
            "<p>" + FEES);

    assertThat(report.moved()).isEqualTo(Map.of("a.html", "c.html", "a.html#x", "b.html#x"));
  }

  @Test
  void aLookAlikeThatWasThereBeforeIsNoSuccessor() throws IOException {
    String mac = section("mac", BOATS.replace("Monday", "Friday"));

    assertThat(
            change(Builds.of(scratch, "a.html", section("linux", BOATS) + mac), "a.html", mac)
                .lost())
        .containsExactly("a.html#linux");
  }

  @Test
  void eachVersionKeepsItsReaders() throws IOException {
    String page = "<p>" + BOATS;
    Path old = Builds.of(scratch, "v1/a.html", page, "v2/a.html", page);

    assertThat(change(old, "v1/b.html", page, "v2/b.html", page).moved())
        .isEqualTo(Map.of("v1/a.html", "v1/b.html", "v2/a.html", "v2/b.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"posts/index.html", "posts/all.html", "tags/boats/index.html"})
  void aPageThatRepeatsOthersIsNoDestination(String list) throws IOException {
    Path old = Builds.of(scratch, "posts/a.html", "<p>" + BOATS);
    Page first = Builds.PULLQUOTE.read(old.resolve("posts/a.html"));
    String link = Builds.PULLQUOTE.healing().link(first, first.whole()).url();
    Path site =
        Builds.of(
            scratch,
            list,
            "<p>" + BOATS + "<p>" + FEES,
            "z/b.html",
            "<p>" + BOATS,
            "z/c.html",
            "<p>" + FEES);

    assertThat(run(preparing(site).lastBuild(old)).moved())
        .isEqualTo(Map.of("posts/a.html", "z/b.html"));
    assertThat(
            Site.in(Builds.PULLQUOTE, site)
                .locate("posts/other.html" + link)
                .map(Site.Destination::page))
        .hasValue("z/b.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'version':1,'forwards':{|damaged",
        "{'version':1,'pages':{}}|damaged",
        "{'version':1,'pages':{},'forwards':{'a':'//example.org/'}}|damaged",
        "{'version':1,'pages':{},'forwards':{'a':'x/../../b'}}|damaged",
        "{'version':2}|damaged",
        "{'version':3}|upgrade"
      },
      quoteCharacter = '`')
  void aBadLedgerEndsTheRunWithNothingWritten(String json, String reason) throws IOException {
    Path old = Builds.of(scratch, "pullquote/ledger.json", json.replace('\'', '"'));
    Path site = Builds.of(scratch, "a.html", "<p>x");

    assertThatThrownBy(() -> run(preparing(site).lastBuild(old)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
    assertThat(contentOf(site)).isEqualTo(Map.of("a.html", "<p>x"));
  }

  @ParameterizedTest
  @CsvSource({
    "404,,<p>@,true",
    "403,,<p>@,true",
    "200,<!doctype html><p>Home,<p>@,true",
    "302,/,<p>@,true",
    "404,,<script src=/pullquote/pullquote.js></script><p>@,false",
    "202,<html>Checking your browser,<p>Checking your browser before you go on,false",
    "302,/login,<p>Sign in with your account to go on,false",
    "503,,<p>@,false",
    "200,,<p>@,false"
  })
  void onlyASureSignThatAPublishedSiteHasNoLedgerStartsOne(
      int status, String body, String home, boolean starts) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          boolean isLedger = exchange.getRequestURI().getPath().endsWith(".json");
          exchange.getResponseHeaders().add("Location", String.valueOf(body));
          exchange.sendResponseHeaders(isLedger ? status : 200, 0);
          exchange
              .getResponseBody()
              .write(
                  (isLedger ? Objects.toString(body, "") : home.replace("@", FEES))
                      .getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    Path site = Builds.of(scratch, "a.html", "<p>" + FEES);
    Preparation preparation =
        preparing(site).lastBuild(URI.create("http://127.0.0.1:" + server.getAddress().getPort()));
    try {
      if (starts) {
        assertThat(run(preparation).notes()).anyMatch(note -> note.contains("no ledger at"));
      } else {
        assertThatThrownBy(() -> run(preparation)).hasMessageContaining("ledger");
        assertThat(contentOf(site)).containsOnlyKeys("a.html");
      }
    } finally {
      server.stop(0);
    }
  }
}
