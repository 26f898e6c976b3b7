package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.chunkers.html.internal.css.Compound.Condition;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Parses a CSS selector list (Selectors Level 4, without namespaces and columns). */
public final class SelectorParser {
  private static final int ID = 1 << 16;
  private static final int CLASS = 1 << 8;
  private static final int TAG = 1;

  /** Matching recurses once for each compound. No tree is deeper than this. */
  private static final int MAX_COMPOUNDS = 1024;

  private static final String PSEUDO_ELEMENTS =
      "after backdrop before checkmark column cue details-content file-selector-button first-letter first-line grammar-error highlight marker part picker picker-icon placeholder scroll-button scroll-marker scroll-marker-group search-text selection slotted spelling-error target-text view-transition view-transition-group view-transition-image-pair view-transition-new view-transition-old";

  /** These may be written with one colon. */
  private static final String OLD_PSEUDO_ELEMENTS = "before after first-letter first-line";

  private static final Pattern NTH_OF = Pattern.compile("(?i)([^()]*?)\\sof\\b");

  private final String css;
  private final Limits limits;
  private int at;
  private int depth;
  private int compoundsOpen;
  private int specificity;

  private SelectorParser(String css, Limits limits) {
    this.css = css;
    this.limits = limits;
  }

  /** Throws {@link BadInputException} if any selector of the list is invalid. */
  public static List<CssSelector> parse(String css, Limits limits) {
    SelectorParser parser = new SelectorParser(css, limits);
    List<CssSelector> selectors = parser.list(false);
    if (parser.at < css.length()) {
      throw parser.unexpected();
    }
    return selectors;
  }

  /** Browsers drop a whole rule if any of its selectors is invalid, so then there is none. */
  static List<CssSelector> parseOrDrop(String css, Limits limits) {
    try {
      return parse(css, limits);
    } catch (BadInputException invalid) {
      return List.of();
    }
  }

  /** In {@code :is()} and {@code :where()}, an invalid selector is left out and the rest stay. */
  private List<CssSelector> forgivingList(int open) {
    int close = CssText.afterBracket(css, open) - 1;
    List<CssSelector> selectors = new ArrayList<>(1);
    for (String part : CssText.split(css.substring(at, Math.max(at, close)))) {
      SelectorParser inner = new SelectorParser(part, limits);
      inner.depth = depth;

      inner.compoundsOpen = compoundsOpen;
      try {
        CssSelector selector = inner.complex(false);
        if (inner.at == part.length()) {
          selectors.add(selector);
        }
      } catch (BadInputException invalid) {
        if (invalid instanceof LimitException) {
          throw invalid;
        }
      }
      compoundsOpen = inner.compoundsOpen;
    }
    at = Math.max(at, close);
    return selectors;
  }

  private List<CssSelector> list(boolean relative) {
    List<CssSelector> selectors = new ArrayList<>(1);
    do {
      selectors.add(complex(relative));
    } while (take(','));
    return selectors;
  }

  private CssSelector complex(boolean relative) {
    int outer = specificity;
    specificity = 0;
    List<Compound> compounds = new ArrayList<>(4);
    if (relative) {
      Compound anchor = new Compound();
      anchor.conditions.add((element, matching) -> matching.isAnchor(element));
      compounds.add(anchor);
    }
    blank();
    do {
      char combinator =
          !compounds.isEmpty() && (peek() == '>' || peek() == '+' || peek() == '~')
              ? css.charAt(at++)
              : ' ';
      blank();
      if (!compounds.isEmpty() && compounds.get(compounds.size() - 1).isPseudoElement) {
        throw invalid("nothing may follow a pseudo-element");
      }
      compounds.add(compound(combinator));
      if (++compoundsOpen > MAX_COMPOUNDS) {
        throw invalid("it has more than " + MAX_COMPOUNDS + " steps");
      }
    } while ((blank() || peek() == '>' || peek() == '+' || peek() == '~')
        && at < css.length()
        && peek() != ','
        && peek() != ')');
    if (depth == 0) {
      compoundsOpen = 0;
    }
    CssSelector selector = new CssSelector(compounds, Math.min(specificity, (1 << 24) - 1));
    specificity = outer;
    return selector;
  }

  private Compound compound(char combinator) {
    Compound compound = new Compound();
    compound.combinator = combinator;
    int start = at;
    at += css.startsWith("*|", at) ? 2 : 0;
    if (!take('*') && CssText.isNameCharacter(peek())) {
      compound.tag = name().toLowerCase(Locale.ROOT);
      count(TAG);
    }
    while (true) {
      if (compound.isPseudoElement && "#.[".indexOf(peek()) >= 0) {
        throw unexpected();
      } else if (take('&')) {
        compound.conditions.add((element, matching) -> matching.isScope(element));
      } else if (take('#')) {
        String id = name();
        if (!compound.id.isEmpty() && !compound.id.equals(id)) {
          compound.conditions.add(PseudoClasses.NEVER);
        }
        compound.id = id;
        count(ID);
      } else if (take('.')) {
        compound.classes.add(name());
        count(CLASS);
      } else if (take('[')) {
        compound.conditions.add(attribute());
        count(CLASS);
      } else if (take(':')) {
        compound.conditions.add(pseudo(compound));
      } else if (at == start) {
        throw unexpected();
      } else {
        return compound;
      }
    }
  }

  private Condition attribute() {
    blank();
    String name = name().toLowerCase(Locale.ROOT);
    blank();
    if (take(']')) {
      return (element, matching) -> element.hasAttr(name);
    }
    char operator = "~|^$*".indexOf(peek()) >= 0 ? css.charAt(at++) : '=';
    expect('=');
    blank();
    String given = peek() == '"' || peek() == '\'' ? string() : name();
    blank();
    boolean anyCase = take('i') || take('I') || (!take('s') && name.equals("type"));
    blank();
    expect(']');
    String wanted = anyCase ? given.toLowerCase(Locale.ROOT) : given;
    return (element, matching) ->
        element.hasAttr(name)
            && compare(
                anyCase ? element.attr(name).toLowerCase(Locale.ROOT) : element.attr(name),
                operator,
                wanted);
  }

  private static boolean compare(String value, char operator, String wanted) {
    return switch (operator) {
      case '~' -> !wanted.contains(" ") && CssText.hasWord(value, wanted);
      case '|' -> value.equals(wanted) || value.startsWith(wanted + "-");
      case '^' -> !wanted.isEmpty() && value.startsWith(wanted);
      case '$' -> !wanted.isEmpty() && value.endsWith(wanted);
      case '*' -> !wanted.isEmpty() && value.contains(wanted);
      default -> value.equals(wanted);
    };
  }

  private Condition pseudo(Compound compound) {
    boolean pseudoElement = take(':');
    String name = name().toLowerCase(Locale.ROOT);
    Condition condition;
    if (pseudoElement || CssText.hasWord(OLD_PSEUDO_ELEMENTS, name)) {
      return pseudoElement(compound, name);
    } else if (compound.isPseudoElement && !compound.pseudoElement.isEmpty()) {
      throw invalid("no pseudo-class may follow ::" + compound.pseudoElement);
    } else if (!take('(')) {
      condition = PseudoClasses.plain(name);
    } else if (CssText.hasWord("is where not has -webkit-any", name)) {
      return logical(name);
    } else if (CssText.hasWord("nth-child nth-last-child", name)
        && NTH_OF.matcher(css).region(at, css.length()).lookingAt()) {
      condition = nthOf(name.equals("nth-child"));
    } else {
      condition = PseudoClasses.functional(name, argument());
    }
    if (condition == null) {
      throw invalid(":" + name + " is unknown or has a wrong argument");
    }
    count(CLASS);
    return condition;
  }

  private Condition pseudoElement(Compound compound, String name) {
    if (depth > 0 || !(CssText.hasWord(PSEUDO_ELEMENTS, name) || name.startsWith("-webkit-"))) {
      throw invalid("::" + name + " is unknown or out of place");
    } else if (take('(')) {
      argument();
    }
    compound.isPseudoElement = true;
    count(TAG);
    if (name.equals("before") || name.equals("after")) {
      compound.pseudoElement = name;
      return (element, matching) -> true;
    }
    return PseudoClasses.NEVER;
  }

  /** As in {@code :nth-child(2 of .note)}; null if the formula is wrong. */
  private @Nullable Condition nthOf(boolean fromStart) {
    String formula =
        NTH_OF.matcher(css).region(at, css.length()).results().findFirst().orElseThrow().group(1);
    at += formula.length() + " of".length();
    IntPredicate fits = PseudoClasses.formula(Spaces.remove(formula).toLowerCase(Locale.ROOT));
    List<CssSelector> among = inner("not");
    count(among.stream().mapToInt(CssSelector::specificity).max().orElse(0));
    return fits == null
        ? null
        : (element, matching) -> {
          int position = 0;
          for (Element other = element;
              other != null;
              other = fromStart ? other.previousElementSibling() : other.nextElementSibling()) {
            position += CssSelector.anyMatches(among, other, matching) ? 1 : 0;
          }
          return CssSelector.anyMatches(among, element, matching) && fits.test(position);
        };
  }

  /** The selectors in the brackets of a pseudo-class. */
  private List<CssSelector> inner(String name) {
    limits.check(Limit.NESTING, ++depth, "the CSS selector's nesting");

    List<CssSelector> inner =
        name.equals("is") || name.equals("where")
            ? forgivingList(at - 1)
            : list(name.equals("has"));

    depth--;
    expect(')');
    return inner;
  }

  private Condition logical(String name) {
    List<CssSelector> inner = inner(name);
    if (!name.equals("where")) {
      count(inner.stream().mapToInt(CssSelector::specificity).max().orElse(0));
    }
    return switch (name) {
      case "has" ->
          (element, matching) ->
              inner.stream().anyMatch(relative -> matching.has(element, relative));
      case "not" -> (element, matching) -> !CssSelector.anyMatches(inner, element, matching);
      default -> (element, matching) -> CssSelector.anyMatches(inner, element, matching);
    };
  }

  private String argument() {
    int start = at;
    at = css.indexOf(')', at) < 0 ? css.length() : css.indexOf(')', at);
    expect(')');
    return Spaces.remove(css.substring(start, at - 1))
        .replace("\"", "")
        .replace("'", "")
        .toLowerCase(Locale.ROOT);
  }

  private String name() {
    int start = at;
    while (CssText.isNameCharacter(peek()) && peek() != '\\') {
      at++;
    }
    int first = css.startsWith("-", start) ? start + 1 : start;
    if (start < at
        && (first == at ? peek() != '\\' : css.charAt(first) >= '0' && css.charAt(first) <= '9')) {
      at = start;
      throw unexpected();
    } else if (peek() != '\\') {
      if (start == at) {
        throw unexpected();
      }
      return css.substring(start, at);
    }
    StringBuilder name = new StringBuilder().append(css, start, at);
    while (CssText.isNameCharacter(peek())) {
      name.appendCodePoint(character());
    }
    return name.toString();
  }

  private String string() {
    char quote = css.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < css.length() && peek() != quote) {
      value.appendCodePoint(character());
    }
    expect(quote);
    return value.toString();
  }

  /** The next character, or the one that the escape here stands for. */
  private int character() {
    if (!take('\\')) {
      return css.charAt(at++);
    }
    int start = at;
    while (at - start < 6 && HexFormat.isHexDigit(peek())) {
      at++;
    }
    if (at == start) {
      return at < css.length() ? css.charAt(at++) : 0xfffd;
    }
    int value = Integer.parseInt(css, start, at, 16);
    at += CssText.isSpace(peek()) ? 1 : 0;
    return value > 0 && value <= Character.MAX_CODE_POINT ? value : 0xfffd;
  }

  private void count(int weight) {
    specificity = Math.min(specificity + weight, 1 << 24);
  }

  private boolean blank() {
    int start = at;
    at = CssText.skipBlank(css, at);
    return at > start;
  }

  private char peek() {
    return at < css.length() ? css.charAt(at) : 0;
  }

  private boolean take(char c) {
    boolean there = peek() == c;
    at += there ? 1 : 0;
    return there;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw unexpected();
    }
  }

  private BadInputException unexpected() {
    return invalid(
        at < css.length()
            ? "unexpected \"" + css.charAt(at) + "\" at character " + (at + 1)
            : "it ends too early");
  }

  private BadInputException invalid(String reason) {
    String shown = css.length() > 80 ? css.substring(0, 80) + "…" : css;
    return new BadInputException("the CSS selector \"" + shown + "\" does not parse: " + reason);
  }
}
