package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Files that a build has compressed, whatever their names. */
public final class Gzip {
  private Gzip() {}

  public static boolean isPacked(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /** Bytes that are not compressed come back as they are. */
  public static byte[] unpacked(byte[] bytes, Limits limits, Path file) throws IOException {
    if (!isPacked(bytes)) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return Inputs.read(in, limits, Limit.PAGE_BYTES, file.toString());
    }
  }

  public static byte[] packed(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
