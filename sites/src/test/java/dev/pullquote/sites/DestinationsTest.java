package dev.pullquote.sites;

import static dev.pullquote.sites.Builds.BOATS;
import static dev.pullquote.sites.Builds.CARS;
import static dev.pullquote.sites.Builds.FEES;
import static dev.pullquote.sites.Builds.lead;
import static dev.pullquote.sites.Builds.preparing;
import static dev.pullquote.sites.Builds.run;
import static dev.pullquote.sites.Builds.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right page among editions, copies and reference pages, and the owner's last word. */
class DestinationsTest {
  @TempDir Path scratch;

  private Path after(Path old, String... files) throws IOException {
    Path site = Builds.of(scratch, files);
    run(preparing(site).lastBuild(old));
    return site;
  }

  private static String[] editions(String... folders) {
    return Stream.of(folders)
        .flatMap(
            folder -> {
              String html = "<html lang=" + (("/" + folder).contains("/de/") ? "de" : "en") + ">";
              return Stream.of(
                  folder + "a.html",
                  html + section("x", BOATS),
                  folder + "b.html",
                  html + section("y", FEES));
            })
        .toArray(String[]::new);
  }

  private static String markOf(Path site, String page, String words) throws IOException {
    Page read = Builds.PULLQUOTE.read(site.resolve(page));
    int start = read.text().indexOf(words);
    return page
        + Builds.PULLQUOTE.healing().link(read, new Span(start, start + words.length())).url();
  }

  @ParameterizedTest
  @CsvSource({
    "1.0/ 2.0/ latest/,2.0/ latest/,1.0/,latest/",
    "2023.1/ 2024.2/ 2024.10/,2024.2/ 2024.10/,2023.1/,2024.10/",
    "locks/,1.0/ 2.0/ latest/,locks/,latest/",
    "guide/,de/guide/ en/guide/,guide/,en/guide/",
    "v1/de/ v1/en/ v2/de/ v2/en/,v2/de/ v2/en/,v1/de/,v2/de/"
  })
  void aLinkGoesToTheEditionThatItsReaderWants(String before, String now, String from, String to)
      throws IOException {
    Path site = after(Builds.of(scratch, editions(before.split(" "))), editions(now.split(" ")));

    assertThat(lead(site, from + "b.html#y")).isEqualTo(to + "b.html#y");
  }

  @Test
  void aLinkNeverLeavesAnEditionThatStillExists() throws IOException {
    Path old = Builds.of(scratch, editions("legacy/", "modern/"));
    Path site = Builds.of(scratch, editions("legacy/", "modern/"));
    Files.delete(site.resolve("modern/b.html"));
    run(preparing(site).lastBuild(old));

    assertThat(List.of("modern/b.html", markOf(old, "modern/b.html", FEES)))
        .map(link -> lead(site, link))
        .containsOnly("gone");
  }

  @Test
  void aCopyIsNoDestination() throws IOException {
    String news = "<p>" + BOATS + "<p>" + FEES + "<p>" + CARS;
    Path old =
        Builds.of(
            scratch,
            "fees.html",
            news,
            "news.html",
            news,
            "leeds.html",
            "<p>" + FEES + " Ask in Leeds.");
    Path site = after(old, "fees.html", news.replace("March", "April"), "news.html", news);

    assertThat(lead(site, markOf(old, "fees.html", FEES))).startsWith("fees.html#");
    assertThat(lead(site, markOf(old, "leeds.html", FEES))).isEqualTo("gone");
  }

  @Test
  void aMergedPageLeadsToItsSectionAndAShortPassageToItsPart() throws IOException {
    Path old =
        Builds.of(scratch, "a.html", section("x", BOATS), "b.html", "<h1>Fees</h1><p>" + FEES);
    assertThat(lead(after(old, "a.html", section("x", BOATS) + section("fees", FEES)), "b.html"))
        .isEqualTo("a.html#fees");

    String part = "<p>" + FEES + "<p>No dogs.<p>" + CARS;
    String rest = "<p>" + Builds.words(new Random(1), 200);
    Path whole = Builds.of(scratch, "all.html", rest + part);
    assertThat(
            lead(
                after(whole, "one.html", rest, "two.html", part),
                markOf(whole, "all.html", "No dogs.")))
        .startsWith("two.html#");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "put-int-java.lang.String:A-|Box.html#put(int,java.lang.String...)",
        "Box--|Box.html#<init>()",
        "size--|Base.html#size()",
        "put-int-|gone"
      })
  void aMemberIsKnownByItsName(String id, String target) throws IOException {
    Path old =
        Builds.of(
            scratch,
            "Box.html",
            "<a name='" + id + "'><!-- --></a><ul><li><h4>Member</h4>" + FEES + "</ul>");
    Path site =
        after(
            old,
            "Base.html",
            "<section id='size()'><h3>size</h3></section>",
            "src-html/Box.html",
            "<pre>" + FEES,
            "Box.html",
            "<h3>Methods inherited from Base</h3><code><a href='Base.html#size()'>size</a></code><section id='&lt;init>()'><h3>Box</h3></section>"
                + "<section id='put(int,java.lang.String...)'><h3>put</h3>"
                + FEES
                + "</section>");

    assertThat(Percent.decode(lead(site, "Box.html#" + id))).isEqualTo(target);
  }

  @Test
  void anEncodedIdAndADownloadAreFollowed() throws IOException {
    Path old =
        Builds.of(
            scratch,
            "a.html",
            section("caf%C3%A9", BOATS) + "<a href=f.pdf>F</a><a href=g.pdf>G</a>",
            "f.pdf",
            "one",
            "g.pdf",
            "two");
    Path site =
        Builds.of(
            scratch,
            "a.html",
            section("y", BOATS) + "<a href=/files/fees.pdf>F</a>",
            "files/fees.pdf",
            "one",
            "unlinked.pdf",
            "three");

    assertThat(run(preparing(site).lastBuild(old)).lost()).containsExactly("g.pdf");
    assertThat(List.of("a.html#caf%C3%A9", "f.pdf"))
        .map(link -> lead(site, link))
        .containsExactly("a.html#y", "files/fees.pdf");
    assertThat(Builds.contentOf(site.resolve("pullquote")).toString()).doesNotContain("unlinked");
  }

  @Test
  void theOwnersWordBeatsEveryGuessAndClearsALoss() throws IOException {
    Path old =
        Builds.of(
            scratch,
            "a.html",
            section("x", BOATS),
            "b.html",
            section("y", FEES),
            "c.html",
            section("z", CARS));
    Path site =
        Builds.of(
            scratch,
            "v2/boats.html",
            section("x", BOATS),
            "v2/fees.html",
            section("y", FEES),
            "start.html",
            "<p>x");
    Path file =
        Files.writeString(
            scratch.resolve("forwards"),
            "\ufeff# Ours\r\n/a.html\t/start.html\r\n/b.html#y /v2/boats#x\n/c.html gone # for good\n/v1/* /v2/:splat\n/2014/intro.php /start.html");

    Site.Report report = run(preparing(site).lastBuild(old).forwards(file).failLost(true));

    assertThat(report.lost()).isEmpty();
    assertThat(List.of("a.html#x", "b.html#y", "c.html#z", "v1/fees.html#y", "2014/intro.php"))
        .map(link -> lead(site, link))
        .containsExactly("start.html", "v2/boats.html#x", "gone", "v2/fees.html#y", "start.html");
    Files.writeString(file, "\n/a.html /nowhere.html");
    assertThatThrownBy(() -> run(preparing(site).forwards(file)))
        .hasMessageContaining("line 2")
        .hasMessageContaining("nowhere.html");
  }

  @Test
  void theSitesOwnWildcardsAndFragmentMapsSettleHeadings() throws IOException {
    Path old = Builds.of(scratch, "docs/a.html", section("x", BOATS), "b.html", section("y", FEES));
    Path site =
        Builds.of(
            scratch,
            "guide/a.html",
            section("z", CARS),
            "_redirects",
            "/docs/* /guide/:splat",
            "b.html",
            "<meta http-equiv=refresh content='0;url=guide/a.html'><script>const fragmentMap = {\"#y\": \"guide/a.html#z\"};</script>");

    Site.Report report = run(preparing(site).lastBuild(old));

    assertThat(report.lost()).isEmpty();
    assertThat(report.moved())
        .containsEntry("docs/a.html#x", "guide/a.html")
        .containsEntry("b.html#y", "guide/a.html#z");
  }
}
