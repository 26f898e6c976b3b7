package dev.pullquote.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Highlight;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.fixtures.Marked;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotationsTest {
  private static final Page PAGE =
      Marked.read(
          "<p>New start. The old ferry crosses the whole sound in twenty minutes.<p>Tickets are sold on board.");
  private static final String RECORDS =
      """
      [{"id":"urn:a","x-own":{"n":1.50,"none":null},"body":{"type":"TextualBody","value":"Too <slow>"},
        "target":[{"source":"https://example.org/t","selector":[{"type":"TextQuoteSelector","exact":"The old ferry crosses the sound in twenty minutes"},{"type":"Own"}]},
                  {"source":"https://example.org/t","selector":{"type":"TextQuoteSelector","exact":"Dogs must be carried"}}]},
       {"id":"urn:note","target":"https://example.org/t","bodyValue":"On the whole page"},
       {"id":"urn:bad","target":{"selector":{"type":"TextPositionSelector","start":"x"}}},
       7,
       {"id":"urn:b","target":{"selector":{"type":"TextQuoteSelector","exact":"twenty minutes.Tickets"}}}]""";

  private static List<Anchoring> anchored() {
    return Annotations.read(RECORDS).list().stream()
        .map(each -> Marked.PULLQUOTE.anchor(PAGE, each))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "{\"total\":5,\"rows\":%s}",
        "{\"type\":\"AnnotationPage\",\"items\":%s}",
        "{\"type\":\"AnnotationCollection\",\"first\":{\"items\":%s}}"
      })
  void whatWasReadIsWrittenBackEqual(String form) {
    String json = form.formatted(RECORDS);
    Annotations read = Annotations.read(json);
    assertThat(read.list()).hasSize(5);
    assertThat(read.map(each -> each).write().replaceAll("\\s", ""))
        .isEqualTo(json.replaceAll("\\s", ""));
  }

  @Test
  void eachRecordKeepsItsPassagesAndABadOneIsNamed() {
    assertThat(anchored())
        .map(
            each ->
                each.error()
                    .orElseGet(
                        () -> each.results().stream().map(Resolution::status).toList().toString()))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("[CHANGED, GONE]"),
            note -> assertThat(note).isEqualTo("[]"),
            bad -> assertThat(bad).contains("urn:bad", "start"),
            number -> assertThat(number).contains("4"),
            last -> assertThat(last).isEqualTo("[EXACT]"));
  }

  @Test
  void anUpdateRenewsWhatChangedAndDropsNothing() {
    Annotations old = Annotations.read(RECORDS);
    Annotations updated =
        old.map(each -> new Renewer(Marked.PULLQUOTE, PAGE).renew(each).annotation());

    assertThat(updated.list().get(0).write())
        .contains("the whole sound", "\"Own\"", "Dogs must be carried", "x-own", "Too <slow>");
    assertThat(updated.list().subList(1, 5)).isEqualTo(old.list().subList(1, 5));
    assertThat(
            updated
                .map(each -> new Renewer(Marked.PULLQUOTE, PAGE).renew(each).annotation())
                .write())
        .isEqualTo(updated.write());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      value = {
        "{'href':'c','locations':{'position':9},'text':{'highlight':'The old ferry crosses the sound in twenty minutes'}}¦Readium",
        "{'annotationText':'The old ferry crosses the sound in twenty minutes','annotationPosition':'{}'}¦Zotero"
      })
  void aRecordThatOnlyItsOwnToolCanRenewIsLeftWhole(String record, String tool) {
    Annotation old = Annotations.read(record.replace('\'', '"')).list().get(0);
    Renewal renewal = new Renewer(Marked.PULLQUOTE, PAGE).renew(old);

    assertThat(renewal.outcome()).isEqualTo(Renewal.Outcome.LEFT);
    assertThat(renewal.annotation()).isEqualTo(old);
    assertThat(renewal.reason()).contains(tool);
  }

  @Test
  void whatIsExportedKeepsToTheModel() {
    Annotation onPdf =
        Annotation.of(
            "urn:c",
            "https://example.org/t.pdf",
            List.of(Locator.of("PageSelector").with("index", 2)));
    Annotation noted = Annotations.read(RECORDS).list().get(1).withComment("And more");

    assertThat(onPdf.write()).contains("page=3", "rfc3778").doesNotContain("PageSelector");
    assertThat(noted.write()).contains("And more").doesNotContain("On the whole page");
  }

  @Test
  void overlappingHighlightsStayApart() {
    List<Highlight> highlights =
        anchored().stream().flatMap(each -> each.highlights().stream()).toList();
    var page = Jsoup.parse(new String(Marked.PULLQUOTE.highlight(PAGE, highlights), UTF_8));

    assertThat(page.select("mark[data-annotation=urn:a]").text())
        .isEqualTo("The old ferry crosses the whole sound in twenty minutes");
    assertThat(page.select("mark[data-annotation=urn:b]").text().replace(" ", ""))
        .isEqualTo("twentyminutes.Tickets");
    assertThat(page.select("mark[data-annotation=urn:a]").attr("title")).isEqualTo("Too <slow>");
  }

  @Test
  void aNewAnnotationIsExportedInACollectionAndFoundAgain() {
    Span span = new Span(11, 24);
    Annotation made =
        Annotation.of("urn:c", "https://example.org/t", Marked.PULLQUOTE.describe(PAGE, span))
            .withComment("Old");
    String json = Annotations.collection("urn:all", List.of(made)).write();
    Annotation read = Annotations.read(json).list().get(0);

    assertThat(json).contains("http://www.w3.org/ns/anno.jsonld", "AnnotationCollection");
    assertThat(read.comment()).isEqualTo("Old");
    assertThat(Marked.PULLQUOTE.anchor(PAGE, read).results().get(0).span()).hasValue(span);
  }
}
