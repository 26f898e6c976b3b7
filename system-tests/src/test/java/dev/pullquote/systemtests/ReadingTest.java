package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingTest {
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
            "a PDF")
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
