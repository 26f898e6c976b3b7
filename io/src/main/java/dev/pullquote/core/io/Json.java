package dev.pullquote.core.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON as maps, lists, strings, numbers, booleans and null. */
public final class Json {
  private static final JsonFactory JACKSON = new JsonFactory();

  /** What Jackson adds to a message that only its own users need. */
  private static final Pattern ADVICE =
      Pattern.compile(
          " \\((?:start marker|for \\w+ starting|not recognized as one)|: enable `|\\R");

  private Json() {}

  /**
   * Writes a value on one line, so that a terminal or a script shows it as it is. A locator is
   * written as a selector.
   *
   * @throws IllegalArgumentException for what is no JSON value
   */
  public static String write(@Nullable Object value) {
    StringWriter out = new StringWriter();
    try (JsonGenerator generator = JACKSON.createGenerator(out)) {
      write(value, generator);
    } catch (IOException | IllegalStateException e) {
      throw new IllegalArgumentException("not a JSON value: " + e.getMessage(), e);
    }
    String json = out.toString();
    StringBuilder safe = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < json.length(); ) {
      int c = json.codePointAt(at);
      if (c >= 0x7f && isUnsafe(c)) {
        safe.append(json, copied, at).append("\\u").append(HexFormat.of().toHexDigits((char) c));
        copied = at + 1;
      }
      at += Character.charCount(c);
    }
    return copied == 0 ? json : safe.append(json, copied, json.length()).toString();
  }

  /**
   * JSON allows these as they are: controls that terminals obey, line separators, what reorders a
   * line, and lone surrogates, which UTF-8 loses.
   */
  private static boolean isUnsafe(int c) {
    return Character.isISOControl(c)
        || "\u061c\u200e\u200f".indexOf(c) >= 0
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || Character.getType(c) == Character.SURROGATE;
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Locator locator) {
      out.writeStartObject();
      if (!locator.type().isEmpty()) {
        out.writeStringField("type", locator.type());
      }
      endObject(locator.properties(), out);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      endObject(map, out);
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  private static void endObject(Map<?, ?> members, JsonGenerator out) throws IOException {
    for (Map.Entry<?, ?> member : members.entrySet()) {
      out.writeFieldName(String.valueOf(member.getKey()));
      write(member.getValue(), out);
    }
    out.writeEndObject();
  }

  /**
   * Parses one value, after a byte-order mark if there is one. Whole numbers are {@code Long}s, and
   * others keep every digit.
   *
   * @throws BadInputException with the line and the column, if it is not valid
   */
  public static @Nullable Object read(String json, Limits limits) {
    try (JsonParser parser =
        JACKSON.createParser(json.startsWith("\ufeff") ? json.substring(1) : json)) {
      if (parser.nextToken() == null) {
        throw new BadInputException("the JSON is empty");
      }
      Object value = read(parser, limits, 1);
      if (parser.nextToken() != null) {
        throw new JsonParseException(
            parser,
            "more follows the first value; put several in a list",
            parser.currentTokenLocation());
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new BadInputException(
          "not valid JSON" + where + ": " + ADVICE.split(e.getOriginalMessage(), 2)[0], e);
    } catch (NumberFormatException e) {
      throw new BadInputException("not valid JSON: a number is out of range", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object read(JsonParser parser, Limits limits, int depth)
      throws IOException {
    if (parser.currentToken().isStructStart()) {
      limits.check(Limit.NESTING, depth, "the JSON's nesting");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          map.put(name, read(parser, limits, depth + 1));
        }
        yield map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser, limits, depth + 1));
        }
        yield list;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT ->
          parser.getNumberValue() instanceof BigInteger big
              ? big
              : Long.valueOf(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }
}
