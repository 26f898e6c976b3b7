package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Origin;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Link;
import dev.pullquote.core.PluginException;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How a document finds its chunker and its encoding, and the limits that each format is held to.
 */
class FormatsTest {
  @Test
  void aFormatThatNoBrowserSearchesGetsItsPlainAddress() {
    Page page =
        Page.builder()
            .url("https://e.org/a.docx")
            .mediaType("application/x-own")
            .text("Some words of it", Chunk.Kind.TEXT, null)
            .build();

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

  private static void assertRefused(byte[] bytes, String type, String limit) {
    assertThatThrownBy(() -> Marked.PULLQUOTE.read(Source.of(bytes, type)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void markdownIsHeldToLimits() {
    assertRefused("a<b>".repeat(3_000_001).getBytes(UTF_8), "text/markdown", "limits.pageTags");
    String table =
        "|a".repeat(1000)
            + "\n"
            + "|-".repeat(1000)
            + "\n"
            + ("|b".repeat(1000) + "\n").repeat(1100);
    assertRefused(table.getBytes(UTF_8), "text/markdown", "limits.markdownItems");
  }

  @Test
  void aPdfIsHeldToLimits() throws IOException {
    assertRefused(
        pdf("/FlateDecode", deflated("q ".repeat(2_000_000))),
        "application/pdf",
        "limits.savedStates");
    assertRefused(
        pdf("/FlateDecode", deflated("BT /F 1 Tf " + "(abcdefghij) Tj ".repeat(76_000) + "ET")),
        "application/pdf",
        "limits.pageGlyphs");

    byte[] chained =
        pdf(
            "[/ASCIIHexDecode/FlateDecode]",
            (HexFormat.of().formatHex(deflated(" ".repeat(100_000))) + ">").getBytes(UTF_8));
    Pullquote strict = Pullquote.builder().limit(Limit.UNPACKED_BYTES, 50_000).build();
    assertThatThrownBy(() -> strict.read(Source.of(chained, "application/pdf")))
        .hasMessageContaining("limits.unpackedBytes");
  }

  @Test
  void whiteTextOnAPdfsPaperIsNoFaithfulQuote() throws IOException {
    String content =
        "BT /F 12 Tf 50 700 Td (The fee is due in March.) Tj 0 -20 Td 1 g (No fee is ever owed to anyone.) Tj ET";
    Page page =
        Marked.PULLQUOTE.read(Source.of(pdf("/FlateDecode", deflated(content)), "application/pdf"));
    assertThat(Marked.PULLQUOTE.find(page, "The fee is due in March").fidelity())
        .hasValue(Fidelity.VERBATIM);
    assertThat(Marked.PULLQUOTE.find(page, "No fee is ever owed to anyone").fidelity())
        .hasValue(Fidelity.ALTERED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "a.md¦!!! note|    Mind the **step** down.¦Mind the step down",
        "a.md¦::: tip|Mind the step down.|:::¦Mind the step down",
        "a.md¦> [!NOTE]|> Mind the step down.¦Mind the step down",
        "a.mdx¦import X from './x'||<X a={1}>Mind the {/* c */}step down.</X>¦Mind the step down"
      })
  void markdownIsReadAsItsSiteShowsIt(String name, String text, String words) {
    Page page =
        Marked.PULLQUOTE.read(
            Source.of(text.replace('|', '\n').getBytes(UTF_8), "").withName(name));
    assertThat(page.readingText(page.whole())).contains(words).doesNotContain("!", ":::", "import");
  }

  private static byte[] deflated(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return bytes.toByteArray();
  }

  private static byte[] pdf(String filter, byte[] content) {
    return """
        %%PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
        2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/Contents 4 0 R/MediaBox[0 0 600 800]
          /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
        4 0 obj <</Filter %s/Length %d>> stream
        %s
        endstream endobj
        trailer <</Root 1 0 R>>
        %%%%EOF
        """
        .formatted(filter, content.length, new String(content, ISO_8859_1))
        .getBytes(ISO_8859_1);
  }
}
