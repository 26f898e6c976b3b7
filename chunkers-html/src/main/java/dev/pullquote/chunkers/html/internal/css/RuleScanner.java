package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Skims stylesheets for the rules that matter, passing over the rest without parsing it. A full CSS
 * parser takes many times as long as the page's HTML does. It recovers from errors as CSS Syntax
 * Level 3 says.
 */
public final class RuleScanner {
  /** Nested rules repeat their parents' selectors, which can double in length at each level. */
  private static final int MAX_NESTED_SELECTOR = 10_000;

  private static final Pattern IMPORT =
      Pattern.compile(
          "(?is)\\s*+(?:url\\(\\s*+[\"']?+([^\"')]*+)[\"']?+\\s*+\\)|[\"']([^\"']*+)[\"'])\\s*+(layer\\b(?:\\(([^)]*+)\\))?+)?+\\s*+(.*)");

  /** Loads the sheet that another one imports. */
  @FunctionalInterface
  public interface Importer {
    /** Gives the scanner the sheet at an address with its own importer, if there is one. */
    void load(String href, BiConsumer<String, Importer> scanner);
  }

  private static final Pattern SCOPE =
      Pattern.compile("(?is)\\s*+\\((.+?)\\)(?:\\s*+to\\s*+\\((.+)\\))?\\s*+");

  /**
   * Where a rule stands.
   *
   * @param selectors empty outside a style rule or a scope
   * @param scopeLimits what a subject must also match, so as not to lie beyond a scope's limit
   */
  private record Place(
      String selectors, Layer layer, boolean doubtful, int depth, String scopeLimits) {
    Place inside(String innerSelectors, Layer innerLayer, boolean innerDoubtful) {
      return new Place(
          innerSelectors, innerLayer, doubtful || innerDoubtful, depth + 1, scopeLimits);
    }

    Place before(String limit) {
      String beyond = selectors + " :is(" + limit + ")";
      return new Place(
          selectors,
          layer,
          doubtful,
          depth,
          scopeLimits + ":where(:not(" + beyond + "," + beyond + " *))");
    }

    String subjects() {
      if (scopeLimits.isEmpty()) {
        return selectors;
      }
      return CssText.split(selectors).stream()
          .map(
              selector ->
                  selector
                      .strip()
                      .replaceFirst(
                          "(?i)::?(?:before|after)$|$",
                          Matcher.quoteReplacement(scopeLimits) + "$0"))
          .collect(Collectors.joining(","));
    }
  }

  private final Limits limits;
  private final List<Rule> rules = new ArrayList<>();
  private final Layer unlayered = new Layer();
  private final Map<String, Boolean> media = new HashMap<>();

  public RuleScanner(Limits limits) {
    this.limits = limits;
  }

  /** All that was scanned, in order. */
  public List<Rule> rules() {
    unlayered.rankChildren(0);
    return rules;
  }

  /** Adds a stylesheet's rules, and those of each import that applies. */
  public void scan(String css, Importer importer) {
    new Sheet(css, importer).scan(unlayered);
  }

  private final class Sheet {
    private final String css;
    private final Importer importer;
    private boolean mayImport = true;

    Sheet(String css, Importer importer) {
      this.css = css;
      this.importer = importer;
    }

    void scan(Layer layer) {
      block(0, new Place("", layer, false, 0, ""));
    }

    /** Reads the content of a block, and returns its end. */
    private int block(int start, Place place) {
      List<Declaration> declarations = new ArrayList<>(0);
      int at = skip(start, place.depth());
      for (; at < css.length(); at = skip(at, place.depth())) {
        int end = endOfItem(at, place);
        char closer = end < css.length() ? css.charAt(end) : '}';
        if (closer == '{') {
          keep(declarations, place);
          mayImport = false;
          at = nested(CssText.withoutComments(css.substring(at, end)), end, place);
          continue;
        }
        if (css.charAt(at) == '@') {
          statement(CssText.withoutComments(css.substring(at, end)), place);
        } else if (!place.selectors().isEmpty()) {
          Declaration.parse(css, at, end, declarations::add);
        }
        at = end + 1;
        if (closer == '}' && place.depth() > 0) {
          break;
        }
      }
      keep(declarations, place);
      return at;
    }

    private void keep(List<Declaration> declarations, Place place) {
      if (!declarations.isEmpty()) {
        Rule rule = new Rule(place.subjects(), place.layer(), place.doubtful());
        rule.declarations.addAll(declarations);
        rules.add(rule);
        declarations.clear();
      }
    }

    /** Outside a style rule only a block ends a selector, so stray marks spoil the next rule. */
    private int endOfItem(int at, Place place) {
      if (!place.selectors().isEmpty()) {
        boolean custom =
            css.charAt(at) == '-'
                && css.startsWith("--", at)
                && css.startsWith(":", CssText.skipBlank(css, CssText.endOfName(css, at)));
        return custom ? CssText.endOfDeclaration(css, at) : CssText.endOfStatement(css, at);
      }
      boolean atRule = css.charAt(at) == '@' && CssText.endOfName(css, at + 1) > at + 1;
      int end = CssText.endOfStatement(css, at);
      while (end < css.length()
          && (css.charAt(end) == ';' ? !atRule : css.charAt(end) == '}' && place.depth() == 0)) {
        end = CssText.endOfStatement(css, end + 1);
      }
      return end;
    }

    private int skip(int from, int depth) {
      int at = CssText.skipBlank(css, from);
      while (depth == 0 && (css.startsWith("<!--", at) || css.startsWith("-->", at))) {
        at = CssText.skipBlank(css, at + (css.charAt(at) == '<' ? 4 : 3));
      }
      return at;
    }

    private int nested(String prelude, int brace, Place outer) {
      Place inner = null;
      if (outer.depth() < limits.get(Limit.NESTING)) {
        inner =
            prelude.startsWith("@") ? underAtRule(prelude, outer) : underSelectors(prelude, outer);
      }
      return inner == null ? CssText.afterBracket(css, brace) : block(brace + 1, inner);
    }

    private @Nullable Place underSelectors(String prelude, Place outer) {
      String selectors =
          outer.selectors().isEmpty()
              ? prelude
              : standingAlone(outer.selectors(), prelude.replace(":scope", "&"));
      return selectors.isEmpty() ? null : outer.inside(selectors, outer.layer(), false);
    }

    private @Nullable Place underAtRule(String prelude, Place outer) {
      String rest = prelude.substring(CssText.endOfName(prelude, 1));
      Place same = outer.inside(outer.selectors(), outer.layer(), false);
      return switch (keyword(prelude)) {
        case "layer" ->
            rest.isBlank() || Layer.isName(rest)
                ? outer.inside(outer.selectors(), outer.layer().child(rest), false)
                : null;
        case "media" -> media.computeIfAbsent(rest, Conditions::media) ? same : null;
        case "supports" -> Conditions.supports(rest) ? same : null;
        case "container" -> outer.inside(outer.selectors(), outer.layer(), true);
        case "scope" -> underScope(rest, outer);
        default -> null;
      };
    }

    /**
     * A scope is read as a rule of no specificity. One without a root depends on where its sheet
     * is.
     */
    private @Nullable Place underScope(String prelude, Place outer) {
      var parts = SCOPE.matcher(prelude);
      if (!parts.matches()
          || prelude.length() + outer.scopeLimits().length() > MAX_NESTED_SELECTOR
          || (parts.group(2) != null && parts.group(2).matches("(?s).*(&|:scope).*"))) {
        return outer.inside(outer.selectors(), outer.layer(), true);
      }
      Place root = underSelectors(":where(" + parts.group(1) + ")", outer);
      return root == null || parts.group(2) == null ? root : root.before(parts.group(2));
    }

    private void statement(String text, Place place) {
      String rest = text.substring(CssText.endOfName(text, 1));
      if (keyword(text).equals("layer")
          && place.selectors().isEmpty()
          && CssText.split(rest).stream().allMatch(Layer::isName)) {
        CssText.split(rest).forEach(place.layer()::child);
      } else if (keyword(text).equals("import") && mayImport) {
        var parts = IMPORT.matcher(rest);
        if (parts.matches() && Conditions.ofImport(parts.group(5))) {
          String name = Objects.toString(parts.group(4), "");
          String layerName = Layer.isName(name) ? name : "";
          Layer layer = parts.group(3) == null ? place.layer() : place.layer().child(layerName);
          importer.load(
              parts.group(1) != null ? parts.group(1) : parts.group(2),
              (sheet, its) -> new Sheet(sheet, its).scan(layer));
        }
      }
    }
  }

  private static String keyword(String atRule) {
    return atRule.substring(1, CssText.endOfName(atRule, 1)).toLowerCase(Locale.ROOT);
  }

  /**
   * The selectors of a nested rule made to stand alone; none if they or their parents are invalid
   * or too long.
   */
  private String standingAlone(String parent, String nested) {
    StringJoiner joined = new StringJoiner(",");
    for (String selector : CssText.split(nested)) {
      boolean namesParent = selector.contains("&") && ">+~".indexOf(selector.strip().charAt(0)) < 0;
      String explicit = namesParent ? selector : "& " + selector;
      if (selector.isBlank()
          || joined.length() + explicit.chars().filter(c -> c == '&').count() * parent.length()
              > MAX_NESTED_SELECTOR) {
        return "";
      }
      joined.add(explicit.replace("&", ":is(" + parent + ")"));
    }
    return SelectorParser.parseOrDrop(parent, limits).isEmpty() ? "" : joined.toString();
  }
}
