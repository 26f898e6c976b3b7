package dev.pullquote.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.fixtures.LocalServer;
import dev.pullquote.fixtures.Marked;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FetchingTest {
  private final LocalServer site = new LocalServer();
  private final LocalServer other = new LocalServer();
  private final Pullquote pullquote =
      Pullquote.builder().linkedStylesheets(true).limit(Limit.PAGE_BYTES, 5000).build();

  @AfterEach
  void stop() {
    site.close();
    other.close();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(bytes);
    }
    return out.toByteArray();
  }

  @Test
  void followsRedirectsAndTakesTheHeadersCharset() throws IOException {
    site.redirect("/old", "new page?a=1");
    site.answer(
        "/new page",
        200,
        gzip("<p>слово".getBytes(Charset.forName("KOI8-R"))),
        "Content-Type",
        "text/html;charset=koi8-r",
        "Content-Encoding",
        "gzip");
    Page page = pullquote.read(site.url("/old#id"));
    assertThat(page.text()).isEqualTo("слово");
    assertThat(page.url()).hasValue(site.url("/new%20page?a=1#id").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "?lang=fr,/d/from?lang=fr",
    "../../../to,/to",
    "./x/../to/.,/d/to/",
    "\\to#id,/to",
    "/cafÃ©?q=Ã©,/caf%C3%A9?q=%C3%A9"
  })
  void resolvesARedirectAsABrowserDoes(String location, String target) throws IOException {
    site.handle(
        "/",
        exchange -> {
          boolean first = site.requested.size() == 1;
          exchange
              .getResponseHeaders()
              .putAll(
                  first
                      ? Map.of(
                          "Location",
                          List.of(location),
                          "Set-Cookie",
                          List.of("seen=1; Path=/; Max-Age=60"))
                      : Map.of());
          exchange.sendResponseHeaders(first ? 302 : 200, 0);
          exchange
              .getResponseBody()
              .write(("<p>" + exchange.getRequestHeaders().getFirst("Cookie")).getBytes(UTF_8));
        });
    assertThat(pullquote.read(site.url("/d/from?a=1")).text()).isEqualTo("seen=1");
    assertThat(site.requested).containsExactly("/d/from?a=1", target);
    assertThat(pullquote.read(site.url("/again")).text()).isEqualTo("null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"deflate", "Deflate", "none", "identity, gzip"})
  void putsUpWithOddHeaders(String coding) throws IOException {
    byte[] page = "<p>слово".getBytes(Charset.forName("KOI8-R"));
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out =
        new DeflaterOutputStream(deflated, new Deflater(6, coding.equals("deflate")))) {
      out.write(page);
    }
    byte[] packed = coding.endsWith("gzip") ? gzip(page) : deflated.toByteArray();
    site.answer(
        "/p",
        200,
        coding.equals("none") ? page : packed,
        "Content-Encoding",
        coding,
        "Content-Type",
        "text/plain, text/html;charset=koi8-r",
        "Content-Type",
        "text/html");
    assertThat(pullquote.read(site.url("/p")).text()).isEqualTo("слово");
  }

  @Test
  void aFetchedAddressLosesItsTrackingParameters() throws IOException {
    site.page("/a", "<p>words");
    URI url = site.url("/a?id=7&utm_source=x&fbclid=y#/story/2");
    assertThat(pullquote.read(url).url()).hasValue(site.url("/a?id=7#/story/2").toString());
    assertThat(Pullquote.builder().set("trackingParameters", "id, fb*").build().read(url).url())
        .hasValue(site.url("/a?utm_source=x#/story/2").toString());
  }

  @Test
  void loadsStylesheetsOfThePagesOwnOriginOnly() throws IOException {
    site.page(
        "/p",
        "<link rel=stylesheet href=a.css><link rel=stylesheet href=/away.css><link rel=stylesheet href="
            + other.url("/b.css")
            + "><i>a</i><b>b</b>");
    site.page("/a.css", "i{display:none}");
    site.redirect("/away.css", other.url("/b.css"));
    other.page("/b.css", "b{display:none}");
    Page page = pullquote.read(site.url("/p"));
    assertThat(page.renderedText(page.whole())).isEqualTo("b");
    assertThat(other.requested).isEmpty();
    assertThat(Marked.PULLQUOTE.read(site.url("/p")).renderedText(page.whole())).isEqualTo("ab");
  }

  @Test
  void loadsStylesheetsInTheFilesOwnFolderOnly(@TempDir Path top) throws IOException {
    Path folder = Files.createDirectory(top.resolve("my site"));
    Files.writeString(folder.resolve("a b.css"), "i{display:none}");
    Files.createSymbolicLink(
        folder.resolve("link.css"), Files.writeString(top.resolve("out.css"), "b{display:none}"));
    Page page =
        pullquote.read(
            Files.writeString(
                folder.resolve("p.html"),
                "<link rel=stylesheet href='a b.css?v=1'><link rel=stylesheet href=../out.css><link rel=stylesheet href=link.css><i>a</i><b>b</b>"));
    assertThat(page.renderedText(page.whole())).isEqualTo("b");
  }

  @Test
  void namesWhyAFetchFailed() throws IOException {
    site.redirect("/loop", "/loop");
    site.redirect("/file", "file:///no/such/page.html");
    site.page("/big", "x".repeat(6000));
    site.answer("/bomb", 200, gzip(new byte[1 << 20]), "Content-Encoding", "gzip");
    site.page("/pdf", "%PDF-1.4");
    site.stall("/slow");
    Map.of(
            "/none",
            "404",
            "/loop",
            "limits.redirects",
            "/file",
            "may not be fetched",
            "/big",
            "limits.pageBytes",
            "/bomb",
            "decompressed",
            "/pdf",
            "application/pdf")
        .forEach(
            (path, reason) ->
                assertThatThrownBy(() -> pullquote.read(site.url(path)))
                    .hasMessageContaining(reason));
    assertThatThrownBy(
            () ->
                Pullquote.builder().limit(Limit.FETCH_MILLIS, 200).build().read(site.url("/slow")))
        .hasMessageContaining("limits.fetchMillis");
  }
}
