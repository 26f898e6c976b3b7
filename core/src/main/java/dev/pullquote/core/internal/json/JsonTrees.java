package dev.pullquote.core.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON as maps, lists, strings, numbers, booleans and null. */
public final class JsonTrees {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonTrees() {}

  /** Parses one value, after a byte-order mark if there is one. */
  public static @Nullable Object parse(String json, Limits limits) {
    try (JsonParser parser =
        FACTORY.createParser(json.startsWith("\ufeff") ? json.substring(1) : json)) {
      if (parser.nextToken() == null) {
        throw new BadInputException("the JSON is empty");
      }
      Object value = value(parser, limits, 1);
      if (parser.nextToken() != null) {
        throw new BadInputException(
            "not valid JSON"
                + where(parser.currentTokenLocation())
                + ": more follows the first value; put several in a list");
      }
      return value;
    } catch (JsonProcessingException e) {
      String reason =
          e.getOriginalMessage()
              .split(
                  " \\((?:start marker|for \\w+ starting|not recognized as one)|: enable `|\\R", 2)[
              0];
      throw new BadInputException("not valid JSON" + where(e.getLocation()) + ": " + reason, e);
    } catch (NumberFormatException e) {
      throw new BadInputException("not valid JSON: a number is out of range", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object value(JsonParser parser, Limits limits, int depth)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart()) {
      limits.check(Limit.NESTING, depth, "the JSON's nesting");
    }
    switch (token) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          map.put(name, value(parser, limits, depth + 1));
        }
        return map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(parser, limits, depth + 1));
        }
        return list;
      }
      default -> {
        return scalar(parser, token);
      }
    }
  }

  private static @Nullable Object scalar(JsonParser parser, JsonToken token) throws IOException {
    return switch (token) {
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? parser.getBigIntegerValue()
              : Long.valueOf(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static String where(@Nullable JsonLocation location) {
    if (location == null) {
      return "";
    }
    return " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }
}
