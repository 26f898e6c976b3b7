package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.text.Decoding;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * A file's bytes as a text in which ASCII reads as itself, and from which every byte can be written
 * back. In UTF-16 and UTF-32 those are its characters; in any other encoding, its bytes.
 */
public final class ByteText {
  private final byte[] bytes;
  private final Charset charset;
  private final int byteOrderMark;
  private final String text;

  public ByteText(byte[] bytes) {
    this.bytes = bytes;
    Charset form = Decoding.unicodeForm(bytes);
    byteOrderMark = Decoding.byteOrderMarkOf(bytes);
    charset = form.equals(UTF_8) ? ISO_8859_1 : form;
    text = new String(bytes, byteOrderMark, bytes.length - byteOrderMark, charset);
  }

  /** Without any byte-order mark. */
  public String text() {
    return text;
  }

  /** A part of the text as it is meant. */
  public String decoded(String part) {
    return charset.equals(ISO_8859_1) ? Texts.decode(part.getBytes(ISO_8859_1), "") : part;
  }

  /** The file with ASCII in place of a stretch of the text. */
  public byte[] replacing(int start, int end, String ascii) {
    int from = byteOrderMark + text.substring(0, start).getBytes(charset).length;
    int to = from + text.substring(start, end).getBytes(charset).length;
    byte[] added = ascii.getBytes(charset);
    return ByteBuffer.allocate(bytes.length - (to - from) + added.length)
        .put(bytes, 0, from)
        .put(added)
        .put(bytes, to, bytes.length - to)
        .array();
  }

  /** Whether the text stands for every byte, as it does not for broken UTF-16. */
  public boolean isWhole() {
    return Arrays.equals(bytes, replacing(0, text.length(), text));
  }
}
