package dev.pullquote.chunkers.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationHighlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();

  /** Each page is lines parted by bars; a caret starts the second column. */
  private static byte[] pdf(Consumer<PDDocument> change, String... pages) throws IOException {
    try (PDDocument document = new PDDocument()) {
      for (String lines : pages) {
        PDPage page = new PDPage();
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.beginText();
          content.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
          content.newLineAtOffset(50, 700);
          for (String line : lines.split("\\|", -1)) {
            content.newLineAtOffset(
                line.startsWith("^") ? 280 : 0, line.startsWith("^") ? 15 : -15);
            content.showText(line.replace("^", ""));
          }
          content.endText();
        }
      }
      change.accept(document);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  private static Page read(byte[] bytes) {
    return PULLQUOTE.read(Source.of(bytes, "").withUrl("https://e.org/r.pdf"));
  }

  private static Page report(String opening) throws IOException {
    return read(
        pdf(
            document -> document.getDocumentInformation().setTitle("Report"),
            "Harbour Report 1|"
                + opening
                + "The pilots did not accept the new time-|table, and the long-term plan to dredge|^the channel was given up. A long-|term view is that the outer break-",
            "Harbour Report 2|water needs 40 tonnes of stone.",
            ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "accept the new timetable, and|EXACT|VERBATIM|1",
        "the new time-table|EXACT|VERBATIM|1",
        "plan to dredge the channel|EXACT|VERBATIM|1",
        "A longterm view|EXACT|VERBATIM|1",
        "view is that the outer breakwater needs 40 tonnes|EXACT|VERBATIM|1",
        "40 tonnes of stone|EXACT|VERBATIM|2",
        "The pilots did accept the new timetable|CHANGED|ALTERED|1",
        "that the outer breakwater needs 400 tonnes of stone|CHANGED|ALTERED|1"
      })
  void verdictsHoldAcrossHyphensColumnsAndPageTurns(
      String quote, Resolution.Status status, Fidelity fidelity, int number) throws IOException {
    Page page = report("");
    Resolution found = PULLQUOTE.find(page, quote);
    assertThat(
            List.<Object>of(
                found.status(),
                found.fidelity().orElseThrow(),
                page.pageNumberAt(found.span().orElseThrow().start()).orElseThrow()))
        .containsExactly(status, fidelity, number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"an EU-funded bridge", "an EU funded bridge", "an EU- funded bridge"})
  void aHyphenThatWrapsAfterCapitalsIsNoMinus(String quote) throws IOException {
    Page page = read(pdf(document -> {}, "The town has an EU-|funded bridge."));
    assertThat(PULLQUOTE.find(page, quote).fidelity()).hasValue(Fidelity.VERBATIM);
  }

  @Test
  void anAbsentQuoteMayBeOnAPageWithoutText() throws IOException {
    Resolution found = PULLQUOTE.find(report(""), "The ferry company welcomed every change");
    assertThat(found.status()).isEqualTo(Resolution.Status.GONE);
    assertThat(found.warning().orElseThrow()).contains("no text on page 3");
  }

  @Test
  void aLinkAndSelectorsSurviveARevision() throws IOException {
    Page page = report("");
    Span span =
        PULLQUOTE
            .find(page, "timetable, and the long-term plan to dredge the channel")
            .span()
            .orElseThrow();
    String link = PULLQUOTE.link(page, span).url();
    assertThat(page.title()).isEqualTo("Report");
    assertThat(link)
        .startsWith("https://e.org/r.pdf#page=1&search=timetable&phrase=true&:~:text=timetable,");

    Page revised = report("A new first line.|");
    assertThat(
            Stream.of(
                PULLQUOTE.follow(revised, link),
                PULLQUOTE.resolve(revised, PULLQUOTE.describe(page, span))))
        .allSatisfy(
            found ->
                assertThat(found.text())
                    .hasValue("timetable, and the long-term plan to dredge the channel"));
  }

  @Test
  void aHighlightLiesOnItsWords() throws IOException {
    Page page = report("");
    try (PDDocument marked =
        Loader.loadPDF(
            PdfHighlighter.highlight(
                page, List.of(PULLQUOTE.find(page, "40 tonnes").span().orElseThrow())))) {
      float[] points =
          ((PDAnnotationHighlight) marked.getPage(1).getAnnotations().get(0)).getQuadPoints();
      float left =
          50
              + new PDType1Font(Standard14Fonts.FontName.HELVETICA).getStringWidth("water needs ")
                  * 12
                  / 1000;
      assertThat(new float[] {points[0], points[1], points[5]})
          .containsExactly(new float[] {left, 680, 667}, within(1f));
    }
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    byte[] whole = pdf(document -> {}, "Words", "More");
    byte[] locked =
        pdf(
            document -> {
              try {
                document.protect(
                    new StandardProtectionPolicy("owner", "reader", new AccessPermission()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            "Words");
    Map.of(
            "password",
            locked,
            "no text",
            pdf(document -> {}, ""),
            "truncated",
            Arrays.copyOf(whole, whole.length - 40),
            "damaged",
            "%PDF-1.7 nothing %%EOF".getBytes(UTF_8))
        .forEach(
            (cause, bytes) ->
                assertThatThrownBy(() -> read(bytes))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
    for (Limit limit : List.of(Limit.PRINTED_PAGES, Limit.UNPACKED_BYTES)) {
      assertThatThrownBy(
              () -> Pullquote.builder().limit(limit, 1).build().read(Source.of(whole, "")))
          .hasMessageContaining(limit.setting());
    }
  }

  @Test
  void aStreamOfObjectsCountsTowardsWhatIsUnpacked() throws IOException {
    byte[] packed =
        pdf(
            document -> document.getDocumentInformation().setKeywords("a".repeat(500_000)),
            "Some words");
    Pullquote limited = Pullquote.builder().limit(Limit.UNPACKED_BYTES, 100_000).build();

    assertThat(packed).hasSizeLessThan(10_000);
    assertThat(read(packed).text()).contains("Some words");
    assertThatThrownBy(() -> limited.read(Source.of(packed, "")))
        .hasMessageContaining(Limit.UNPACKED_BYTES.setting());
  }
}
