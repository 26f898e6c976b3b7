package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A passage to highlight, and what is tied to it.
 *
 * @param span the passage
 * @param attributes for the elements that mark it, in order; their values are escaped for you
 * @param comment a note for its reader, or the empty string
 */
public record Highlight(Span span, Map<String, String> attributes, String comment) {
  /** Throws a {@link BadInputException} for a name that an attribute cannot have. */
  public Highlight {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    for (String name : attributes.keySet()) {
      if (!name.matches("[A-Za-z_][\\w.:-]*")) {
        throw new BadInputException("\"" + name + "\" is not an attribute's name");
      }
    }
  }

  /** With nothing tied to it. */
  public static Highlight of(Span span) {
    return new Highlight(requireNonNull(span), Map.of(), "");
  }

  /** A copy with one more attribute, such as {@code class}. */
  public Highlight with(String attribute, String value) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(attribute, requireNonNull(value));
    return new Highlight(span, more, comment);
  }

  /** A copy with a note for its reader. */
  public Highlight withComment(String comment) {
    return new Highlight(span, attributes, requireNonNull(comment));
  }
}
