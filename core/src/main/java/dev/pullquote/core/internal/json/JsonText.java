package dev.pullquote.core.internal.json;

import dev.pullquote.api.Locator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line, so that a terminal or a script shows it as it is. */
public final class JsonText {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String CONTROLS = "\"\\\b\f\n\r\t";
  private static final String SHORT_FORMS = "\"\\bfnrt";

  private final StringBuilder out = new StringBuilder(256);

  private JsonText() {}

  public static String write(@Nullable Object value) {
    JsonText writer = new JsonText();
    writer.value(value);
    return writer.out.toString();
  }

  private void value(@Nullable Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof Locator locator) {
      object(locator.type(), locator.properties());
    } else if (value instanceof Map<?, ?> map) {
      object("", map);
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (Object item : list) {
        separate('[');
        value(item);
      }
      out.append(']');
    } else if (value instanceof Number number
        && (number instanceof Double || number instanceof Float)
        && !Double.isFinite(number.doubleValue())) {
      string(number.toString());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      throw new IllegalArgumentException("not a JSON value: " + value.getClass().getName());
    }
  }

  private void object(String type, Map<?, ?> members) {
    out.append('{');
    if (!type.isEmpty()) {
      member("type", type);
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      member(String.valueOf(member.getKey()), member.getValue());
    }
    out.append('}');
  }

  private void member(String name, @Nullable Object value) {
    separate('{');
    string(name);
    out.append(':');
    value(value);
  }

  private void separate(char opener) {
    if (out.charAt(out.length() - 1) != opener) {
      out.append(',');
    }
  }

  private void string(String text) {
    out.append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || (c >= 0x7f && isUnsafe(text, i))) {
        out.append(text.substring(copied, i)).append(escaped(c));
        copied = i + 1;
      }
    }
    out.append(text.substring(copied)).append('"');
  }

  private static boolean isUnsafe(String text, int index) {
    char c = text.charAt(index);
    if (Character.isSurrogate(c)) {
      return Character.isBmpCodePoint(
          Character.isHighSurrogate(c) ? text.codePointAt(index) : text.codePointBefore(index + 1));
    }
    return c < 0xa0
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0x200e
        || c == 0x200f
        || c == 0x61c;
  }

  private static String escaped(char c) {
    int known = CONTROLS.indexOf(c);
    return known >= 0
        ? "\\" + SHORT_FORMS.charAt(known)
        : "\\u" + (c < ' ' ? HEX : HexFormat.of()).toHexDigits(c);
  }
}
