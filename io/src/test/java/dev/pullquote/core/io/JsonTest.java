package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void everyCharacterSurvivesUtf8AndNoControlIsRaw() {
    for (int c = 0; c <= 0xffff; c++) {
      String text = (char) c + "😀" + (char) c;
      String json = new String(Json.write(Map.of("k", text)).getBytes(UTF_8), UTF_8);
      assertThat(JsonObject.parse(json, Limits.defaults()).string("k")).isEqualTo(text);
      assertThat(json.chars())
          .noneMatch(raw -> Character.isISOControl(raw) || raw == 0x2028 || raw == 0x2029);
    }
  }

  @Test
  void valuesNest() {
    assertThat(
            Json.write(
                Arrays.asList(
                    List.of(),
                    Map.of(),
                    "[",
                    null,
                    true,
                    1.5,
                    Double.NaN,
                    Locator.of("T").with("start", 2))))
        .isEqualTo("[[],{},\"[\",null,true,1.5,\"NaN\",{\"type\":\"T\",\"start\":2}]");
  }

  @Test
  void whatJsonCannotHoldIsRefused() {
    assertThatThrownBy(() -> Json.write(List.of(new Object())))
        .hasMessageContaining("java.lang.Object");
  }
}
