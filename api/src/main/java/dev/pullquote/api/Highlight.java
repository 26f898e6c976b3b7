package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A passage to highlight, and what is tied to it. Immutable. */
public final class Highlight {
  private final Span span;
  private final Map<String, String> attributes;
  private final String comment;

  private Highlight(Span span, Map<String, String> attributes, String comment) {
    this.span = requireNonNull(span);
    this.attributes = Collections.unmodifiableMap(attributes);
    this.comment = requireNonNull(comment);
  }

  /** With nothing tied to it. */
  public static Highlight of(Span span) {
    return new Highlight(span, Map.of(), "");
  }

  /**
   * A copy with an attribute for the elements that mark it, such as {@code class}. The value is
   * escaped for you.
   *
   * @throws BadInputException if the name is not one that an attribute can have
   */
  public Highlight with(String attribute, String value) {
    if (!attribute.matches("[A-Za-z_][\\w.:-]*")) {
      throw new BadInputException("\"" + attribute + "\" is not an attribute's name");
    }
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(attribute, requireNonNull(value));
    return new Highlight(span, more, comment);
  }

  /** A copy with a note for its reader. */
  public Highlight withComment(String comment) {
    return new Highlight(span, attributes, comment);
  }

  /** The passage. */
  public Span span() {
    return span;
  }

  /** In the order given. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** The note, or the empty string. */
  public String comment() {
    return comment;
  }
}
