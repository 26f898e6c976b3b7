package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Chunk;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the few CSS declarations that decide what a text search sees.
 *
 * @param value a {@link Display}, a chunk kind for white space, a boolean, or a {@link Keyword}
 */
record Declaration(Name name, Object value, boolean important) {
  private static final Pattern ENDS_IN_ESCAPE = Pattern.compile("\\\\[0-9a-f]{1,6} .$");

  /** The properties that matter. */
  enum Name {
    DISPLAY,
    VISIBILITY,
    WHITE_SPACE,
    FLOAT,
    POSITION,
    CONTENT_VISIBILITY,
    /** Only whether it is text with a space at its end. */
    CONTENT
  }

  /** The values that any property takes. */
  enum Keyword {
    INHERIT,
    INITIAL,
    UNSET,
    REVERT
  }

  /** Parses {@code name: value} in a range of CSS; null if it is invalid or does not matter. */
  static @Nullable Declaration parse(String css, int start, int end) {
    Name name = nameAt(css, start, end);
    if (name == null) {
      return null;
    }
    String text = CssText.withoutComments(css.substring(start, end)).toLowerCase(Locale.ROOT);
    String value = text.substring(text.indexOf(':') + 1);
    int bang = value.indexOf('!');
    if (bang >= 0 && !value.substring(bang + 1).strip().equals("important")) {
      return null;
    }
    Object parsed = value(name, (bang < 0 ? value : value.substring(0, bang)).strip());
    return parsed == null ? null : new Declaration(name, parsed, bang >= 0);
  }

  /** The declarations of a {@code style} attribute. */
  static List<Declaration> parseAll(String css) {
    List<Declaration> all = new ArrayList<>(0);
    for (int at = CssText.skipBlank(css, 0); at < css.length(); ) {
      int end = CssText.endOfStatement(css, at);
      Declaration declaration = parse(css, at, end);
      if (declaration != null) {
        all.add(declaration);
      }
      at = CssText.skipBlank(css, end + 1);
    }
    return all;
  }

  private static @Nullable Name nameAt(String css, int start, int end) {
    if (start >= end) {
      return null;
    }
    return switch (css.charAt(start) | 0x20) {
      case 'd' -> is(css, start, end, "display") ? Name.DISPLAY : null;
      case 'v' -> is(css, start, end, "visibility") ? Name.VISIBILITY : null;
      case 'w' ->
          is(css, start, end, "white-space") || is(css, start, end, "white-space-collapse")
              ? Name.WHITE_SPACE
              : null;
      case 'f' -> is(css, start, end, "float") ? Name.FLOAT : null;
      case 'p' -> is(css, start, end, "position") ? Name.POSITION : null;
      case 'c' ->
          is(css, start, end, "content-visibility")
              ? Name.CONTENT_VISIBILITY
              : is(css, start, end, "content") ? Name.CONTENT : null;
      default -> null;
    };
  }

  private static boolean is(String css, int start, int end, String property) {
    if (!css.regionMatches(true, start, property, 0, property.length())) {
      return false;
    }
    int colon = CssText.skipBlank(css, start + property.length());
    return colon < end && css.charAt(colon) == ':';
  }

  private static @Nullable Object value(Name name, String value) {
    return switch (value) {
      case "inherit" -> Keyword.INHERIT;
      case "initial" -> Keyword.INITIAL;
      case "unset" -> Keyword.UNSET;
      case "revert", "revert-layer" -> Keyword.REVERT;
      default ->
          switch (name) {
            case DISPLAY -> display(Spaces.collapse(value));
            case VISIBILITY -> flag(value, "visible", "hidden collapse");
            case WHITE_SPACE -> whiteSpace(value);
            case FLOAT -> flag(value, "left right inline-start inline-end", "none");
            case POSITION -> flag(value, "absolute fixed", "static relative sticky");
            case CONTENT_VISIBILITY -> flag(value, "hidden", "visible auto");
            case CONTENT -> isSpacer(value);
          };
    };
  }

  /** A lone space is a clearfix, and a space after a hexadecimal escape only ends the escape. */
  private static boolean isSpacer(String content) {
    return (content.endsWith(" \"") || content.endsWith(" '"))
        && content.length() > 3
        && !ENDS_IN_ESCAPE.matcher(content).find();
  }

  private static @Nullable Boolean flag(String value, String yes, String no) {
    if (CssText.hasWord(yes, value)) {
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
