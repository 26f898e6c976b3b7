package dev.pullquote.chunkers.epub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Chunker;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.io.Texts;
import dev.pullquote.testkit.ChunkerContract;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class EpubTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final String FIRST = "<p>The keeper lit the lamp.</p>";
  private static final String SECOND =
      "<p id='p[1]'>😀 A ship <em>passed</em> the point at dusk.</p><p/><p>Then fog.</p>";

  /** The archive has the chapters in the reverse of their reading order. */
  private static Map<String, String> files(String... chapters) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("mimetype", "application/epub+zip");
    files.put(
        "META-INF/container.xml",
        "<container><rootfiles><rootfile full-path='b/p.opf'/></rootfiles></container>");
    String manifest = "";
    String spine = "";
    for (int i = chapters.length - 1; i >= 0; i--) {
      files.put(
          "b/c " + i + ".xhtml",
          "<html xmlns='http://www.w3.org/1999/xhtml'><head><title/></head><body>"
              + chapters[i]
              + "</body></html>");
      manifest +=
          "<item id='c" + i + "' href='c%20" + i + ".xhtml' media-type='application/xhtml+xml'/>";
      spine = "<itemref idref='c" + i + "'/>" + spine;
    }
    files.put(
        "b/p.opf",
        "<package><metadata><dc:title>Lights</dc:title></metadata><manifest>"
            + manifest
            + "</manifest><spine>"
            + spine
            + "</spine></package>");
    return files;
  }

  private static byte[] zip(Map<String, String> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Page read(Map<String, String> files) {
    return PULLQUOTE.read(Source.of(zip(files), "").withUrl("https://e.org/b.epub"));
  }

  @Test
  void aPassageHasItsChapterAndACfiThatLeadsBack() {
    Page book = read(files(FIRST, SECOND));
    Resolution found = PULLQUOTE.find(book, "ship passed the point");

    assertThat(book.text()).containsSubsequence("keeper", "ship", "fog");
    assertThat(book.locationOf(found.span().orElseThrow()))
        .containsEntry("chapter", "c%201.xhtml")
        .containsEntry("cfi", "epubcfi(/6/4!/4/2[p^[1^]],/1:5,/3:10)");
    assertThat(PULLQUOTE.follow(book, found.link().orElseThrow().url()).text())
        .hasValue("ship passed the point");
  }

  @Test
  void aChapterInAnotherFormatIsReadByItsFallbackOrNamedInAWarning() {
    Map<String, String> files = files(FIRST, SECOND);
    files.put("b/map.svg", "<svg><text>North</text></svg>");
    String drawing = "<item id='map' href='map.svg' media-type='image/svg+xml' %s/></manifest>";
    String description = files.get("b/p.opf").replace("idref='c1'", "idref='map'");

    files.put("b/p.opf", description.replace("</manifest>", drawing.formatted("fallback='c1'")));
    assertThat(read(files).text()).contains("Then fog");
    assertThat(read(files).warning()).isEmpty();

    files.put("b/p.opf", description.replace("</manifest>", drawing.formatted("fallback='map'")));
    assertThat(PULLQUOTE.find(read(files), "North").warning().orElseThrow()).contains("map.svg");
  }

  @Test
  void aChapterWithoutABodyIsRead() {
    Map<String, String> files = files(FIRST, SECOND);
    files.put("b/c 1.xhtml", "<html xmlns='http://www.w3.org/1999/xhtml'><p>Then fog.</p></html>");

    assertThat(PULLQUOTE.find(read(files), "Then fog").link()).isPresent();
  }

  @Test
  void aFallbackThatStandsInForManyPicturesIsNoChapter() {
    Map<String, String> files = files(FIRST, SECOND);
    String picture = "<item id='%s' href='a.jpg' media-type='image/jpeg' fallback='c1'/>";
    files.put(
        "b/p.opf",
        files
            .get("b/p.opf")
            .replaceAll("idref='c(\\d)'", "idref='p$1'")
            .replace(
                "</manifest>", picture.formatted("p0") + picture.formatted("p1") + "</manifest>"));

    assertThatThrownBy(() -> read(files)).hasMessageContaining("only pictures");
  }

  @Test
  void theLimitOnTagsIsTheWholeBooks() {
    String chapter = "<p>Words</p>".repeat(30);
    assertThatThrownBy(
            () ->
                Pullquote.builder()
                    .limit(Limit.PAGE_TAGS, 50)
                    .build()
                    .read(Source.of(zip(files(chapter, chapter)), "")))
        .hasMessageContaining("the book");
  }

  @Test
  void selectorsFindThePassageInALaterEdition() {
    Page old = read(files(FIRST, SECOND));
    List<Locator> stored =
        PULLQUOTE.describe(
            old, PULLQUOTE.find(old, "A ship passed the point at dusk").span().orElseThrow());

    assertThat(
            PULLQUOTE.resolve(
                read(files("<p>Foreword</p>", FIRST, SECOND.replace("dusk", "dawn"))), stored))
        .returns(Resolution.Status.CHANGED, Resolution::status)
        .returns(Optional.of("A ship passed the point at dawn"), Resolution::text);
    assertThat(
            PULLQUOTE
                .resolve(
                    read(files(FIRST, "<p>Nothing of that kind is told in this edition.</p>")),
                    stored)
                .status())
        .isEqualTo(Resolution.Status.GONE);
  }

  @Test
  void saysWhyItCannotRead() {
    Map<String, String> lacking = files(FIRST, SECOND);
    lacking.remove("b/c 1.xhtml");
    assertThatThrownBy(() -> read(lacking)).hasMessageContaining("c 1.xhtml is missing");

    Map<String, String> locked = files(FIRST);
    locked.put(
        "META-INF/encryption.xml",
        "<encryption><EncryptedData><EncryptionMethod Algorithm='aes'/><CipherData><CipherReference URI='b/c%200.xhtml'/></CipherData></EncryptedData></encryption>");
    assertThatThrownBy(() -> read(locked)).hasMessageContaining("DRM");

    byte[] whole = zip(files(FIRST));
    assertThatThrownBy(
            () ->
                PULLQUOTE.read(
                    Source.of(Arrays.copyOf(whole, whole.length / 2), "application/epub+zip")))
        .hasMessageContaining("damaged");
    assertThatThrownBy(
            () ->
                Pullquote.builder()
                    .limit(Limit.UNPACKED_BYTES, 9000)
                    .build()
                    .read(Source.of(zip(files("a".repeat(9000))), "")))
        .hasMessageContaining("limits.unpackedBytes");
  }

  @Nested
  class Contract extends ChunkerContract {
    @Override
    protected Chunker plugin() {
      return new EpubChunker();
    }

    @Override
    protected Source sourceOf(List<String> paragraphs) {
      String[] chapters =
          paragraphs.stream()
              .map(text -> "<p>" + Entities.escape(text) + "</p>")
              .toArray(String[]::new);
      return Source.of(zip(files(chapters)), "application/epub+zip")
          .withReader(
              new Source.Reader() {
                @Override
                public Limits limits() {
                  return Limits.defaults();
                }

                @Override
                public String decode(Source source) {
                  return Texts.decode(source);
                }

                @Override
                public Page read(Source part) {
                  return PULLQUOTE.read(part);
                }
              });
    }
  }
}
