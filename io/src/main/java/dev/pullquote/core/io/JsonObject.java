package dev.pullquote.core.io;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a JSON request. Each accessor throws a {@link BadInputException} that names a
 * missing or mistyped field. Immutable.
 */
public final class JsonObject {
  private final Map<?, ?> fields;

  private JsonObject(Map<?, ?> fields) {
    this.fields = fields;
  }

  /** Parses one object. */
  public static JsonObject parse(String json, Limits limits) {
    if (!(Json.read(json, limits) instanceof Map<?, ?> map)) {
      throw new BadInputException("a request must be a JSON object");
    }
    return new JsonObject(map);
  }

  /** A field as a map, list, string, number or boolean, or null. */
  public @Nullable Object get(String name) {
    return fields.get(name);
  }

  /** Whether the field is there and not null. */
  public boolean has(String name) {
    return get(name) != null;
  }

  /** A string. */
  public String string(String name) {
    return as(String.class, name, "a string");
  }

  /** A string, or null if the field is missing. */
  public @Nullable String optionalString(String name) {
    return has(name) ? string(name) : null;
  }

  /** A boolean, which is false if the field is missing. */
  public boolean flag(String name) {
    return has(name) && as(Boolean.class, name, "true or false");
  }

  /** A whole number from zero up. */
  public long count(String name) {
    String wanted = "a whole number from 0 up";
    double value = as(Number.class, name, wanted).doubleValue();
    if (value < 0 || value != Math.rint(value)) {
      throw malformed(name, wanted);
    }
    return (long) value;
  }

  /** A list of any values. */
  public List<?> list(String name) {
    return as(List.class, name, "a list");
  }

  private <T> T as(Class<T> kind, String name, String wanted) {
    Object value = get(name);
    if (!kind.isInstance(value)) {
      throw malformed(name, wanted);
    }
    return kind.cast(value);
  }

  private BadInputException malformed(String name, String wanted) {
    return new BadInputException(
        "the request needs the field \""
            + name
            + "\" to be "
            + wanted
            + (has(name) ? "" : ", but it is missing"));
  }
}
