package dev.pullquote.chunkers.captions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewer;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.testkit.ChunkerContract;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptionsTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final String TALK =
      """
      WEBVTT

      NOTE not spoken

      first
      01:05.000 --> 01:07.500 align:start
      <v Host>The ferry <i>leaves</i> at

      01:07.500 --> 01:10.000
      nine &amp; is never late.

      01:10.000 --> 01:12.000
      <v Guest>It was late today.
      """;

  private static Page read(String text, String url) {
    return PULLQUOTE.read(Source.of(text.getBytes(UTF_8), "").withUrl(url));
  }

  private static String textOf(String captions) {
    return read(captions.replace('|', '\n'), "https://e.org/a.mp4").text();
  }

  @Test
  void aSentenceRunsOnAcrossCuesAndHasTheirTimes() {
    Page page = read(TALK, "https://e.org/talk.mp4");
    Resolution found = PULLQUOTE.find(page, "leaves at nine & is never late");

    assertThat(found.fidelity()).hasValue(Fidelity.VERBATIM);
    assertThat(page.locationOf(found.span().orElseThrow()))
        .hasToString("{time=65, endTime=70, speaker=Host}");
    assertThat(found.link().orElseThrow().url()).isEqualTo("https://e.org/talk.mp4#t=65,70");
  }

  @ParameterizedTest
  @CsvSource({
    "https://www.youtube.com/watch?v=a&t=3s,https://www.youtube.com/watch?v=a&t=70s",
    "https://youtu.be/a,https://youtu.be/a?t=70s",
    "https://www.youtube.com/embed/a,https://www.youtube.com/embed/a?start=70",
    "https://vimeo.com/7#t=3s,https://vimeo.com/7#t=70s",
    "https://e.org/a.webm,'https://e.org/a.webm#t=70,72'"
  })
  void aLinkTakesThePlayersFormAndIsFollowedBack(String url, String link) {
    Page page = read(TALK, url);
    assertThat(PULLQUOTE.find(page, "late today").link().orElseThrow().url()).isEqualTo(link);
    assertThat(PULLQUOTE.follow(page, link).text()).hasValue("It was late today.");
  }

  @Test
  void wordsOfTwoSpeakersAreNoOnesQuote() {
    assertThat(
            PULLQUOTE
                .find(read(TALK, "https://e.org/a"), "is never late. It was late today")
                .fidelity())
        .hasValue(Fidelity.ALTERED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "1|00:00:01,000 --> 00:00:02,000|{\\an8}<font color=red>One</font>||2|00:00:02,000 --> 00:00:03,000|two¦One two",
        "1|00:00:01,000 --> 00:00:02,000|One|2|00:00:02,000 --> 00:00:03,000|1984¦One 1984",
        "WEBVTT||00:01.000 --> 00:02.000|One|two||00:02.000 --> 00:03.000|two|three¦One two three",
        "WEBVTT||00:01.000 --> 00:02.000|No.||00:02.000 --> 00:03.000|No.¦No. No.",
        "WEBVTT||00:01.000 --> 00:02.000|<v\u00a0Host>One¦One",
        "WEBVTT||00:01.000 --> 00:02.000|We||00:02.000 -> 00:03.000|never||did¦We never did",
        "1|00:00:01,000 --> 00:00:02,000|We||2|00:00:02,000 → 00:00:03,000|never¦We never",
        "1\r\r|00:00:01,000 --> 00:00:02,000\r\r|One\r\r|\r\r|2\r\r|00:00:02,000 --> 00:00:03,000\r\r|two¦One two",
        "1|00:00:01,000 --> 00:00:02,000|In C:\\notes\\New\\Nor\\Ntwo¦In C:\\notes\\New\\Nor\\Ntwo",
        "1|00:00:01,000 --> 00:00:02,000|\\h\\hone\\Ntwo docs\\home¦one two docs\\home",
        "WEBVTT||00:01.000 --> 00:02.000|WARNING: caf&eacute; [Music], o<00:01.500>pen <00:01.700>now¦WARNING: café [Music], open now",
        "WEBVTT||00:01.000 --> 00:02.000|Dial|4||00:02.000 --> 00:03.000|4|9||00:03.000 --> 00:04.000|now¦Dial 4 4 9 now",
        "1|0.860 --> 7.380|One<br>two||2|67.380 --> 69.000|three¦One two three",
        "WEBVTT||00:01.000 --> 00:02.000|<u>One</u> two||00:02.000 --> 00:02.200|One two||00:02.200 --> 00:03.000|One <u>two</u>||00:03.000 --> 00:04.000|<u>three</u>¦One two three",
        "WEBVTT||00:05.000 --> 00:06.000|京都||00:01.000 --> 00:02.000|東¦東京都"
      })
  void showsOnlyWhatIsSaid(String captions, String text) {
    assertThat(textOf(captions)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "WEBVTT||,no cue",
    "WEBVTT||00:0x --> 00:02.000|One,line 3",
    "WEBVTT||00:01.000 --> 00:02.000|<i></i>,no text"
  })
  void saysWhyItCannotRead(String captions, String reason) {
    assertThatThrownBy(() -> textOf(captions))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "Ann Lee: We will close¦Ann Lee: the depot.¦false",
        "Ann Lee: We will close¦Bo Ray: the depot.¦true",
        "ANN: We will close¦BO: the depot.¦true",
        "We will close [Music]¦♪ the depot.¦false",
        "We will close [inaudible]¦the depot.¦true"
      })
  void labelsAreNoOnesWords(String first, String second, boolean isAltered) {
    Page page =
        read(
            "WEBVTT\n\n00:01.000 --> 00:02.000\n"
                + first
                + "\n\n00:02.000 --> 00:03.000\n"
                + second,
            "https://e.org/a");
    assertThat(
            PULLQUOTE.find(page, "We will close the depot.").fidelity().orElseThrow()
                == Fidelity.ALTERED)
        .isEqualTo(isAltered);
  }

  private static Page cues(String... texts) {
    return read(
        IntStream.range(0, texts.length)
            .mapToObj(
                i -> "00:0" + i + ".000 --> 00:0" + i + ".500\n" + texts[i].replace('|', '\n'))
            .collect(Collectors.joining("\n\n", "WEBVTT\n\n", "")),
        "https://e.org/a");
  }

  @ParameterizedTest
  @CsvSource({
    "'[Host] ','[Guest] ',Guest",
    "'[Ann] ','[Ben] ',Ben",
    "'Ann: ','Ben: ',Ben",
    "'Ann:|','Ben:|',Ben",
    "'ann: ','ben: ',ben",
    "'[SPEAKER_00]: ','[SPEAKER_01]: ',SPEAKER_01"
  })
  void aNameAtTheStartOfATurnHoldsUntilTheNext(String first, String second, String name) {
    Page page =
        cues(
            first + "We will close",
            "the old depot",
            "next spring.",
            second + "That is a great",
            "shame for",
            "the whole town.");

    Resolution own = PULLQUOTE.find(page, "shame for the whole town");
    assertThat(own.fidelity()).hasValue(Fidelity.VERBATIM);
    assertThat(page.locationOf(own.span().orElseThrow())).containsEntry("speaker", name);
    assertThat(
            List.of(
                "the old depot next spring. That is a great shame",
                "We will close the old depot ... shame for the whole town"))
        .allMatch(
            joined -> PULLQUOTE.find(page, joined).fidelity().orElseThrow() == Fidelity.ALTERED);
  }

  @Test
  void aLabelOnEachCueIsPassedOverAndAWordInCapitalsIsKept() {
    assertThat(
            PULLQUOTE
                .find(
                    cues("[SPEAKER_00]: We will close", "[SPEAKER_00]: the old depot."),
                    "We will close the old depot")
                .fidelity())
        .hasValue(Fidelity.VERBATIM);
    assertThat(
            PULLQUOTE
                .find(
                    cues(
                        "ANN: Hello.",
                        "Good day.",
                        "Sit down.",
                        "Thanks.",
                        "BEN: We asked the",
                        "WHO: the body that wrote it.",
                        "Fine."),
                    "We asked the WHO: the body that wrote it")
                .fidelity())
        .hasValue(Fidelity.VERBATIM);
  }

  @Test
  void aRenewedAnnotationHasItsNewTimes() {
    String stored =
        "{'target':{'selector':[{'type':'MediaTimeSelector','start':40,'end':41},{'type':'TextPositionSelector','start':90,'end':99},{'type':'TextQuoteSelector','exact':'The ferry leaves at nine on weekdays.'}]}}";
    Page page = cues("Good day.", "The ferry leaves at nine on weekdays.");

    assertThat(
            new Renewer(PULLQUOTE, page)
                .renew(Annotations.read(stored.replace('\'', '"')).list().get(0))
                .annotation()
                .write())
        .contains("\"start\":1,\"end\":1.5");
  }

  @Test
  void aTimeInsideACueCountsAndTheLastTimeOfALinkWins() {
    Page page =
        read("WEBVTT\n\n00:01.000 --> 00:09.000\nGood day <00:05.000>to all", "https://e.org/a");
    assertThat(PULLQUOTE.find(page, "to all").link().orElseThrow().url()).endsWith("#t=5,9");
    assertThat(PULLQUOTE.follow(page, "https://e.org/a#t=1,2&t=5,9").text()).hasValue("to all");
  }

  @Test
  void selectorsOfATextThatWasMisreadStillFindTheirWords() {
    Page page =
        read(
            "WEBVTT\n\n00:01.000 --> 00:09.000\nWARNING: the caf&eacute; opens at nine, or later on Monday.",
            "https://e.org/a");
    String stored =
"""
[{"type":"TextQuoteSelector","exact":"caf&eacute;","prefix":"the ","suffix":" opens at nine, or later on Monday."},
 {"type":"TextPositionSelector","start":4,"end":15}]""";
    assertThat(PULLQUOTE.resolve(page, SelectorJson.read(stored)).text()).hasValue("café");
  }

  @Nested
  class Contract extends ChunkerContract {
    @Override
    protected Chunker plugin() {
      return new CaptionsChunker();
    }

    @Override
    protected Source sourceOf(List<String> paragraphs) {
      StringBuilder file = new StringBuilder("WEBVTT\n");
      for (int i = 0; i < paragraphs.size(); i++) {
        String words =
            paragraphs.get(i).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        file.append("\n" + i + ":00:00.000 --> " + i + ":00:09.000\n<v " + i + ">" + words + "\n");
      }
      return Source.of(file.toString().getBytes(UTF_8), "text/vtt");
    }
  }
}
