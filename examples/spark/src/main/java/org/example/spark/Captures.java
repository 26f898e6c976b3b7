package org.example.spark;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.HttpResponse;
import org.netpreserve.jwarc.Message;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResource;
import org.netpreserve.jwarc.WarcResponse;
import org.netpreserve.jwarc.WarcTargetRecord;
import org.netpreserve.jwarc.WarcTruncationReason;

/** The wanted pages of one WARC file, read as they are asked for. A fault becomes a capture too. */
final class Captures implements Iterator<Capture> {
  private final String file;
  private final Supplier<InputStream> bytes;
  private final Predicate<String> wanted;
  private @Nullable InputStream in;
  private @Nullable WarcReader reader;
  private @Nullable Capture next;
  private boolean ended;

  Captures(String file, Supplier<InputStream> bytes, Predicate<String> wanted) {
    this.file = file;
    this.bytes = bytes;
    this.wanted = wanted;
  }

  @Override
  public boolean hasNext() {
    while (next == null && !ended) {
      try {
        next = read();
      } catch (IOException | RuntimeException e) {
        next =
            Capture.damage(
                file,
                "cannot be read from byte "
                    + (reader == null ? 0 : reader.position())
                    + " on: "
                    + e);
        end();
      }
    }
    return next != null;
  }

  @Override
  public Capture next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Capture capture = requireNonNull(next);
    next = null;
    return capture;
  }

  /** The next record's capture; null if it is of no interest. */
  private @Nullable Capture read() throws IOException {
    if (reader == null) {
      in = bytes.get();
      reader = new WarcReader(in);
      reader.setLenient(true);
    }
    WarcRecord record = reader.next().orElse(null);
    if (record == null) {
      end();
    }
    if (!(record instanceof WarcResponse || record instanceof WarcResource)) {
      return null;
    }
    return Optional.ofNullable(((WarcTargetRecord) record).target())
        .flatMap(Urls::normalize)
        .map(Urls::withoutFragment)
        .filter(wanted)
        .map(address -> capture(address, record))
        .orElse(null);
  }

  private static Capture capture(String address, WarcRecord record) {
    Instant date = Instant.EPOCH;
    try {
      date = record.date();
      HttpResponse http = record instanceof WarcResponse response ? response.http() : null;
      if (http != null && http.status() != 200) {
        return Capture.failed(
            address,
            date,
            "the crawl got HTTP status "
                + http.status()
                + http.headers().first("Location").map(to -> ", to " + to).orElse(""));
      }
      Message message = http != null ? http : record;
      InputStream body = (http != null ? http.bodyDecoded() : record.body()).stream();
      return new Capture(
          address,
          date,
          message.headers().first("Content-Type").orElse(""),
          Inputs.read(body, Limits.defaults(), Limit.PAGE_BYTES, "the page"),
          record.truncated() != WarcTruncationReason.NOT_TRUNCATED,
          null);
    } catch (IOException | RuntimeException e) {
      return Capture.failed(address, date, "the crawl's record cannot be read: " + Rows.reason(e));
    }
  }

  private void end() {
    ended = true;
    try {
      if (in != null) {
        in.close();
      }
    } catch (IOException e) {
      // All that could be read has been.
    }
  }
}
