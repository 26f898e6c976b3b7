package dev.pullquote.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.internal.WebUrls;
import java.net.URLDecoder;

/** Percent-encoding of UTF-8 for URLs, where a space is {@code %20} and a plus sign is itself. */
public final class Percent {
  private Percent() {}

  /** Escapes all but ASCII letters, digits and {@code -._~}. A lone surrogate becomes U+FFFD. */
  public static String encode(String text) {
    return WebUrls.escape(text, "-._~");
  }

  /** Decodes as browsers do: a stray {@code %} stays, and bad UTF-8 becomes U+FFFD. */
  public static String decode(String text) {
    return URLDecoder.decode(WebUrls.withoutStrayPercent(text).replace("+", "%2B"), UTF_8);
  }

  /**
   * Appends encoded parameters to an endpoint, which may have a query already. A parameter whose
   * value is empty is left out.
   *
   * @param namesAndValues a name, its value, the next name, and so on
   */
  public static String query(String endpoint, String... namesAndValues) {
    if (namesAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("each name needs a value");
    }
    StringBuilder url = new StringBuilder(endpoint);
    char separator = endpoint.indexOf('?') < 0 ? '?' : '&';
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (!namesAndValues[i + 1].isEmpty()) {
        url.append(separator)
            .append(encode(namesAndValues[i]))
            .append('=')
            .append(encode(namesAndValues[i + 1]));
        separator = '&';
      }
    }
    return url.toString();
  }
}
