package dev.pullquote.core.internal.json;

import dev.pullquote.api.Locator;
import java.io.CharArrayWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line, so that a terminal or a script shows it as it is. */
public final class JsonText {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String CONTROLS = "\"\\\b\f\n\r\t";
  private static final String SHORT_FORMS = "\"\\bfnrt";

  /** A {@code StringBuilder} would copy each run a character at a time, to see if it is Latin-1. */
  private final CharArrayWriter out = new CharArrayWriter(256);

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
      array(list);
    } else if (value instanceof Number number
        && (number instanceof Double || number instanceof Float)
        && !Double.isFinite(number.doubleValue())) {
      string(number.toString());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(String.valueOf(value));
    } else {
      throw new IllegalArgumentException("not a JSON value: " + value.getClass().getName());
    }
  }

  private void array(List<?> items) {
    out.append('[');
    String separator = "";
    for (Object item : items) {
      out.append(separator);
      value(item);
      separator = ",";
    }
    out.append(']');
  }

  private void object(String type, Map<?, ?> members) {
    out.append('{');
    String separator = "";
    if (!type.isEmpty()) {
      member("type", type);
      separator = ",";
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      out.append(separator);
      member(String.valueOf(member.getKey()), member.getValue());
      separator = ",";
    }
    out.append('}');
  }

  private void member(String name, @Nullable Object value) {
    string(name);
    out.append(':');
    value(value);
  }

  private void string(String text) {
    out.append('"');
    char[] chars = text.toCharArray();
    int copied = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < ' ' || c == '"' || c == '\\' || (c >= 0x7f && isUnsafe(text, i))) {
        out.write(chars, copied, i - copied);
        escape(c);
        copied = i + 1;
      }
    }
    out.write(chars, copied, chars.length - copied);
    out.append('"');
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

  private void escape(char c) {
    int known = CONTROLS.indexOf(c);
    if (known >= 0) {
      out.append('\\').append(SHORT_FORMS.charAt(known));
    } else {
      out.append("\\u").append((c < ' ' ? HEX : HexFormat.of()).toHexDigits(c));
    }
  }
}
