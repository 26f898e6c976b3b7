package dev.pullquote.chunkers.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class ContentStreamsTest {
  private static final Pullquote PULLQUOTE = Pullquote.create();

  @Test
  void aPdfIsHeldToLimits() throws IOException {
    assertRefused(pdf("/FlateDecode", deflated("q ".repeat(2_000_000))), "limits.savedStates");
    assertRefused(
        pdf("/FlateDecode", deflated("BT /F 1 Tf " + "(abcdefghij) Tj ".repeat(76_000) + "ET")),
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
        PULLQUOTE.read(Source.of(pdf("/FlateDecode", deflated(content)), "application/pdf"));
    assertThat(PULLQUOTE.find(page, "The fee is due in March").fidelity())
        .hasValue(Fidelity.VERBATIM);
    assertThat(PULLQUOTE.find(page, "No fee is ever owed to anyone").fidelity())
        .hasValue(Fidelity.ALTERED);
  }

  private static void assertRefused(byte[] pdf, String limit) {
    assertThatThrownBy(() -> PULLQUOTE.read(Source.of(pdf, "application/pdf")))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(limit);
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
