package dev.pullquote.text;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Source;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Web addresses as text. */
public final class Urls {
  /** What separates a URL's fragment from its directives. */
  public static final String DIRECTIVES = ":~:";

  private static final Source NOTHING = Source.plainText("");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Urls() {}

  /**
   * An address as a {@link Page} would keep it: in ASCII, with a slash after a bare host, and
   * without credentials or directives.
   *
   * @throws BadInputException unless it is an http or https URL
   */
  public static String require(String url) {
    return NOTHING.withUrl(url).url().orElseThrow();
  }

  /** As {@link #require}, but empty for anything else. */
  public static Optional<String> normalize(String url) {
    return Page.builder().url(url).build().url();
  }

  /** The URL up to its {@code #}. */
  public static String withoutFragment(String url) {
    int hash = url.indexOf('#');
    return hash < 0 ? url : url.substring(0, hash);
  }

  /** Escapes what a path, query or fragment may not hold, and leaves existing escapes. */
  public static String legalize(String part) {
    return escape(
        part.contains("%") ? STRAY_PERCENT.matcher(part).replaceAll("%25") : part,
        "-._~!$&'()*+,;=:@/?%");
  }

  /** Percent-encodes all but ASCII letters, digits and the given ASCII marks. */
  public static String escape(String text, String keep) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c >= 0x80) {
        out.append(Percent.encode(Character.toString(c)));
      } else if (Character.isLetterOrDigit(c) || keep.indexOf(c) >= 0) {
        out.append((char) c);
      } else {
        out.append('%').append(HEX.toHexDigits((byte) c));
      }
    }
    return out.toString();
  }
}
