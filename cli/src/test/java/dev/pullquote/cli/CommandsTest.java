package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.cli.internal.server.FileServlet;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @Test
  void aPluginThatLacksAClassIsNamedWithIt(@TempDir Path work) throws IOException {
    Path source =
        Files.writeString(
            work.resolve("Broken.java"),
"""
import dev.pullquote.api.*;
public class Broken implements Chunker {
  public String name() { return "broken"; }
  public java.util.Set<String> mediaTypes() { return java.util.Set.of("text/x-broken"); }
  public Page read(Source source) { return Helper.page; }
}
class Helper { static Page page; }""");
    String api =
        Path.of(
                URI.create(
                    Chunker.class.getProtectionDomain().getCodeSource().getLocation().toString()))
            .toString();
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-cp", api, source.toString());
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(work.resolve("a.jar")))) {
      jar.putNextEntry(new ZipEntry("Broken.class"));
      Files.copy(work.resolve("Broken.class"), jar);
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Chunker.class.getName()));
      jar.write("Broken".getBytes(UTF_8));
    }

    Run.of(
            "find",
            source.toString(),
            "--type",
            "text/x-broken",
            "--quote",
            "a",
            "--plugins",
            work.toString())
        .assertRefused("the plugin Broken", "lacks the class Helper");
  }

  private static final String HTML =
      "<title>T</title><link rel=canonical href=https://e.org/a><p>😀 A red fox ran across the wide field.<p>The Red fox hid.";

  @TempDir Path folder;
  private String page;

  @BeforeEach
  void write() throws IOException {
    page = file("a page.html", HTML);
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  @Test
  void sharePrintsThePassageTheLinkAndEachChannel() {
    Run run = Run.of("share", page, "--quote", "RAN across  the wide");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("“ran across the wide”")
        .contains("link      https://e.org/a#:~:text=ran%20across%20the%20wide");
    assertThat(run.out().lines().skip(4).map(line -> line.split(" ", 2)[0]))
        .containsExactly("email", "facebook", "linkedin", "reddit", "twitter");
  }

  @Test
  void shareReadsStandardInputAndTakesSettings() throws IOException {
    Run run =
        Run.withInput(
            HTML.getBytes(UTF_8),
            "share",
            "-",
            "--quote",
            "hid",
            "--url",
            "https://o.org",
            "--via",
            "twitter",
            "--set",
            "twitter.via=me",
            "--config",
            file("c", "\ufefftwitter.hashtags=é"));
    assertThat(run.out())
        .contains("https://o.org/#:~:", "&via=me&hashtags=%C3%A9")
        .doesNotContain("reddit");
  }

  @Test
  void severalMatchesAreListedForNth() {
    Run run = Run.of("share", page, "--quote", "red fox");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("--nth", "1  😀 A [red fox] ran", "The [Red fox] hid.");
    assertThat(Run.of("share", page, "--quote", "red fox", "--nth", "2", "--json").out())
        .startsWith(
            "{\"status\":\"changed\",\"start\":42,\"end\":49,\"text\":\"Red fox\",\"link\":");
    Run.of("share", page, "--quote", "red fox", "--nth", "3").assertRefused("1 to 2");
  }

  @Test
  void aTextThatIsCopiedKeepsItsLines() {
    assertThat(Run.of("share", page, "--quote", "hid", "--via", "markdown").out())
        .contains("markdown  > hid\n\n          [");
  }

  @Test
  void findFollowsAndHealsALink() {
    assertThat(Run.of("find", page, "--link", "https://o.org/#:~:text=fox hid").out())
        .contains("“fox hid”", "exact", "46 to 53");
    String broken = "https://o.org/#:~:text=fox%20ran%20across%20the%20big%20field";
    assertThat(Run.of("find", page, "--link", broken))
        .returns(1, Run::status)
        .satisfies(run -> assertThat(run.out()).contains("gone", "--heal"));
    assertThat(Run.of("find", page, "--link", broken, "--heal").out())
        .contains("changed", "https://o.org/#:~:text=fox%20ran%20across%20the%20wide%20field");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
  void findReadsTheSelectorsThatShareWrote(String charset) throws IOException {
    String shared = Run.of("share", page, "--quote", "😀 A", "--json").out();
    Path anchor =
        Files.write(
            folder.resolve("a.json"),
            shared.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    assertThat(Run.of("find", page, "--anchor", anchor.toString(), "--json").out())
        .startsWith("{\"status\":\"exact\",\"start\":0,\"end\":3,");
  }

  @Test
  void anAnchorOrSettingsInALegacyEncodingAreRefused() throws IOException {
    String legacy =
        Files.write(
                folder.resolve("legacy"),
                "\nemail.subject=Привет".getBytes(Charset.forName("windows-1251")))
            .toString();
    Run.of("find", page, "--anchor", legacy).assertRefused(legacy, "line 2", "UTF-8");
    Run.of("plugins", "--config", legacy).assertRefused(legacy, "line 2", "UTF-8");
  }

  @Test
  void highlightWritesAWholeFileAndNeverTheInput() throws IOException {
    Path out = folder.resolve("out.html");
    assertThat(
            Run.of("find", page, "--link", "text=ran&text=hid", "--highlight", out.toString())
                .status())
        .isZero();
    assertThat(Files.readString(out)).contains("<mark>ran</mark>", "<mark>hid</mark>");
    Run.of(
            "find",
            page,
            "--quote",
            "hid",
            "--highlight",
            Files.createSymbolicLink(folder.resolve("same.html"), Path.of(page)).toString())
        .assertRefused("is the input");
    Run.of("find", page, "--quote", "hid", "--highlight", folder.resolve("no/out.html").toString())
        .assertRefused("folder");
    assertThat(Files.readString(Path.of(page))).isEqualTo(HTML);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("a page.html", "out.html", "same.html");
  }

  @Test
  void badInputGetsOneLineWithItsCause() throws IOException {
    Run.of("share", file("a.html", "%PDF-1.7"), "--quote", "x").assertRefused("PDF", "truncated");
    Run.of("share", file("b.html", "GIF89a"), "--quote", "x").assertRefused("image");
    Run.of("share", file("c.html", ""), "--quote", "x").assertRefused("empty");
    Run.of("share", "none.html", "--quote", "x").assertRefused("none.html", "no such file");
    Run.of("share", folder.toString(), "--quote", "x").assertRefused("folder");
    Run.of("share", "ftp://e.org/", "--quote", "x").assertRefused("http(s)");
    Run.of("share", page).assertRefused("--quote", "--help");
    Run.of("share", page, "--quote", "hid", "--url", "javascript:x").assertRefused("http(s)");
    Run.of("share", page, "--quote", "hid", "--via", "x").assertRefused("twitter");
    Run.of("share", page, "--quote", "hid", "--scope", "p[").assertRefused("CSS");
    Run.of("share", page, "--quote", "hid", "--set", "limits.pageBytes=9")
        .assertRefused("limit", "limits.pageBytes");
    Run.of("find", page).assertRefused("exactly one");
    Run.of("find", page, "--link", "https://e.org/").assertRefused("no text directive");
    Run.of("find", page, "--anchor", file("a.json", "{")).assertRefused("a.json", "JSON");
    Run.of("plugins", "--set", "twitter.vai=x").assertRefused("twitter.via");
    file("broken.jar", "x");
    Run.of("plugins", "--plugins", folder.toString()).assertRefused("broken.jar");
    Run.of("serve", "none").assertRefused("not a folder");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    String hostile = file("h.html", "<p>before \u001b[31m\u009b\u202e after</p>");
    for (Run run :
        List.of(
            Run.of("share", hostile, "--quote", "before ... after"),
            Run.of("share", "\u001b[31m", "--quote", "x"))) {
      assertThat(run.out() + run.err())
          .contains("\\u001b[31m")
          .doesNotContain("\u001b", "\u009b", "\u202e");
    }
  }

  @Test
  void scriptWritesTheChosenSharersIntoANewFolder() throws IOException {
    Path out = folder.resolve("new/js");
    assertThat(
            Run.of("script", out.toString(), "--via", "bluesky,twitter", "--set", "twitter.via=me")
                .out())
        .contains("<script type=");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "pullquote.js",
            "pullquote.css",
            "pullquote-react.js",
            "pullquote-popover.js",
            "pullquote-anchors.js",
            "pullquote-arrival.js",
            "pullquote-languages.js",
            "pullquote-redirect.js");
    assertThat(Files.readString(out.resolve("pullquote-popover.js")))
        .contains("bsky.app", "via=me")
        .doesNotContain("reddit");
    Run.of("script", page).assertRefused("folder");
    Run.of("script", out.toString(), "--via", "x").assertRefused("mastodon");
    Run.of("script", out.toString(), "--endpoint", "ftp://e.org").assertRefused("http(s)");
  }

  @Test
  void anAlteredQuoteIsMarkedAndFailsOnlyIfAskedTo() {
    String quote = "A red fox never ran across the wide field";
    assertThat(Run.of("find", page, "--quote", quote))
        .returns(0, Run::status)
        .extracting(Run::out)
        .asString()
        .contains("fidelity  altered", "negation  😀 A red fox {+never+} ran across");
    assertThat(Run.of("share", page, "--quote", quote, "--fail-altered"))
        .returns(1, Run::status)
        .extracting(Run::out)
        .asString()
        .startsWith("“A red fox ran across the wide field”");
  }

  @Test
  void helpAndPluginsListWhatThereIs() {
    assertThat(Run.of("--help").out()).contains("share", "find", "batch", "serve", "plugins");
    assertThat(Run.of("find", "--help").out()).contains("--heal");
    assertThat(Run.of("plugins").out())
        .contains("twitter.via", "text-fragment", "plain-text", "limits.pageBytes=52428800");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x",
        "<!doctype html>\n<!-- <head> -->\n<HTML a='>'>\n<HEAD>\n<title>t</title></head>\n<body>\nx</body>\n",
        " <header>x</header>",
        "<html>\n<body> <textarea>x"
      })
  void serveAddsTheScriptWithoutChangingTheText(String html) {
    String served = new String(FileServlet.withScript(html), UTF_8);
    assertThat(Jsoup.parse(served).select("head > script[src$=pullquote.js]")).hasSize(1);
    assertThat(Pullquote.create().read(Source.html(served)).text())
        .isEqualTo(Pullquote.create().read(Source.html(html)).text());
    assertThat(FileServlet.withScript(served)).asString(UTF_8).isEqualTo(served);
  }

  @Test
  void aLinkMadeWithHealIsFoundByItsMarkAlone() {
    String page = "../examples/article.html";
    String link =
        JsonObject.parse(
                Run.of("share", page, "--heal", "--json", "--quote", "some words of it").out(),
                Limits.defaults())
            .string("link");
    String request =
        "{\"op\":\"describe\",\"page\":\""
            + page
            + "\",\"quote\":\"some words of it\",\"heal\":true}";
    assertThat(Run.withInput(request.getBytes(UTF_8), "batch").out()).contains(link);
    assertThat(Run.of("find", page, "--heal", "--link", link.split(":~:", -1)[0]).out())
        .contains("“some words of it”", link);
  }
}
