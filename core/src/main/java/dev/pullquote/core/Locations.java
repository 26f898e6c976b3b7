package dev.pullquote.core;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A span's location in its document's own terms, for replies and for people. */
final class Locations {
  /** The names that replies have for their own fields. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          annotation candidates confidence count decidedBy differences end endsOnly engines error faulty
          fidelity id link misattributed page passages precision quote selectors severity shares skipped
          source start status text warning"""
              .split("\\s"));

  private Locations() {}

  /**
   * @throws PluginException if the chunker has used a name that a reply needs
   */
  static Map<String, Object> fields(Page page, Span span) {
    Map<String, Object> location = page.locationOf(span);
    for (String name : location.keySet()) {
      if (RESERVED.contains(name)) {
        throw new PluginException(
            "the chunker of "
                + page.mediaType()
                + " names a location \""
                + name
                + "\", which replies use themselves; give it another name, such as pageNumber");
      }
    }
    return location;
  }

  /** A printed page or a time as references write them, else the first field with its name. */
  static String label(Page page, Span span) {
    Map<String, Object> location = fields(page, span);
    if (location.containsKey("pageNumber")) {
      return "p. " + location.get("pageNumber");
    }
    if (location.get("time") instanceof Number time) {
      return clock(time.longValue());
    }
    return location.entrySet().stream()
        .findFirst()
        .map(field -> field.getKey() + " " + field.getValue())
        .orElse("");
  }

  private static String clock(long seconds) {
    if (seconds < 3600) {
      return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
