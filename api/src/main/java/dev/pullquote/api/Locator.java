package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A W3C Web Annotation selector as immutable data: a type and properties.
 *
 * <pre>{@code
 * Locator.of("CssSelector").with("value", "article")
 *     .refinedBy(Locator.of("TextQuoteSelector").with("exact", "some words"))
 * }</pre>
 *
 * <p>A property is a JSON value: a string, a number, a boolean, null, a list, a map or a locator.
 */
public final class Locator {
  private static final String REFINED_BY = "refinedBy";

  private final String type;
  private final Map<String, @Nullable Object> properties;

  private final @Nullable String source;

  private Locator(String type, Map<String, @Nullable Object> properties, @Nullable String source) {
    this.source = source;
    this.type = requireNonNull(type);
    this.properties = properties;
  }

  /** A locator without properties. The type is empty for formats that have none. */
  public static Locator of(String type) {
    return of(type, Map.of());
  }

  /** A locator with a copy of these properties, in the map's order. */
  public static Locator of(String type, Map<String, ? extends @Nullable Object> properties) {
    return new Locator(type, frozen(properties), null);
  }

  /** A copy with one property set. */
  public Locator with(String name, @Nullable Object value) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>(properties);
    copy.put(name, frozenValue(value));
    return new Locator(type, Collections.unmodifiableMap(copy), source);
  }

  /**
   * A copy that knows which document it was made for. That is no property: it is neither written
   * nor compared.
   */
  public Locator withSource(String address) {
    return new Locator(type, properties, address);
  }

  /** The address that the annotation around it gave for its document. */
  public Optional<String> source() {
    return Optional.ofNullable(source);
  }

  /** A copy whose matches are narrowed by another locator. */
  public Locator refinedBy(Locator refinement) {
    return with(REFINED_BY, refinement);
  }

  /** The type, such as {@code TextQuoteSelector}. */
  public String type() {
    return type;
  }

  /** Every property but the type, in order. Whole numbers are {@code Long}s. */
  public Map<String, @Nullable Object> properties() {
    return properties;
  }

  /** Whether the property is there and not null. */
  public boolean has(String name) {
    return properties.get(name) != null;
  }

  /** The locators under {@code refinedBy}. Several are alternatives to each other. */
  public List<Locator> refinements() {
    Object refinedBy = properties.get(REFINED_BY);
    if (refinedBy instanceof List<?> list) {
      return list.stream().map(item -> as(Locator.class, item, REFINED_BY, "a selector")).toList();
    }
    return refinedBy == null ? List.of() : List.of(locator(REFINED_BY));
  }

  /** A string property; a {@link BadInputException} names it if it is anything else. */
  public String string(String name) {
    return as(String.class, properties.get(name), name, "a string");
  }

  /** A string property, or the fallback if it is missing. */
  public String string(String name, String fallback) {
    return has(name) ? string(name) : fallback;
  }

  /** A whole number from zero up; a {@link BadInputException} names it if it is anything else. */
  public long offset(String name) {
    String wanted = "a whole number from 0 up";
    double value = as(Number.class, properties.get(name), name, wanted).doubleValue();
    if (value < 0 || value != Math.rint(value)) {
      throw malformed(name, wanted);
    }
    return (long) value;
  }

  /** A nested locator; a {@link BadInputException} names it if it is anything else. */
  public Locator locator(String name) {
    return as(Locator.class, properties.get(name), name, "a selector");
  }

  private <T> T as(Class<T> kind, @Nullable Object value, String name, String wanted) {
    if (!kind.isInstance(value)) {
      throw malformed(name, wanted);
    }
    return kind.cast(value);
  }

  private BadInputException malformed(String name, String wanted) {
    String owner = type.isEmpty() ? "a selector" : type;
    return new BadInputException(
        owner
            + " needs the field \""
            + name
            + "\" to be "
            + wanted
            + (has(name) ? "" : ", but it is missing"));
  }

  private static Map<String, @Nullable Object> frozen(Map<?, ?> map) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    map.forEach((name, value) -> copy.put(String.valueOf(name), frozenValue(value)));
    return Collections.unmodifiableMap(copy);
  }

  private static @Nullable Object frozenValue(@Nullable Object value) {
    if (value instanceof Integer number) {
      return number.longValue();
    } else if (value instanceof Map<?, ?> map) {
      return frozen(map);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Locator::frozenValue).toList();
    } else if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Locator) {
      return value;
    }
    throw new IllegalArgumentException("not a JSON value: " + value.getClass().getName());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Locator that
        && type.equals(that.type)
        && properties.equals(that.properties);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, properties);
  }

  @Override
  public String toString() {
    return type + properties;
  }
}
