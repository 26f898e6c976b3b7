package dev.pullquote.chunkers.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * A ZIP archive in memory, read by its directory, so that only what is asked for is inflated. The
 * JDK's readers need a file, or inflate every picture and miss a lost directory. For one thread.
 */
final class Archive {
  private static final int END = 0x06054b50;
  private static final int END_LENGTH = 22;
  private static final int ENTRY = 0x02014b50;
  private static final int ENTRY_LENGTH = 46;
  private static final int HEADER_LENGTH = 30;
  private static final int DEFLATED = 8;

  private final ByteBuffer bytes;
  private final Limits limits;

  /** Where each name's entry is in the directory. */
  private final Map<String, Integer> entries = new HashMap<>();

  private long unpacked;

  Archive(Source source) {
    bytes = source.bytes().order(ByteOrder.LITTLE_ENDIAN);
    limits = source.limits();
    int end = bytes.limit() - END_LENGTH;
    while (end >= 0 && bytes.getInt(end) != END) {
      end--;
    }
    if (end < 0) {
      throw damaged("it is no whole ZIP archive", null);
    }
    try {
      for (int at = bytes.getInt(end + 16); at < end && bytes.getInt(at) == ENTRY; ) {
        entries.putIfAbsent(
            UTF_8.decode(bytes.slice(at + ENTRY_LENGTH, bytes.getChar(at + 28))).toString(), at);
        at +=
            ENTRY_LENGTH + bytes.getChar(at + 28) + bytes.getChar(at + 30) + bytes.getChar(at + 32);
      }
    } catch (IndexOutOfBoundsException e) {
      throw damaged("its list of files cannot be read", e);
    }
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  byte[] read(String name) {
    Integer entry = entries.get(name);
    if (entry == null) {
      throw damaged(name + " is missing", null);
    } else if ((bytes.getChar(entry + 8) & 1) != 0) {
      throw protectedByDrm();
    }
    long size = Integer.toUnsignedLong(bytes.getInt(entry + 24));
    unpacked += size;
    limits.check(Limit.UNPACKED_BYTES, unpacked, "the book, unpacked,");
    limits.check(Limit.PAGE_BYTES, size, "a part of the book");
    byte[] content = new byte[(int) size];
    Inflater inflater = new Inflater(true);
    try {
      int header = bytes.getInt(entry + 42);
      ByteBuffer packed =
          bytes.slice(
              header + HEADER_LENGTH + bytes.getChar(header + 26) + bytes.getChar(header + 28),
              bytes.getInt(entry + 20));
      if (bytes.getChar(entry + 10) == DEFLATED) {
        inflater.setInput(packed);
        inflater.inflate(content);
      } else {
        packed.get(0, content);
      }
    } catch (IndexOutOfBoundsException | DataFormatException e) {
      throw damaged(name + " cannot be unpacked", e);
    } finally {
      inflater.end();
    }
    CRC32 check = new CRC32();
    check.update(content);
    if ((int) check.getValue() != bytes.getInt(entry + 16)) {
      throw damaged(name + " cannot be unpacked", null);
    }
    return content;
  }

  static BadInputException damaged(String reason, @Nullable Exception cause) {
    String message = "the book is damaged: " + reason + "; download or copy it again";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }

  static BadInputException protectedByDrm() {
    return new BadInputException("the book's chapters are locked by DRM; give a copy without it");
  }
}
