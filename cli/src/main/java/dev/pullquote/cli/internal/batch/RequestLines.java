package dev.pullquote.cli.internal.batch;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.text.Decoding;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a stream in UTF-8 or UTF-16, without the blank ones. */
final class RequestLines {
  /** Stands for bytes that do not decode. Unlike U+FFFD, it is never raw in JSON. */
  private static final String UNDECODED = "\0";

  private final Reader reader;
  private final Limits limits;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int filled;
  private long number;
  private boolean afterReturn;

  RequestLines(InputStream in, Limits limits) throws IOException {
    this.limits = limits;
    BufferedInputStream buffered = new BufferedInputStream(in, 1 << 16);
    buffered.mark(4);
    // Only what has arrived, since a caller may send a short line and wait for its answer.
    byte[] head = Arrays.copyOf(buffered.readNBytes(2), 4);
    int more = buffered.read(head, 2, Math.min(2, buffered.available()));
    buffered.reset();
    reader =
        new InputStreamReader(
            buffered,
            Decoding.unicodeForm(Arrays.copyOf(head, 2 + Math.max(0, more)))
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODED));
  }

  /** The number of the line last read, from 1. */
  long number() {
    return number;
  }

  /** Whether a whole line with something on it can be read without waiting. */
  boolean hasWaiting() throws IOException {
    while (true) {
      int at = position;
      while (at < filled && (buffer[at] <= ' ' || buffer[at] == '\ufeff')) {
        at++;
      }
      if (lineEnd(at) < filled) {
        return true;
      }
      if (filled - position == buffer.length || !reader.ready() || !fill()) {
        return false;
      }
    }
  }

  /**
   * The next line, or null at the end.
   *
   * @throws BadInputException if it is too long or does not decode; it has then been passed over
   */
  @Nullable String next() throws IOException {
    List<String> pieces = new ArrayList<>();
    long length = 0;
    while (true) {
      boolean more = position < filled || fill();
      int end = lineEnd(position);
      if (afterReturn && end == position && end < filled && buffer[end] == '\n') {
        afterReturn = false;
        position++;
        continue;
      }
      afterReturn = end < filled && buffer[end] == '\r';
      length += end - position;
      if (length <= limits.get(Limit.REQUEST_BYTES)) {
        pieces.add(new String(buffer, position, end - position));
      }
      position = Math.min(end + 1, filled);
      if (end < filled || !more) {
        number++;
        limits.check(Limit.REQUEST_BYTES, length, "the line");
        String text = String.join("", pieces);
        if (text.contains(UNDECODED)) {
          throw new BadInputException("it is not text in UTF-8 or UTF-16; save it as UTF-8");
        } else if (!(text.startsWith("\ufeff") ? text.substring(1) : text).trim().isEmpty()) {
          return text;
        } else if (!more) {
          return null;
        }
        pieces.clear();
        length = 0;
      }
    }
  }

  /** The next line break in the buffer, or its end. */
  private int lineEnd(int from) {
    for (int at = from; at < filled; at++) {
      char c = buffer[at];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        return at;
      }
    }
    return filled;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, filled - position);
    filled -= position;
    position = 0;
    int read = reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, read);
    return read > 0;
  }
}
