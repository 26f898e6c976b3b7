package dev.pullquote.sites;

import static dev.pullquote.sites.Builds.BOATS;
import static dev.pullquote.sites.Builds.FEES;
import static dev.pullquote.sites.Builds.TAG;
import static dev.pullquote.sites.Builds.contentOf;
import static dev.pullquote.sites.Builds.preparing;
import static dev.pullquote.sites.Builds.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.sites.internal.pages.Gzip;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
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
        "UTF-8|<!doctype html><!-- <script src=pullquote.js></script> -->@<header>x</header>",
        "UTF-8|<meta charset=utf-8>@<base href=https://cdn.example/><p>x",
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

    run(preparing(site).first());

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
    Path site = Builds.of(scratch, "a.html", "<body>x", "fr/404.html", "<p>Rien");
    assertThat(run(preparing(site).first()).notes()).anyMatch(note -> note.contains("no 404 page"));

    run(preparing(site).url("https://example.org/my docs"));
    run(preparing(site));

    String tag = TAG.replace("/pullquote/", "/my%20docs/pullquote/");
    assertThat(site.resolve("a.html")).hasContent(tag + "<body>x");
    assertThat(List.of("404.html", "fr/404.html"))
        .allSatisfy(
            page ->
                assertThat(site.resolve(page))
                    .content()
                    .contains(tag.replace("data-site", "data-site=\"404\"")));
  }

  @Test
  void aPageWithATagOfItsOwnOrNoMarkupIsLeftAsItIs() throws IOException {
    String own = "<!doctype html><script type=module src=/js/pullquote.js></script><p>x";
    Path site =
        Builds.of(
            scratch,
            "a.html",
            own,
            "google1.html",
            "google-site-verification: google1.html",
            "menu.html",
            "<li>One</li>");

    assertThat(run(preparing(site).first()).warnings())
        .singleElement()
        .asString()
        .contains("js/pullquote.js");
    assertThat(contentOf(site))
        .containsEntry("a.html", own)
        .containsEntry("menu.html", "<li>One</li>")
        .containsEntry("google1.html", "google-site-verification: google1.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "@<script>location='a.html'</script><meta http-equiv=refresh content='0;url=a.html'>|a.html\"",
        "@<script>window.location.replace('a.html');</script>|a.html\"",
        "<meta http-equiv=refresh content='0 url=/a.html?\"&lt;/script>#x'>@|/a.html?%22%3C/script%3E#x\"",
        "@<script>location.href='a.html'+location.hash</script>|a.html\" data-keeps"
      })
  void aRedirectPageGetsOurScriptBeforeItsOwnAndItsTargetStaysText(String html, String target)
      throws IOException {
    Path site = Builds.of(scratch, "a.html", "<p>x", "old.html", html.replace("@", ""));

    run(preparing(site).first());
    run(preparing(site));

    assertThat(site.resolve("old.html"))
        .hasContent(
            html.replace(
                "@",
                "<script src=\"/pullquote/pullquote-redirect.js\" data-to=\""
                    + target
                    + "></script>"));
  }

  @Test
  void compressedPagesAndCopiesGetTheTagOrGo() throws IOException {
    Path site = Builds.of(scratch, "a.html", "<body>x", "a.html.br", "stale");
    byte[] packed = Gzip.packed("<body>x".getBytes(UTF_8));
    List<Path> files =
        List.of(
            Files.write(site.resolve("a.html.gz"), packed),
            Files.write(site.resolve("b.html"), packed));

    run(preparing(site).first());

    for (Path file : files) {
      assertThat(new GZIPInputStream(Files.newInputStream(file))).hasContent(TAG + "<body>x");
    }
    assertThat(site.resolve("a.html.br")).doesNotExist();
  }

  @Test
  void aPageThatCannotBeWrittenFailsTheRun() throws IOException {
    Path site = Builds.of(scratch, "a.html", "<body>x");
    Files.setPosixFilePermissions(
        site.resolve("a.html"), PosixFilePermissions.fromString("r--r--r--"));

    assertThatThrownBy(() -> run(preparing(site).first()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("read-only");
  }

  @Test
  void theBasePathComesFromTheCanonicalLinksWhichAnOptionMustAgreeWith() throws IOException {
    Path site =
        Builds.of(
            scratch,
            "a/index.html",
            "<link rel=canonical href=https://example.org/docs/a/><body>" + FEES,
            "old/index.html",
            "<meta http-equiv=refresh content='0;url=https://example.org/docs/a/'>");

    assertThatThrownBy(() -> run(preparing(site).first().url("https://example.org/")))
        .hasMessageContaining("/docs/ by the pages' canonical links");
    assertThat(run(preparing(site).first()).basePath()).isEqualTo("/docs/");
    assertThat(Builds.lead(site, "old/")).isEqualTo("a/");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<meta name=googlebot content=noindex>|x.txt|x|false",
        "<head><img src=x><meta name=robots content='follow, NONE'>|x.txt|x|false",
        "<body>|robots.txt|User-agent: *~Disallow: /sec|false",
        "<body>|_headers|/secret*~  X-Robots-Tag: noindex|false",
        "<body>|sitemap.xml|<urlset><url><loc>https://example.org/d/a.html</loc></url></urlset>|false",
        "<body>|sitemap.xml|<urlset><url><loc>https://example.org/d/b.html</loc></url></urlset>|true",
        "<meta name=robots content='max-image-preview:none'>|x.txt|x|true"
      })
  void onlyAPublicPageIsNamed(String head, String file, String content, boolean isNamed)
      throws IOException {
    Path site =
        Builds.of(
            scratch,
            "a.html",
            "<p>x",
            "b.html",
            "<a href=secret.html>x</a>",
            "secret.html",
            head + FEES,
            file,
            content.replace('~', '\n'));

    run(preparing(site).first());

    assertThat(contentOf(site.resolve("pullquote")).toString().contains("secret"))
        .isEqualTo(isNamed);
  }

  @Test
  void aFolderWithASitemapIsPublicEvenIfThatNamesAnothersPages() throws IOException {
    String sitemap = "<urlset><url><loc>https://example.org/1.0/</loc></url></urlset>";
    Path site =
        Builds.of(
            scratch,
            "1.0/index.html",
            "<p>x",
            "latest/sitemap.xml",
            sitemap,
            "latest/index.html",
            "<a href=fees.html>x</a>",
            "latest/fees.html",
            "<body>" + FEES,
            "latest/secret.html",
            "<body>" + FEES);

    run(preparing(site).first());

    assertThat(site.resolve("pullquote/ledger.json"))
        .content()
        .contains("latest/fees.html")
        .doesNotContain("secret");
  }

  @Test
  void addingAPageChangesFewFilesOfTheIndex() throws IOException {
    Random random = new Random(1);
    Path site =
        Builds.of(
            scratch,
            IntStream.range(0, 60)
                .boxed()
                .flatMap(i -> Stream.of("p" + i + ".html", "<body>" + Builds.words(random, 400)))
                .toArray(String[]::new));
    run(preparing(site).first());
    Map<String, String> before = contentOf(site.resolve("pullquote/index"));
    Path added =
        Files.writeString(site.resolve("added.html"), "<body>" + Builds.words(random, 400));

    run(preparing(site));

    assertThat(before).hasSizeGreaterThan(20);
    assertThat(contentOf(site.resolve("pullquote/index")).entrySet())
        .filteredOn(file -> !before.entrySet().contains(file))
        .hasSize(3);
    Page page = Builds.PULLQUOTE.read(added);
    assertThat(
            Builds.lead(
                site, "p1.html" + Builds.PULLQUOTE.healing().link(page, new Span(0, 200)).url()))
        .startsWith("added.html#q");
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
    Path site = Builds.of(scratch, "v1/a.html", "<body>x");
    Files.createSymbolicLink(site.resolve("b.html"), outside.resolve("b.html"));
    Files.createSymbolicLink(site.resolve("out"), outside);
    Files.createSymbolicLink(site.resolve("latest"), site.resolve("v1"));
    Files.createSymbolicLink(site.resolve("pullquote"), outside);
    assertThatThrownBy(() -> run(preparing(site).first())).hasMessageContaining("symbolic link");
    Files.delete(site.resolve("pullquote"));

    Site.Report report = run(preparing(site).first());

    assertThat(report.pages()).isEqualTo(2);
    assertThat(report.warnings()).hasSize(2);
    assertThat(site.resolve("v1/a.html")).hasContent(TAG + "<body>x");
    assertThat(contentOf(outside)).isEqualTo(Map.of("b.html", "<p>x"));
  }

  @Test
  void anUnreadablePageIsNamedAndIsNotTakenForLost() throws IOException {
    Path old = Builds.of(scratch, "big.html", Builds.section("fees", FEES));
    Path site = Builds.of(scratch, "a.html", "<body>x", "big.html", "<p>" + "x".repeat(2000));
    Pullquote strict = Pullquote.builder().limit(Limit.PAGE_BYTES, 1000).build();

    Site.Report report = run(Site.in(strict, site).preparation().lastBuild(old));

    assertThat(report.warnings()).singleElement().asString().contains("big.html");
    assertThat(report.lost()).isEmpty();
    assertThat(site.resolve("pullquote/ledger.json")).content().contains("fees");
  }

  @Test
  void ourRulesJoinTheSitesOwnBeforeItsWildcards() throws IOException {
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
            own + "/d/de/* /d/404.html 404");

    Site.Report report =
        run(preparing(site).url("https://example.org/d/").lastBuild(old).redirects(true));

    assertThat(report.moved()).containsEntry("fees.html", "new.html");
    assertThat(Files.readString(site.resolve("_redirects")).replaceAll("(?m)^# [FU].*\n", ""))
        .isEqualTo(
            own
                + "/d/a%20b.html /d/new.html 301\n/d/a%20b /d/new.html 301\n/d/de/* /d/404.html 404");
  }

  @Test
  void tooManyRulesForAHostGetAWarning() throws IOException {
    Path site = Builds.of(scratch, "a.html", "<body>x", "_redirects", "/x /a.html\n".repeat(2001));

    assertThat(run(preparing(site).first().redirects(true)).warnings().toString())
        .contains("GitLab", "Cloudflare")
        .doesNotContain("Netlify");
  }
}
