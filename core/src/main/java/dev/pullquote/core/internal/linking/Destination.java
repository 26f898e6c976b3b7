package dev.pullquote.core.internal.linking;

import dev.pullquote.core.Link.Precision;
import java.util.List;

/** What a link is made of, which only its own package can make. */
public record Destination(String url, Precision precision, List<String> engines) {
  Destination(String url, Precision precision) {
    this(url, precision, List.of());
  }
}
