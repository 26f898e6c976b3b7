package dev.pullquote.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Addresses as people paste them, made into plain ASCII http or https URLs. */
public final class WebUrls {
  private static final String DIRECTIVES = ":~:";

  private static final Pattern PARTS =
      Pattern.compile(
          "(?is)(https?)://(?:[^/?#\\\\]*@)?(\\[[0-9a-f:.]+]|[^/?#:@\\[\\]\\\\]+)(:\\d{0,5})?([/?#].*)?");
  private static final Pattern HOST = Pattern.compile("[a-z0-9._-]+|\\[.*]");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final String LEGAL = "-._~!$&'()*+,;=:@/?%";
  private static final char[] HEX = "0123456789ABCDEF".toCharArray();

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
    String host = parts.group(2);
    try {
      host =
          (host.chars().allMatch(c -> c < 0x80) ? host : HostNames.toAscii(host))
              .toLowerCase(Locale.ROOT);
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

  /** As {@link #normalize}, with a {@link BadInputException} for anything else. */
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
  private static String legalize(String part) {
    return escape(
        part.indexOf('%') < 0 ? part : STRAY_PERCENT.matcher(part).replaceAll("%25"), LEGAL);
  }

  /** Percent-encodes all but ASCII letters, digits and the given marks. */
  public static String escape(String text, String keep) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c >= 0x80) {
        boolean lone = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        for (byte b : Character.toString(lone ? 0xfffd : c).getBytes(UTF_8)) {
          appendByte(out, b);
        }
      } else if (Character.isLetterOrDigit(c) || keep.indexOf(c) >= 0) {
        out.append((char) c);
      } else {
        appendByte(out, c);
      }
    }
    return out.toString();
  }

  private static void appendByte(StringBuilder out, int b) {
    out.append('%').append(HEX[(b >> 4) & 15]).append(HEX[b & 15]);
  }
}
