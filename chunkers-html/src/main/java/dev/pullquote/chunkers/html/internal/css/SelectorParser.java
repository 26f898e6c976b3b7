package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.chunkers.html.internal.css.Compound.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Parses a CSS selector list (Selectors Level 4, without namespaces and columns). */
public final class SelectorParser {
  private static final int ID = 1 << 16;
  private static final int CLASS = 1 << 8;
  private static final int TAG = 1;
  private static final String COMBINATORS = ">+~";

  /** Matching recurses once for each compound. No tree is deeper than this. */
  private static final int MAX_COMPOUNDS = 1024;

  private static final String PSEUDO_ELEMENTS =
      "after backdrop before checkmark column cue details-content file-selector-button first-letter first-line grammar-error highlight marker part picker picker-icon placeholder scroll-button scroll-marker scroll-marker-group search-text selection slotted spelling-error target-text view-transition view-transition-group view-transition-image-pair view-transition-new view-transition-old";

  /** These may be written with one colon. */
  private static final String OLD_PSEUDO_ELEMENTS = "before after first-letter first-line";

  private final SelectorTokens in;
  private final Limits limits;
  private int depth;
  private int compoundsOpen;
  private int specificity;

  private SelectorParser(String css, Limits limits) {
    in = new SelectorTokens(css);
    this.limits = limits;
  }

  /** Throws {@link BadInputException} if any selector of the list is invalid. */
  public static List<CssSelector> parse(String css, Limits limits) {
    SelectorParser parser = new SelectorParser(css, limits);
    List<CssSelector> selectors = parser.list(false);
    if (!parser.in.isAtEnd()) {
      throw parser.in.unexpected();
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
  private List<CssSelector> forgivingList() {
    List<CssSelector> selectors = new ArrayList<>(1);
    for (String part : CssText.split(in.restOfBracket())) {
      SelectorParser inner = new SelectorParser(part, limits);
      inner.depth = depth;
      inner.compoundsOpen = compoundsOpen;
      try {
        CssSelector selector = inner.complex(false);
        if (inner.in.isAtEnd()) {
          selectors.add(selector);
        }
      } catch (BadInputException invalid) {
        if (invalid instanceof LimitException) {
          throw invalid;
        }
      }
      compoundsOpen = inner.compoundsOpen;
    }
    return selectors;
  }

  private List<CssSelector> list(boolean relative) {
    List<CssSelector> selectors = new ArrayList<>(1);
    do {
      selectors.add(complex(relative));
    } while (in.take(','));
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
    in.blank();
    do {
      char combinator = compounds.isEmpty() ? ' ' : in.takeOneOf(COMBINATORS, ' ');
      in.blank();
      if (!compounds.isEmpty() && compounds.get(compounds.size() - 1).isPseudoElement) {
        throw in.invalid("nothing may follow a pseudo-element");
      }
      compounds.add(compound(combinator));
      if (++compoundsOpen > MAX_COMPOUNDS) {
        throw in.invalid("it has more than " + MAX_COMPOUNDS + " steps");
      }
    } while ((in.blank() || in.isAtOneOf(COMBINATORS)) && !in.isAtEnd() && !in.isAtOneOf(",)"));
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
    int start = in.position();
    in.skip("*|");
    if (!in.take('*') && CssText.isNameCharacter(in.peek())) {
      compound.tag = in.name().toLowerCase(Locale.ROOT);
      count(TAG);
    }
    while (true) {
      if (compound.isPseudoElement && in.isAtOneOf("#.[")) {
        throw in.unexpected();
      } else if (in.take('&')) {
        compound.conditions.add((element, matching) -> matching.isScope(element));
      } else if (in.take('#')) {
        String id = in.name();
        if (!compound.id.isEmpty() && !compound.id.equals(id)) {
          compound.conditions.add(PseudoClasses.NEVER);
        }
        compound.id = id;
        count(ID);
      } else if (in.take('.')) {
        compound.classes.add(in.name());
        count(CLASS);
      } else if (in.take('[')) {
        compound.conditions.add(AttributeSelector.parse(in));
        count(CLASS);
      } else if (in.take(':')) {
        compound.conditions.add(pseudo(compound));
      } else if (in.position() == start) {
        throw in.unexpected();
      } else {
        return compound;
      }
    }
  }

  private Condition pseudo(Compound compound) {
    boolean pseudoElement = in.take(':');
    String name = in.name().toLowerCase(Locale.ROOT);
    Condition condition;
    if (pseudoElement || CssText.hasWord(OLD_PSEUDO_ELEMENTS, name)) {
      return pseudoElement(compound, name);
    } else if (compound.isPseudoElement && !compound.pseudoElement.isEmpty()) {
      throw in.invalid("no pseudo-class may follow ::" + compound.pseudoElement);
    } else if (!in.take('(')) {
      condition = PseudoClasses.plain(name);
    } else if (CssText.hasWord("is where not has -webkit-any", name)) {
      return logical(name);
    } else {
      Optional<String> formula =
          CssText.hasWord("nth-child nth-last-child", name)
              ? in.formulaBeforeOf()
              : Optional.empty();
      condition =
          formula.isPresent()
              ? nthOf(formula.get(), name.equals("nth-child"))
              : PseudoClasses.functional(name, in.argument());
    }
    if (condition == null) {
      throw in.invalid(":" + name + " is unknown or has a wrong argument");
    }
    count(CLASS);
    return condition;
  }

  private Condition pseudoElement(Compound compound, String name) {
    if (depth > 0 || !(CssText.hasWord(PSEUDO_ELEMENTS, name) || name.startsWith("-webkit-"))) {
      throw in.invalid("::" + name + " is unknown or out of place");
    } else if (in.take('(')) {
      in.argument();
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
  private @Nullable Condition nthOf(String formula, boolean fromStart) {
    IntPredicate fits = PseudoClasses.formula(formula);
    List<CssSelector> among = inner("not");
    count(among.stream().mapToInt(CssSelector::specificity).max().orElse(0));
    return fits == null
        ? null
        : (element, matching) -> {
          int position = 0;
          for (Element other = element;
              other != null;
              other = fromStart ? other.previousElementSibling() : other.nextElementSibling()) {
            if (CssSelector.anyMatches(among, other, matching)) {
              position++;
            }
          }
          return CssSelector.anyMatches(among, element, matching) && fits.test(position);
        };
  }

  /** The selectors in the brackets of a pseudo-class. */
  private List<CssSelector> inner(String name) {
    limits.check(Limit.NESTING, ++depth, "the CSS selector's nesting");
    List<CssSelector> inner =
        name.equals("is") || name.equals("where") ? forgivingList() : list(name.equals("has"));
    depth--;
    in.expect(')');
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

  private void count(int weight) {
    specificity = Math.min(specificity + weight, 1 << 24);
  }
}
