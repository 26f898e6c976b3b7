package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Chunk;
import dev.pullquote.text.Spaces;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties that matter, each with the little that is kept of its value. */
enum Property {
  /** A {@link Display}. */
  DISPLAY,
  /** Whether it is visible. */
  VISIBILITY,
  /** A chunk's kind. */
  WHITE_SPACE,
  /** Whether it floats. */
  FLOAT,
  /** Whether it is out of the flow. */
  POSITION,
  /** Whether it hides its content. */
  CONTENT_VISIBILITY,
  /** A {@link Content}. */
  CONTENT,
  /** The trait for the capitals that it sets, or false. */
  TEXT_TRANSFORM,
  /** A line through the text. Other values are too common to follow. */
  TEXT_DECORATION,
  /** Whether it cannot be selected. */
  USER_SELECT,
  /** Whether {@code clip} or {@code clip-path} leaves nothing. */
  CLIP,
  /** A {@code left} far beyond the screen. Other values are too common to follow. */
  OFF_SCREEN,
  /** A {@code width} of one pixel, likewise. */
  SPECK,
  /** The shorthand. */
  ALL,
  CUSTOM;

  static final List<Property> RESET_BY_ALL =
      Stream.of(values()).filter(property -> property != ALL && property != CUSTOM).toList();

  private static final Map<String, Property> NAMES =
      Map.ofEntries(
          Map.entry("display", DISPLAY),
          Map.entry("visibility", VISIBILITY),
          Map.entry("white-space", WHITE_SPACE),
          Map.entry("white-space-collapse", WHITE_SPACE),
          Map.entry("float", FLOAT),
          Map.entry("position", POSITION),
          Map.entry("content-visibility", CONTENT_VISIBILITY),
          Map.entry("content", CONTENT),
          Map.entry("text-transform", TEXT_TRANSFORM),
          Map.entry("text-decoration", TEXT_DECORATION),
          Map.entry("text-decoration-line", TEXT_DECORATION),
          Map.entry("user-select", USER_SELECT),
          Map.entry("-webkit-user-select", USER_SELECT),
          Map.entry("clip", CLIP),
          Map.entry("clip-path", CLIP),
          Map.entry("left", OFF_SCREEN),
          Map.entry("width", SPECK),
          Map.entry("all", ALL));

  /** By first letter, a bit for the length of each name, which turns down most other names. */
  private static final long[] LENGTHS = new long[128];

  static {
    NAMES.keySet().forEach(name -> LENGTHS[name.charAt(0)] |= 1L << name.length());
  }

  private static final Pattern CLIPPED =
      Pattern.compile("rect\\((?:[\\s,]*+[01](?:px)?){4}\\s*\\)|inset\\((?:50|100)%\\)");
  private static final Pattern FAR_LEFT = Pattern.compile("-\\d{4,}px|-\\d{3,}r?em");

  /** The property whose name is in this range, or null. */
  static @Nullable Property named(String css, int start, int end) {
    if (end - start < 3) {
      return null;
    } else if (css.startsWith("--", start)) {
      return CUSTOM;
    }
    long lengths = LENGTHS[(css.charAt(start) | 0x20) % LENGTHS.length];
    if ((lengths >>> (end - start) & 1) == 0) {
      return null;
    }
    return NAMES.get(css.substring(start, end).toLowerCase(Locale.ROOT));
  }

  /** A value with {@code var()} in it, or null if it is invalid or not worth following. */
  Declaration.@Nullable Pending pending(String value) {
    if (this == OFF_SCREEN
        || this == SPECK
        || this == TEXT_DECORATION
        || this == CLIP
        || !Variables.isValid(value)) {
      return null;
    }
    return new Declaration.Pending(value);
  }

  /** What is kept of a value in lower case, or null if it is invalid or does not matter. */
  @Nullable Object parse(String value) {
    return switch (this) {
      case DISPLAY -> display(Spaces.collapse(value));
      case VISIBILITY -> flag(value, "visible", "hidden collapse");
      case WHITE_SPACE -> whiteSpace(value);
      case FLOAT -> flag(value, "left right inline-start inline-end", "none");
      case POSITION -> flag(value, "absolute fixed", "static relative sticky");
      case CONTENT_VISIBILITY -> flag(value, "hidden", "visible auto");
      case CONTENT -> Content.parse(value);
      case TEXT_TRANSFORM ->
          switch (value) {
            case "uppercase" -> Chunk.Trait.UPPERCASED;
            case "capitalize" -> Chunk.Trait.CAPITALIZED;
            default -> flag(value, "", "none lowercase");
          };
      case TEXT_DECORATION -> value.contains("line-through") ? true : null;
      case USER_SELECT -> flag(value, "none", "auto text all");
      case CLIP -> CLIPPED.matcher(value).matches();
      case OFF_SCREEN -> (value.startsWith("-") && FAR_LEFT.matcher(value).matches()) ? true : null;
      case SPECK -> value.equals("1px") ? true : null;
      case ALL, CUSTOM -> null;
    };
  }

  private static @Nullable Boolean flag(String value, String yes, String no) {
    if (value.contains(" ")) {
      return null;
    } else if (CssText.hasWord(yes, value)) {
      return true;
    }
    return CssText.hasWord(no, value) ? false : null;
  }

  private static Chunk.@Nullable Kind whiteSpace(String value) {
    return switch (value) {
      case "normal", "nowrap", "collapse" -> Chunk.Kind.TEXT;
      case "pre", "pre-wrap", "break-spaces", "preserve" -> Chunk.Kind.PREFORMATTED;
      case "pre-line", "preserve-breaks" -> Chunk.Kind.LINES;
      default -> null;
    };
  }

  private static @Nullable Display display(String value) {
    return switch (value) {
      case "none", "table-column", "table-column-group" -> Display.NONE;
      case "inline", "inline flow", "ruby" -> Display.INLINE;
      case "contents" -> Display.CONTENTS;
      case "block",
          "block flow",
          "flow-root",
          "block flow-root",
          "list-item",
          "table",
          "block table",
          "table-caption",
          "table-cell",
          "table-row",
          "table-row-group",
          "table-header-group",
          "table-footer-group" ->
          Display.BLOCK;
      case "flex", "block flex", "grid", "block grid", "-webkit-flex" -> Display.FLEX;
      // Nearly always there to clamp lines, and then it lays out as a block.
      case "-webkit-box" -> Display.BLOCK;
      case "inline-block",
          "inline flow-root",
          "inline-table",
          "inline table",
          "-webkit-inline-box",
          "ruby-text" ->
          Display.INLINE_BLOCK;
      case "inline-flex", "inline flex", "inline-grid", "inline grid", "-webkit-inline-flex" ->
          Display.INLINE_FLEX;
      default -> null;
    };
  }
}
