package dev.pullquote.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import java.net.IDN;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Addresses as people paste them, made into http or https URLs that need no more escaping. */
public final class WebUrls {
  public static final String DIRECTIVES = ":~:";

  private static final Pattern PARTS =
      Pattern.compile(
          "(?is)(https?)://(?:[^/?#\\\\]*@)?(\\[[0-9a-f:.]+]|[^/?#:@\\[\\]\\\\]+)(:\\d{0,5})?([/?#].*)?");
  private static final Pattern HOST =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}\\u200c\\u200d._-]+|\\[.*]");

  /** The JDK follows IDNA 2003, which spells these out or drops them, and so names another host. */
  private static final Pattern RESPELLED = Pattern.compile("[ßς\\u200c\\u200d]");

  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final HexFormat HEX = HexFormat.of().withUpperCase().withPrefix("%");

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
    String host = hostOf(parts.group(2));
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

  /** In ASCII, unless the JDK would get that wrong; the empty string if it is no name. */
  private static String hostOf(String given) {
    String host = Normalizer.normalize(given, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    try {
      String ascii = IDN.toASCII(host);
      return RESPELLED.matcher(host).find() ? host.replace('。', '.') : ascii;
    } catch (IllegalArgumentException malformed) {
      return "";
    }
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
    return escape(withoutStrayPercent(part), "-._~!$&'()*+,;=:@/?%");
  }

  /** Escapes each percent sign that starts no escape. */
  public static String withoutStrayPercent(String text) {
    return text.indexOf('%') < 0 ? text : STRAY_PERCENT.matcher(text).replaceAll("%25");
  }

  /** Percent-encodes all but ASCII letters, digits and the given marks. */
  public static String escape(String text, String keep) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      if (c < 0x80 && (Character.isLetterOrDigit(c) || keep.indexOf(c) >= 0)) {
        out.append((char) c);
      } else {
        // The JDK would write a question mark for a lone surrogate.
        int whole = Character.getType(c) == Character.SURROGATE ? 0xfffd : c;
        HEX.formatHex(out, Character.toString(whole).getBytes(UTF_8));
      }
    }
    return out.toString();
  }
}
