package dev.pullquote.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorJsonTest {
  private static final String QUOTE = "{'type':'TextQuoteSelector','exact':'x'}";

  private static String json(String text) {
    return text.replace("QUOTE", QUOTE).replace('\'', '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QUOTE",
        "[QUOTE]",
        "{'status':'exact','start':3,'end':4,'selectors':[QUOTE]}",
        "\ufeff [QUOTE]\r\n",
        "{'source':'u','selector':QUOTE}",
        "{'type':'Annotation','target':{'selector':[QUOTE]}}",
        "{'target':['u',{'selector':[QUOTE]}]}",
        "[{'target':{'selector':QUOTE}}]"
      })
  void readsASelectorHoweverItIsWrapped(String text) {
    assertThat(SelectorJson.read(json(text)))
        .containsExactly(Locator.of("TextQuoteSelector").with("exact", "x"));
  }

  @Test
  void unknownTypesAndPropertiesSurvive() {
    String text =
        json(
            "[{'type':'Svg','value':'<svg/>','n':[1,2.50,null,true,{'a':123456789012345678901234}],'refinedBy':[QUOTE]},{'start':'/p','startOffset':0}]");
    assertThat(SelectorJson.write(SelectorJson.read(text))).isEqualTo(text);
  }

  @Test
  void errorsNameNoParserFeature() {
    for (String text : List.of("[NaN]", "// note")) {
      assertThatThrownBy(() -> SelectorJson.read(text))
          .hasMessageContaining("line 1")
          .hasMessageNotContaining("Feature");
    }
  }

  @Test
  void readsEachAnnotationOfAList() {
    String text =
        json(
            "{'rows':[{'target':[{'selector':[QUOTE]}]},{'quote':'y','ranges':[{'start':'/p'}]}]}");
    assertThat(SelectorJson.readAll(text, Limits.defaults())).map(List::size).containsExactly(1, 2);
    assertThatThrownBy(() -> SelectorJson.read(text)).hasMessageContaining("2 passages");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``|empty",
        "{'a':|line 1",
        "[]|no selector",
        "[3]|object",
        "{} {}|more follows",
        "{'target':'u'}|no selector",
        "[1e99999999999]|JSON"
      })
  void namesWhatIsWrong(String text, String reason) {
    assertThatThrownBy(() -> SelectorJson.read(json(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void writesNoRawControlCharacter() {
    assertThat(SelectorJson.write(List.of(Locator.of("T").with("v", "\u001b\u009b\ud800😀"))))
        .isEqualTo("[{\"type\":\"T\",\"v\":\"\\u001B\\u009b\\ud800😀\"}]");
  }
}
