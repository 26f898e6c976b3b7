package dev.pullquote.sites;

import static dev.pullquote.sites.Builds.BOATS;
import static dev.pullquote.sites.Builds.FEES;
import static dev.pullquote.sites.Builds.TAG;
import static dev.pullquote.sites.Builds.contentOf;
import static dev.pullquote.sites.Builds.preparing;
import static dev.pullquote.sites.Builds.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Limit;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What preparing a site does to its files. */
class PagesTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "UTF-8|<!doctype html><html><head><title>é</title>@</head><body>x",
        "UTF-8|\ufeff<!-- </head> --><script>'</head>'</script><meta content='a>b'>@<p>x",
        "UTF-8|<HEAD><noscript><img src=x></noscript>@</HEAD><code>&lt;script src=pullquote.js></code>",
        "UTF-8|<!-- <script src=pullquote.js></script> -->@<header>x</header>",
        "windows-1251|<meta charset=windows-1251><title>Вечер</title>@<p>Тихий вечер",
        "Shift_JIS|<meta charset=shift_jis><meta content=\"表\">@<p>図書館",
        "ISO-2022-JP|<meta charset=iso-2022-jp><meta content=\"あ、\">@<p>図書館",
        "UTF-16LE|\ufeff<title>😀</title>@<p>x",
        "UTF-16BE|\ufeff<title>é</title>@<p>x"
      })
  void theTagEndsTheHeadAndNoOtherByteChanges(String charset, String html) throws IOException {
    Path site = Builds.of(scratch);
    Path page =
        Files.writeString(site.resolve("a.html"), html.replace("@", ""), Charset.forName(charset));

    run(preparing(site));

    assertThat(page).hasBinaryContent(html.replace("@", TAG).getBytes(Charset.forName(charset)));
  }

  @Test
  void aSecondRunChangesNothingAndTheSameInputGivesTheSameBytes() throws IOException {
    Path old = Builds.of(scratch, "old.html", "<p>" + BOATS);
    String[] files = {
      "a.html", "<p>" + BOATS, "r/index.html", "<meta http-equiv=refresh content='0;url=../a.html'>"
    };
    Path site = Builds.of(scratch, files);
    Path twin = Builds.of(scratch, files);
    run(preparing(site).lastBuild(old).redirects(true));
    run(preparing(twin).lastBuild(old).redirects(true));
    assertThat(contentOf(site)).isEqualTo(contentOf(twin));

    run(preparing(site).lastBuild(old).redirects(true));
    run(preparing(site).redirects(true));

    assertThat(contentOf(site)).isEqualTo(contentOf(twin));
  }

  @Test
  void theTagFollowsTheBasePathAndEvery404PageIsMarked() throws IOException {
    Path site = Builds.of(scratch, "a.html", "<p>x", "fr/404.html", "<p>Rien");
    assertThat(run(preparing(site)).notes()).anyMatch(note -> note.contains("no 404 page"));

    run(preparing(site).url("https://example.org/my docs"));

    String tag = TAG.replace("/pullquote/", "/my%20docs/pullquote/");
    assertThat(site.resolve("a.html")).hasContent(tag + "<p>x");
    assertThat(List.of("404.html", "fr/404.html"))
        .allSatisfy(
            page ->
                assertThat(site.resolve(page))
                    .content()
                    .contains(tag.replace("data-site", "data-site=\"404\"")));
  }

  @Test
  void aPageWithATagOfItsOwnOrNoMarkupIsLeftAsItIs() throws IOException {
    String own = "<script type=module src=/js/pullquote.js></script><p>x";
    Path site =
        Builds.of(scratch, "a.html", own, "google1.html", "google-site-verification: google1.html");

    assertThat(run(preparing(site)).warnings())
        .singleElement()
        .asString()
        .contains("js/pullquote.js");
    assertThat(contentOf(site))
        .containsEntry("a.html", own)
        .containsEntry("google1.html", "google-site-verification: google1.html");
  }

  @Test
  void onlyARedirectThatDropsTheFragmentIsMendedAndItsTargetStaysText() throws IOException {
    String keeps =
        "<script>location.href='a.html'+location.hash</script><meta http-equiv=refresh content='0;url=a.html'>";
    String drops = "<meta http-equiv=refresh content='0;url=a.html?\"&lt;/script>#x'>";
    Path site = Builds.of(scratch, "a.html", "<p>x", "keeps.html", keeps, "drops.html", drops);

    run(preparing(site));

    assertThat(site.resolve("keeps.html")).hasContent(keeps);
    assertThat(site.resolve("drops.html"))
        .content()
        .startsWith(drops + "<script>location.replace(\"a.html?%22%3C/script%3E\"+")
        .endsWith("||\"#x\"))</script>");
  }

  @Test
  void unlistedPagesAreInNoFileOfOurs() throws IOException {
    Path old =
        Builds.of(scratch, "secret.html", "<p>" + FEES, "private/gone.html", "<p>Some words here");
    Path site =
        Builds.of(
            scratch,
            "a.html",
            "<p>" + BOATS,
            "secret.html",
            "<meta name=ROBOTS content='noindex'><p>" + FEES,
            "private/b.html",
            "<p>x");

    Site.Report report = run(preparing(site).lastBuild(old).exclude(Pattern.compile("^/private/")));

    assertThat(report.lost()).isEmpty();
    assertThat(contentOf(site.resolve("pullquote")).toString())
        .doesNotContain("secret", "private", "canoe");
    assertThat(site.resolve("secret.html")).content().contains(TAG);
  }

  @Test
  void noLinkIsFollowedOutOfTheSite() throws IOException {
    Path outside = Builds.of(scratch, "b.html", "<p>x");
    Path site = Builds.of(scratch, "v1/a.html", "<p>x");
    Files.createSymbolicLink(site.resolve("b.html"), outside.resolve("b.html"));
    Files.createSymbolicLink(site.resolve("out"), outside);
    Files.createSymbolicLink(site.resolve("latest"), site.resolve("v1"));
    Files.createSymbolicLink(site.resolve("pullquote"), outside);
    assertThatThrownBy(() -> run(preparing(site))).hasMessageContaining("symbolic link");
    Files.delete(site.resolve("pullquote"));

    Site.Report report = run(preparing(site));

    assertThat(report.pages()).isEqualTo(2);
    assertThat(report.warnings()).hasSize(2);
    assertThat(site.resolve("v1/a.html")).hasContent(TAG + "<p>x");
    assertThat(contentOf(outside)).isEqualTo(Map.of("b.html", "<p>x"));
  }

  @Test
  void anUnreadablePageIsNamedAndIsNotTakenForLost() throws IOException {
    Path old = Builds.of(scratch, "big.html", Builds.section("fees", FEES));
    Path site = Builds.of(scratch, "a.html", "<p>x", "big.html", "<p>" + "x".repeat(2000));
    Pullquote strict = Pullquote.builder().limit(Limit.PAGE_BYTES, 1000).build();

    Site.Report report = run(Site.in(strict, site).preparation().lastBuild(old));

    assertThat(report.warnings()).singleElement().asString().contains("big.html");
    assertThat(report.lost()).isEmpty();
    assertThat(site.resolve("pullquote/ledger.json")).content().contains("fees");
  }

  @Test
  void ourRulesJoinTheSitesOwnBeforeOneThatCatchesAll() throws IOException {
    Path old =
        Builds.of(scratch, "a b.html", Builds.section("x", BOATS), "fees.html", "<p>" + FEES);
    String own = "# é\r\n/d/fees.html /d/new.html 302\r\n";
    Path site =
        Builds.of(
            scratch,
            "new.html",
            "<p>" + BOATS,
            "money.html",
            "<p>" + FEES,
            "_redirects",
            own + "/* /404.html 404");

    Site.Report report =
        run(preparing(site).url("https://example.org/d/").lastBuild(old).redirects(true));

    assertThat(report.moved()).containsEntry("fees.html", "new.html");
    assertThat(Files.readString(site.resolve("_redirects")).replaceAll("(?m)^# [FU].*\n", ""))
        .isEqualTo(own + "/d/a%20b.html /d/new.html 301\n/* /404.html 404");
  }

  @Test
  void tooManyRulesForAHostGetAWarning() throws IOException {
    Path site = Builds.of(scratch, "a.html", "<p>x", "_redirects", "/x /a.html\n".repeat(2001));

    assertThat(run(preparing(site).redirects(true)).warnings().toString())
        .contains("GitLab", "Cloudflare")
        .doesNotContain("Netlify");
  }
}
