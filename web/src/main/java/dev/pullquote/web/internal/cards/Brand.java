package dev.pullquote.web.internal.cards;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.BadInputException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's colours, as RGB, and its logo. They are numbers so that a server without AWT can hold
 * them.
 */
public record Brand(int paper, int ink, int accent, @Nullable ByteBuffer logo) {
  public static final Brand PLAIN = new Brand(0xfdfcf9, 0x22201c, 0xc2410c, null);

  public Brand withColors(String background, String text, String highlight) {
    return new Brand(rgb(background), rgb(text), rgb(highlight), logo);
  }

  public Brand withLogo(byte[] image) {
    String head = new String(image, 0, Math.min(image.length, 4), ISO_8859_1);
    if (Stream.of("\u0089PNG", "\u00ff\u00d8\u00ff", "GIF8").noneMatch(head::startsWith)) {
      throw new BadInputException(
          "the card's logo is not a PNG, JPEG or GIF image; give one of those");
    }
    return new Brand(paper, ink, accent, ByteBuffer.wrap(image.clone()));
  }

  /** Without the logo's bytes, which every look into the cache of cards would read. */
  @Override
  public int hashCode() {
    return Objects.hash(paper, ink, accent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Brand that
        && paper == that.paper
        && ink == that.ink
        && accent == that.accent
        && Objects.equals(logo, that.logo);
  }

  private static int rgb(String color) {
    if (!color.matches("#(\\p{XDigit}{3}){1,2}")) {
      throw new BadInputException("\"" + color + "\" is not a colour; give one such as #c2410c");
    }
    String digits = color.substring(1);
    return Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
  }
}
