package dev.pullquote.core.internal.json;

import dev.pullquote.api.Locator;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line, so that a terminal or a script shows it as it is. */
public final class JsonText {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String CONTROLS = "\"\\\b\f\n\r\t";
  private static final String SHORT_FORMS = "\"\\bfnrt";

  /** A {@code StringBuilder} is slower, since it tests each character for Latin-1. */
  private char[] out = new char[256];

  private int length;

  private JsonText() {}

  public static String write(@Nullable Object value) {
    JsonText writer = new JsonText();
    writer.value(value);
    return new String(writer.out, 0, writer.length);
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
      put(String.valueOf(value));
    } else {
      throw new IllegalArgumentException("not a JSON value: " + value.getClass().getName());
    }
  }

  private void array(List<?> items) {
    put('[');
    String separator = "";
    for (Object item : items) {
      put(separator);
      value(item);
      separator = ",";
    }
    put(']');
  }

  private void object(String type, Map<?, ?> members) {
    put('{');
    String separator = "";
    if (!type.isEmpty()) {
      member("type", type);
      separator = ",";
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      put(separator);
      member(String.valueOf(member.getKey()), member.getValue());
      separator = ",";
    }
    put('}');
  }

  private void member(String name, @Nullable Object value) {
    string(name);
    put(':');
    value(value);
  }

  private void string(String text) {
    put('"');
    char[] chars = text.toCharArray();
    int copied = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < ' ' || c == '"' || c == '\\' || (c >= 0x7f && isUnsafe(text, i))) {
        put(text, copied, i);
        escape(c);
        copied = i + 1;
      }
    }
    put(text, copied, chars.length);
    put('"');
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
    put('\\');
    if (known >= 0) {
      put(SHORT_FORMS.charAt(known));
    } else {
      put("u" + (c < ' ' ? HEX : HexFormat.of()).toHexDigits(c));
    }
  }

  private void put(char c) {
    makeRoom(1);
    out[length++] = c;
  }

  private void put(String text) {
    put(text, 0, text.length());
  }

  private void put(String text, int from, int to) {
    makeRoom(to - from);
    text.getChars(from, to, out, length);
    length += to - from;
  }

  private void makeRoom(int more) {
    if (more > out.length - length) {
      out = Arrays.copyOf(out, Math.max(Math.addExact(length, more), 2 * length));
    }
  }
}
