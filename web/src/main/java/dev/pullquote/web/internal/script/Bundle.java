package dev.pullquote.web.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.core.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that the script's build has left in the resources. */
public final class Bundle {
  private static final String SCRIPT = "pullquote.js";
  public static final List<String> NAMES =
      List.of(
          SCRIPT,
          "pullquote-react.js",
          "pullquote.css",
          "pullquote-popover.js",
          "pullquote-arrival.js",
          "pullquote-anchors.js",
          "pullquote-redirect.js",
          "pullquote-languages.js");

  private static final String PLACEHOLDER = "globalThis.PULLQUOTE_SITE";

  private static final Set<String> CHANNELS = Set.of("sharers", "onRequest");

  private Bundle() {}

  /** One of the files, for a site. */
  public static String file(String name, Map<String, Object> site) {
    boolean hasServer = site.containsKey("served") || site.containsKey("endpoint");
    String resource = name.equals(SCRIPT) && !hasServer ? "pullquote-serverless.js" : name;
    try (InputStream in =
        requireNonNull(
            Bundle.class.getResourceAsStream("/dev/pullquote/web/" + resource), resource)) {
      // Every visit loads the site's description, so what only a popover needs is kept out of that.
      Map<String, Object> lean = new LinkedHashMap<>(site);
      Map<String, Object> channels = new LinkedHashMap<>(site);
      channels.keySet().retainAll(CHANNELS);
      lean.keySet().removeAll(CHANNELS);
      return new String(in.readAllBytes(), UTF_8)
          .replace(PLACEHOLDER, Json.write(lean))
          .replace("globalThis.PULLQUOTE_CHANNELS", Json.write(channels));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
