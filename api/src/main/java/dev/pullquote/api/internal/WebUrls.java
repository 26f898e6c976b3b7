package dev.pullquote.api.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Addresses as people paste them, made into plain ASCII http or https URLs. */
public final class WebUrls {
  public static final String DIRECTIVES = ":~:";

  private static final Pattern PARTS =
      Pattern.compile(
          "(?is)(https?)://(?:[^/?#\\\\]*@)?(\\[[0-9a-f:.]+]|[^/?#:@\\[\\]\\\\]+)(:\\d{0,5})?([/?#].*)?");
  private static final Pattern HOST = Pattern.compile("[a-z0-9._-]+|\\[.*]");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final String LEGAL = "-._~!$&'()*+,;=:@/?%";
  private static final byte[] HEX = "0123456789ABCDEF".getBytes(ISO_8859_1);
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private WebUrls() {}

  /**
   * The address with illegal characters escaped and a slash after a bare host, without credentials
   * or directives; empty unless it is an http or https URL.
   */
  public static Optional<String> normalize(String url) {
    var parts = PARTS.matcher(url.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String host = parts.group(2).toLowerCase(Locale.ROOT);
    try {
      host = HostNames.toAscii(host);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
    if (!HOST.matcher(host).matches()) {
      return Optional.empty();
    }
    String[] rest = Objects.toString(parts.group(4), "").split("#", 2);
    String fragment = rest.length == 1 ? "" : rest[1].split(DIRECTIVES, 2)[0];
    return Optional.of(
        parts.group(1).toLowerCase(Locale.ROOT)
            + "://"
            + host
            + Objects.toString(parts.group(3), "")
            + (rest[0].startsWith("/") ? "" : "/")
            + legalize(rest[0])
            + (fragment.isEmpty() ? "" : "#" + legalize(fragment)));
  }

  /** As {@link #normalize}, but anything else is refused. */
  public static String require(String url) {
    return normalize(url)
        .orElseThrow(
            () ->
                new BadInputException(
                    "\""
                        + url
                        + "\" is not an http(s) URL; give one such as https://example.org/page"));
  }

  /** Escapes what a path, query or fragment may not hold, and leaves existing escapes. */
  public static String legalize(String part) {
    return escape(
        part.indexOf('%') < 0 ? part : STRAY_PERCENT.matcher(part).replaceAll("%25"), LEGAL);
  }

  /** Percent-encodes all but ASCII letters, digits and the given marks. */
  public static String escape(String text, String keep) {
    byte[] bytes = utf8(text);
    byte[] out = new byte[Math.multiplyExact(bytes.length, 3)];
    int length = 0;
    for (byte b : bytes) {
      if (isAlphanumeric(b) || (b > 0 && keep.indexOf(b) >= 0)) {
        out[length++] = b;
      } else {
        out[length++] = '%';
        out[length++] = HEX[(b >> 4) & 15];
        out[length++] = HEX[b & 15];
      }
    }
    return new String(out, 0, length, ISO_8859_1);
  }

  private static boolean isAlphanumeric(byte b) {
    return (b >= 'a' && b <= 'z') || (b >= '0' && b <= '9') || (b >= 'A' && b <= 'Z');
  }

  /** A lone surrogate becomes U+FFFD, where the JDK would write a question mark. */
  private static byte[] utf8(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return LONE_SURROGATE.matcher(text).replaceAll("\ufffd").getBytes(UTF_8);
      }
    }
    return text.getBytes(UTF_8);
  }
}
