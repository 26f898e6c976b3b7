package dev.pullquote.web.internal.cards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Font;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardPainterTest {
  @ParameterizedTest
  @ValueSource(strings = {"“@.”", "„@!“", "«\u00a0@ ?\u00a0»", "»@…«"})
  void aClosingMarkNeverStandsAloneOnALine(String marks) {
    CardPainter painter = CardPainter.of(new Card("words", "", "", "", Brand.PLAIN));
    for (int length = 1; length < 90; length++) {
      String text =
          marks.replace(
              "@", "i".repeat(length % 45) + " some more words" + " too".repeat(length / 45 + 1));
      List<TextLayout> lines = painter.lines(text, new Font(Font.SERIF, Font.PLAIN, 72));
      assertThat(text.substring(text.length() - lines.get(lines.size() - 1).getCharacterCount()))
          .contains("too");
    }
  }

  @Test
  void takesTheSitesColoursAndLogo() throws IOException {
    BufferedImage logo = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    logo.setRGB(0, 0, 0x00ff00);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(logo, "png", png);
    Brand brand = Brand.PLAIN.withColors("#123", "#ffffff", "#f00").withLogo(png.toByteArray());
    BufferedImage card =
        ImageIO.read(
            new ByteArrayInputStream(
                CardPainter.of(new Card("Words", "Title", "Site", "en", brand)).png()));
    assertThat(List.of(card.getRGB(600, 5), card.getRGB(5, 5), card.getRGB(1070, 540)))
        .containsExactly(0xff112233, 0xffff0000, 0xff00ff00);
    assertThatThrownBy(() -> brand.withLogo("<svg/>".getBytes(UTF_8))).hasMessageContaining("PNG");
    assertThatThrownBy(() -> brand.withColors("red", "#fff", "#fff")).hasMessageContaining("red");
  }
}
