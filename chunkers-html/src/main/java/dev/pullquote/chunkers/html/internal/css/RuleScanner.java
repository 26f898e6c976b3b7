package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Skims stylesheets for the rules that matter, passing over the rest without parsing it. A full CSS
 * parser takes many times as long as the page's HTML does.
 */
public final class RuleScanner {
  /** Nested rules repeat their parents' selectors, which can double in length at each level. */
  private static final int MAX_NESTED_SELECTOR = 10_000;

  private static final Pattern IMPORT =
      Pattern.compile(
          "(?is)\\s*+(?:url\\(\\s*+[\"']?+([^\"')]*+)[\"']?+\\s*+\\)|[\"']([^\"']*+)[\"'])\\s*+(?:layer(?:\\([^)]*+\\))?+)?+(.*)");

  private final Limits limits;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Integer> layers = new HashMap<>();

  public RuleScanner(Limits limits) {
    this.limits = limits;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** Adds a stylesheet's rules. The importer is called, in order, with each import that applies. */
  public void scan(String css, Consumer<String> importer) {
    Sheet sheet = new Sheet(css, importer);
    sheet.block(0, "", Rule.UNLAYERED, 0);
  }

  private int layer(String name) {
    String key = name.isBlank() ? " " + layers.size() : name.strip();
    return layers.computeIfAbsent(key, unused -> Math.min(layers.size(), Rule.UNLAYERED - 1));
  }

  private final class Sheet {
    private final String css;
    private final Consumer<String> importer;

    Sheet(String css, Consumer<String> importer) {
      this.css = css;
      this.importer = importer;
    }

    /** Reads the content of a block inside a rule with these selectors, and returns its end. */
    int block(int start, String selectors, int layer, int depth) {
      List<Declaration> declarations = null;
      int at = start;
      while ((at = skip(at, depth)) < css.length()) {
        int end = CssText.endOfStatement(css, at);
        // Outside a style rule only a block ends a selector, so stray marks spoil the next rule.
        while (selectors.isEmpty()
            && css.charAt(at) != '@'
            && end < css.length()
            && (css.charAt(end) == ';' || (css.charAt(end) == '}' && depth == 0))) {
          end = CssText.endOfStatement(css, end + 1);
        }
        char closer = end < css.length() ? css.charAt(end) : '}';
        if (closer == '{') {
          declarations = null;
          at = nested(at, end, selectors, layer, depth + 1);
          continue;
        }
        if (css.charAt(at) == '@') {
          statement(CssText.withoutComments(css.substring(at, end)), depth);
        } else if (!selectors.isEmpty()) {
          Declaration declaration = Declaration.parse(css, at, end);
          if (declaration != null) {
            if (declarations == null) {
              declarations = new ArrayList<>(2);
              rules.add(new Rule(selectors, declarations, layer));
            }
            declarations.add(declaration);
          }
        }
        at = end + 1;
        if (closer == '}' && depth > 0) {
          break;
        }
      }
      return at;
    }

    private int skip(int from, int depth) {
      int at = CssText.skipBlank(css, from);
      while (depth == 0 && (css.startsWith("<!--", at) || css.startsWith("-->", at))) {
        at = CssText.skipBlank(css, at + (css.charAt(at) == '<' ? 4 : 3));
      }
      return at;
    }

    private int nested(int start, int brace, String parent, int layer, int depth) {
      String prelude = CssText.withoutComments(css.substring(start, brace));
      if (depth <= limits.get(Limit.NESTING)) {
        if (!prelude.startsWith("@")) {
          String selectors = parent.isEmpty() ? prelude : inside(parent, prelude);
          if (!selectors.isEmpty()) {
            return block(brace + 1, selectors, layer, depth);
          }
        } else if (isAt(prelude, "@layer")) {
          return block(brace + 1, parent, layer(prelude.substring("@layer".length())), depth);
        } else if ((isAt(prelude, "@media")
                && Conditions.media(prelude.substring("@media".length())))
            || (isAt(prelude, "@supports")
                && Conditions.supports(prelude.substring("@supports".length())))) {
          return block(brace + 1, parent, layer, depth);
        }
      }
      return CssText.endOfBlock(css, brace + 1);
    }

    private void statement(String text, int depth) {
      if (isAt(text, "@layer")) {
        CssText.split(text.substring("@layer".length())).forEach(RuleScanner.this::layer);
      } else if (depth == 0 && isAt(text, "@import")) {
        var parts = IMPORT.matcher(text.substring("@import".length()));
        if (parts.matches() && Conditions.media(parts.group(3))) {
          importer.accept(parts.group(1) != null ? parts.group(1) : parts.group(2));
        }
      }
    }
  }

  private static boolean isAt(String prelude, String keyword) {
    return prelude.regionMatches(true, 0, keyword, 0, keyword.length());
  }

  /** The selectors of a nested rule made to stand alone, or none if they grow too long. */
  private static String inside(String parent, String nested) {
    StringJoiner joined = new StringJoiner(",");
    for (String selector : CssText.split(nested)) {
      String explicit = selector.contains("&") ? selector : "& " + selector;
      if (joined.length() + explicit.chars().filter(c -> c == '&').count() * parent.length()
          > MAX_NESTED_SELECTOR) {
        return "";
      }
      joined.add(explicit.replace("&", ":is(" + parent + ")"));
    }
    return joined.toString();
  }
}
