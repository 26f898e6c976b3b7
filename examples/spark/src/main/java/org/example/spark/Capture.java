package org.example.spark;

import java.io.Serializable;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a crawl holds for an address.
 *
 * @param address a page's, or a WARC file's if that is damaged
 * @param error why there are no bytes to read, or null
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and copying pages would be waste
record Capture(
    String address,
    Instant date,
    String contentType,
    byte[] bytes,
    boolean truncated,
    @Nullable String error)
    implements Serializable {
  private static final String FILE = "warc:";

  static Capture failed(String address, Instant date, String error) {
    return new Capture(address, date, "", new byte[0], false, error);
  }

  /** The news that a WARC file could not be read to its end. */
  static Capture damage(String file, String error) {
    return failed(FILE + file, Instant.EPOCH, file + " " + error);
  }

  boolean isDamage() {
    return address.startsWith(FILE);
  }

  /** One that succeeded, and then the later. The content decides ties, so that every run agrees. */
  static Capture better(Capture one, Capture other) {
    Comparator<Capture> order =
        Comparator.<Capture, Boolean>comparing(capture -> capture.error() == null)
            .thenComparing(Capture::date)
            .thenComparing(Capture::bytes, Arrays::compare);
    return order.compare(one, other) >= 0 ? one : other;
  }
}
