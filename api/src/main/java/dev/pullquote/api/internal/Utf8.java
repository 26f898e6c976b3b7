package dev.pullquote.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/**
 * Decodes UTF-8 as {@code new String} does, a block at a time. The JDK has a quick way with ASCII,
 * but leaves it for good at the first other byte, and a page is ASCII nearly throughout.
 */
final class Utf8 {
  private static final int BLOCK = 256;

  private Utf8() {}

  static String decode(byte[] bytes, int from) {
    ByteBuffer in = ByteBuffer.wrap(bytes).position(from);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    while (in.position() < bytes.length) {
      in.limit((int) Math.min(bytes.length, (long) in.position() + BLOCK));
      decoder.decode(in, out, in.limit() == bytes.length);
    }
    return new String(out.array(), 0, out.position());
  }
}
