package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Chunk;
import dev.pullquote.chunkers.html.internal.css.Declaration.Keyword;
import dev.pullquote.chunkers.html.internal.css.Declaration.Name;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The declarations that won the cascade for one element. */
@SuppressWarnings("EnumOrdinal") // arrays by property, as an EnumMap would keep them
public final class Style {
  private static final int PROPERTIES = Name.values().length;

  private final @Nullable Object[] values = new Object[PROPERTIES];
  private final long[] priorities = new long[PROPERTIES];

  private @Nullable Style before;
  private @Nullable Style after;

  void clear() {
    Arrays.fill(values, null);
    before = null;
    after = null;
  }

  /** The style of the element itself, or of its pseudo-element of that name. */
  public Style of(String pseudoElement) {
    if (pseudoElement.isEmpty()) {
      return this;
    } else if (pseudoElement.equals("before")) {
      before = before == null ? new Style() : before;
      return before;
    }
    after = after == null ? new Style() : after;
    return after;
  }

  public boolean hasSpacerBefore() {
    return before != null && before.isSpacer();
  }

  public boolean hasSpacerAfter() {
    return after != null && after.isSpacer();
  }

  private boolean isSpacer() {
    return isSet(Name.CONTENT)
        && !outOfFlow()
        && display(Display.INLINE, Display.INLINE) == Display.INLINE;
  }

  /** Keeps the declaration unless one of higher priority is there. */
  void offer(Declaration declaration, long priority) {
    int slot = declaration.name().ordinal();
    if (values[slot] == null || priority >= priorities[slot]) {
      values[slot] = declaration.value();
      priorities[slot] = priority;
    }
  }

  public Display display(Display standard, Display parent) {
    Object value = get(Name.DISPLAY);
    if (value instanceof Display display) {
      return display;
    }
    return value == null || value == Keyword.REVERT
        ? standard
        : value == Keyword.INHERIT ? parent : Display.INLINE;
  }

  public boolean visible(boolean parent) {
    Object value = get(Name.VISIBILITY);
    return value instanceof Boolean visible ? visible : value == Keyword.INITIAL || parent;
  }

  public Chunk.Kind whiteSpace(Chunk.Kind standard, Chunk.Kind parent) {
    Object value = get(Name.WHITE_SPACE);
    if (value instanceof Chunk.Kind kind) {
      return kind;
    }
    return value == null || value == Keyword.REVERT
        ? standard
        : value == Keyword.INITIAL ? Chunk.Kind.TEXT : parent;
  }

  public boolean outOfFlow() {
    return isSet(Name.FLOAT) || isSet(Name.POSITION);
  }

  public boolean hidesContent() {
    return isSet(Name.CONTENT_VISIBILITY);
  }

  private boolean isSet(Name name) {
    return get(name) instanceof Boolean set && set;
  }

  private @Nullable Object get(Name name) {
    return values[name.ordinal()];
  }
}
