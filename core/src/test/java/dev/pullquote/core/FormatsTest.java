package dev.pullquote.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Origin;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.fixtures.Marked;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a document finds its chunker and its encoding. */
class FormatsTest {
  @Test
  void aFormatThatNoBrowserSearchesGetsItsPlainAddress() {
    Page page =
        Page.builder()
            .url("https://e.org/a.docx")
            .text("Some words of it", Chunk.Kind.TEXT, null)
            .build()
            .withMediaType("application/x-own");

    assertThat(Marked.PULLQUOTE.link(page, new Span(0, 10)))
        .returns("https://e.org/a.docx", Link::url)
        .returns(Link.Precision.PAGE, Link::precision);
  }

  @Test
  void aLocationCannotTakeTheNameOfARepliesField() {
    Page page =
        Page.builder()
            .text("Some words", Chunk.Kind.TEXT, null)
            .locations(span -> Map.of("page", 3))
            .build();

    assertThatThrownBy(
            () ->
                new Replies(Marked.PULLQUOTE, page)
                    .resolved(Marked.PULLQUOTE.find(page, "Some words"), false))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("\"page\"");
  }

  @Test
  void aQuoteHasWhatItsPageStates() {
    Page page =
        Marked.read(
            "<meta name=Author content='Harbour Board'><meta property=og:site_name content=Quay><meta property=article:published_time content=2020-01-02T03:04><p>Some words");

    assertThat(Marked.PULLQUOTE.share(page, page.whole()).orElseThrow().quote().origin())
        .isEqualTo(new Origin("Harbour Board", "2020-01-02", "Quay"));
  }

  /** A third party's format: a ZIP whose first entry is {@code note}. */
  private record Notes(String name) implements Chunker {
    @Override
    public Set<String> mediaTypes() {
      return Set.of("application/x-" + name);
    }

    @Override
    public Set<String> extensions() {
      return Set.of(name);
    }

    @Override
    public boolean recognizes(Source source) {
      return ISO_8859_1.decode(source.bytes()).toString().startsWith("note", 30);
    }

    @Override
    public Page read(Source source) {
      byte[] bytes = ISO_8859_1.decode(source.bytes()).toString().getBytes(ISO_8859_1);
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
        zip.getNextEntry();
        return Page.builder()
            .part(source.readPart(Source.of(zip.readAllBytes(), "text/html")))
            .locations(span -> Map.of("slide", 1))
            .build();
      } catch (IOException e) {
        throw new BadInputException("the notes are damaged", e);
      }
    }
  }

  private static Source notes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("note"));
      zip.write("<p>Some <b>zipped</b> words".getBytes(UTF_8));
    }
    return Source.of(bytes.toByteArray(), "");
  }

  @Test
  void aPluginBringsItsOwnZipFormat() throws IOException {
    Source source = notes();
    assertThatThrownBy(() -> Marked.PULLQUOTE.read(source)).isInstanceOf(BadInputException.class);

    Pullquote pullquote = Pullquote.builder().plugin(new Notes("notes")).build();
    Page page = pullquote.read(source);
    assertThat(page.locationOf(pullquote.find(page, "some zipped words").span().orElseThrow()))
        .containsEntry("slide", 1);
  }

  @Test
  void twoClaimantsAreBothNamedUnlessTheTypeIsGiven() throws IOException {
    Pullquote pullquote =
        Pullquote.builder().plugin(new Notes("notes")).plugin(new Notes("slides")).build();
    Source source = notes();
    assertThatThrownBy(() -> pullquote.read(source)).hasMessageContainingAll("notes", "slides");
    assertThat(pullquote.read(source.withMediaType("application/x-slides")).mediaType())
        .isEqualTo("application/x-slides");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,Żółta łódź płynęła przez środek jeziora i mijała małą wyspę",
    "ISO-8859-2,Żółta łódź płynęła przez środek jeziora i mijała małą wyspę",
    "windows-1250,Přívoz přes řeku jezdí každý všední den a někdy též v neděli",
    "ISO-8859-2,Az első hajó gyönyörű időben kelt át a tavon a kikötőből",
    "windows-1252,Le bac arrivé très tôt déçut les élèves à côté de la forêt",
    "windows-1252,Færgen går over søen før frokost på hverdage",
    "windows-1252,Perché è già così più lunedì che martedì però",
    "windows-1252,Señor Müller took the façade to São Paulo and Tromsø for £5"
  })
  void undeclaredLatinTextIsReadInItsEncoding(String charset, String text) {
    assertThat(
            Marked.PULLQUOTE
                .read(Source.of(("<p>" + text).getBytes(Charset.forName(charset)), "text/html"))
                .text())
        .isEqualTo(text);
  }
}
