package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Chunk;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declarations that won the cascade for one element. */
@SuppressWarnings("EnumOrdinal") // arrays by property, as an EnumMap would keep them
public final class Style {
  private static final int PROPERTIES = Property.values().length;

  private final @Nullable Object[] values = new Object[PROPERTIES];
  private final long[] priorities = new long[PROPERTIES];
  private final Map<String, String> custom = new HashMap<>();
  private final Map<String, Long> customPriorities = new HashMap<>();
  private Variables variables = Variables.NONE;
  private @Nullable Style before;
  private @Nullable Style after;
  private boolean hasPending;
  private boolean mayShow;
  private boolean mayHide;

  void clear() {
    Arrays.fill(values, null);
    if (!custom.isEmpty()) {
      custom.clear();
      customPriorities.clear();
    }
    before = null;
    after = null;
    hasPending = false;
    mayShow = false;
    mayHide = false;
  }

  /** The style of the element itself, or of its pseudo-element of that name. */
  Style of(String pseudoElement) {
    if (pseudoElement.isEmpty()) {
      return this;
    } else if (pseudoElement.equals("before")) {
      if (before == null) {
        before = new Style();
      }
      return before;
    }
    if (after == null) {
      after = new Style();
    }
    return after;
  }

  /** Keeps the declaration unless one of higher priority is there. */
  void offer(Declaration declaration, long priority) {
    int slot = declaration.property().ordinal();
    if (declaration.value() instanceof Declaration.Variable variable) {
      if (priority >= customPriorities.getOrDefault(variable.name(), 0L)) {
        custom.put(variable.name(), variable.text());
        customPriorities.put(variable.name(), priority);
      }
    } else if (declaration.value() == Declaration.Keyword.REVERT_LAYER) {
      doubt(declaration);
    } else if (values[slot] == null || priority >= priorities[slot]) {
      values[slot] = declaration.value();
      priorities[slot] = priority;
      hasPending |= declaration.value() instanceof Declaration.Pending;
    }
  }

  /** Notes a declaration that may or may not apply. */
  void doubt(Declaration declaration) {
    if (declaration.property() == Property.DISPLAY
        || declaration.property() == Property.VISIBILITY) {
      mayHide = true;
      mayShow |= declaration.value() != Display.NONE && !declaration.value().equals(false);
    }
  }

  /** Fills in the custom properties, once all declarations are offered. */
  void complete(Variables inherited) {
    variables = custom.isEmpty() ? inherited : inherited.with(custom);
    for (Property property : hasPending ? Property.RESET_BY_ALL : List.<Property>of()) {
      if (get(property) instanceof Declaration.Pending pending) {
        String text = variables.fill(pending.text());
        Object value = text == null ? null : Declaration.valueOf(property, text);
        values[property.ordinal()] = value == null ? Declaration.Keyword.UNSET : value;
      }
    }
    if (before != null) {
      before.complete(variables);
    }
    if (after != null) {
      after.complete(variables);
    }
  }

  /** The custom properties, for the children. */
  public Variables variables() {
    return variables;
  }

  /** What {@code ::before} shows in the line. */
  public Content before() {
    return before == null ? Content.NONE : before.content();
  }

  /** What {@code ::after} does. */
  public Content after() {
    return after == null ? Content.NONE : after.content();
  }

  private Content content() {
    Display display = display(Display.INLINE, Display.INLINE);
    if (display == Display.NONE || !(get(Property.CONTENT) instanceof Content content)) {
      return Content.NONE;
    }
    if (display == Display.INLINE && !isOutOfFlow()) {
      return content;
    }
    return new Content(content.text().strip(), content.attribute());
  }

  /** Whether a rule that is beyond us may show or hide the element. It then counts as shown. */
  public boolean isDoubtful() {
    return mayHide;
  }

  public Display display(Display standard, Display parent) {
    Object value = get(Property.DISPLAY);
    Display display = Display.INLINE;
    if (value instanceof Display given) {
      display = given;
    } else if (value == null || value == Declaration.Keyword.REVERT) {
      display = standard;
    } else if (value == Declaration.Keyword.INHERIT) {
      display = parent;
    }
    return display == Display.NONE && mayShow ? Display.BLOCK : display;
  }

  public boolean isVisible(boolean parent) {
    Object value = get(Property.VISIBILITY);
    if (value instanceof Boolean visible) {
      return visible || mayShow;
    }
    return value == Declaration.Keyword.INITIAL || parent;
  }

  /** Whether it sets these capitals, given whether its parent does. */
  public boolean hasCapitals(Chunk.Trait capitals, boolean parent) {
    Object value = get(Property.TEXT_TRANSFORM);
    if (value instanceof Boolean || value instanceof Chunk.Trait) {
      return value == capitals;
    }
    return value != Declaration.Keyword.INITIAL && parent;
  }

  public Chunk.Kind whiteSpace(Chunk.Kind standard, Chunk.Kind parent) {
    Object value = get(Property.WHITE_SPACE);
    if (value instanceof Chunk.Kind kind) {
      return kind;
    }
    if (value == null || value == Declaration.Keyword.REVERT) {
      return standard;
    }
    return value == Declaration.Keyword.INITIAL ? Chunk.Kind.TEXT : parent;
  }

  public boolean isOutOfFlow() {
    return floats() || isSet(Property.POSITION);
  }

  public boolean floats() {
    return isSet(Property.FLOAT);
  }

  public boolean hidesContent() {
    return isSet(Property.CONTENT_VISIBILITY);
  }

  public boolean isStruck() {
    return isSet(Property.TEXT_DECORATION);
  }

  public boolean isUnselectable() {
    return isSet(Property.USER_SELECT);
  }

  /** Whether it is laid out where nobody sees it, as text for screen readers is. */
  public boolean isConcealed() {
    return isSet(Property.POSITION)
        && (isSet(Property.CLIP) || isSet(Property.OFF_SCREEN) || isSet(Property.SPECK));
  }

  private boolean isSet(Property property) {
    return get(property) instanceof Boolean set && set;
  }

  private @Nullable Object get(Property property) {
    return values[property.ordinal()];
  }
}
