package dev.pullquote.core.io;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads files and streams up to a limit, with failures that name their cause. */
public final class Inputs {
  private Inputs() {}

  /** All of a file. */
  public static byte[] read(Path file, Limits limits, Limit limit) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; give a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      limits.check(limit, size, file.toString());
      byte[] bytes = new byte[(int) size];
      int length = in.readNBytes(bytes, 0, bytes.length);
      // A pipe has no size, and a file may be growing.
      byte[] more = read(in, limits, limit, file.toString());
      if (length == size && more.length == 0) {
        return bytes;
      }
      limits.check(limit, (long) length + more.length, file.toString());
      return ByteBuffer.allocate(length + more.length).put(bytes, 0, length).put(more).array();
    } catch (NoSuchFileException e) {
      throw because(
          new NoSuchFileException(file.toString(), null, "no such file; check the path"), e);
    } catch (AccessDeniedException e) {
      throw because(
          new AccessDeniedException(file.toString(), null, "permission denied; make it readable"),
          e);
    }
  }

  /** All of a stream, which is not closed. */
  public static byte[] read(InputStream in, Limits limits, Limit limit, String subject)
      throws IOException {
    byte[] bytes = in.readNBytes(limits.get(limit));
    if (in.read() >= 0) {
      throw limits.exceeded(limit, subject);
    }
    return bytes;
  }

  /** The media type that a file's name promises, or the empty string. */
  public static String mediaTypeOf(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "html", "htm" -> "text/html";
      case "xhtml", "xht" -> "application/xhtml+xml";
      case "txt" -> "text/plain";
      case "md", "markdown", "mdown", "mkd" -> "text/markdown";
      case "svg" -> "image/svg+xml";
      default -> "";
    };
  }

  private static IOException because(IOException failure, IOException cause) {
    failure.initCause(cause);
    return failure;
  }
}
