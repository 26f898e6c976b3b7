package dev.pullquote.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8Test {
  @Test
  void wholeAndBrokenSequencesDecodeAsInTheJdkWhereverTheyFall() {
    for (String hex :
        List.of("c3a9", "e28094", "f09f9880", "f09f98", "e280", "80", "eda080", "ff")) {
      for (int lead = 0; lead < 530; lead++) {
        for (String rest : List.of("", "62c3a9")) {
          byte[] bytes = HexFormat.of().parseHex("61".repeat(lead + 3) + hex + rest);
          assertThat(Utf8.decode(bytes, 3))
              .as("%s after %d", hex, lead)
              .isEqualTo(new String(bytes, 3, bytes.length - 3, UTF_8));
        }
      }
    }
  }
}
