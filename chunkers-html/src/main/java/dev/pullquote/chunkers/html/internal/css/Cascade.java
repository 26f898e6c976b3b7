package dev.pullquote.chunkers.html.internal.css;

import dev.pullquote.api.Limits;
import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the declarations that win for each element. For one thread. */
public final class Cascade {
  /**
   * Matching steps allowed in all, and for each element on top. Real pages use a small part of
   * this. Past it the rules go unseen, so that no stylesheet can make a page slow to read.
   */
  private static final long STEPS = 30_000_000;

  private static final long STEPS_PER_ELEMENT = 100;

  private static final long IMPORTANT = 1L << 62;
  private static final long INLINE = 1L << 61;
  private static final int LAYER_SHIFT = 52;
  private static final int SPECIFICITY_SHIFT = 28;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Entry(CssSelector selector, int[] ancestors, Rule rule, int order) {}

  /** Rules by the id, class or tag that the element itself must have. */
  private final Map<String, List<Entry>> byId = new HashMap<>();

  private final Map<String, List<Entry>> byClass = new HashMap<>();
  private final Map<String, List<Entry>> byTag = new HashMap<>();
  private final List<Entry> universal = new ArrayList<>();
  private final Set<String> variables;
  private final Style style = new Style();
  private final Ancestors ancestors = new Ancestors();
  private final Map<String, List<Declaration>> inlineStyles = new HashMap<>();
  private final Matching matching = new Matching(this::spend, null);
  private long steps = STEPS;

  /** Takes the page's rules, and those of its inline styles that have {@code var()} in them. */
  public Cascade(List<Rule> rules, List<String> inlineWithVariables, Limits limits) {
    // Icon fonts bring thousands of pseudo-elements, and design systems as many custom properties.
    boolean generates =
        declarations(rules)
            .anyMatch(
                declaration ->
                    declaration.property() == Property.CONTENT
                        && !(declaration.value() instanceof Content content && !content.matters()));
    variables =
        variablesInUse(
            Stream.concat(
                declarations(rules),
                inlineWithVariables.stream().flatMap(css -> Declaration.parseAll(css).stream())));
    for (int order = 0; order < rules.size(); order++) {
      Rule rule = rules.get(order);
      rule.declarations.removeIf(
          declaration ->
              isUnused(declaration) || (declaration.property() == Property.CONTENT && !generates));
      if (!rule.declarations.isEmpty()) {
        for (CssSelector selector : SelectorParser.parseOrDrop(rule.selectors, limits)) {
          if (generates || selector.subject().pseudoElement.isEmpty()) {
            bucket(selector.subject())
                .add(new Entry(selector, Ancestors.slotsNeededBy(selector), rule, order));
          }
        }
      }
    }
  }

  private static Stream<Declaration> declarations(List<Rule> rules) {
    return rules.stream().flatMap(rule -> rule.declarations.stream());
  }

  /** The custom properties that the properties which matter refer to, however indirectly. */
  private static Set<String> variablesInUse(Stream<Declaration> declarations) {
    Deque<String> texts = new ArrayDeque<>();
    Map<String, List<String>> definitions = new HashMap<>();
    declarations.forEach(
        declaration -> {
          if (declaration.value() instanceof Declaration.Pending pending) {
            texts.add(pending.text());
          } else if (declaration.value() instanceof Declaration.Variable variable) {
            definitions
                .computeIfAbsent(variable.name(), name -> new ArrayList<>())
                .add(variable.text());
          }
        });
    Set<String> used = new HashSet<>();
    while (!texts.isEmpty()) {
      Variables.namesIn(texts.remove())
          .filter(used::add)
          .forEach(name -> texts.addAll(definitions.getOrDefault(name, List.of())));
    }
    return used;
  }

  private boolean isUnused(Declaration declaration) {
    return declaration.value() instanceof Declaration.Variable variable
        && !variables.contains(variable.name());
  }

  /** The declared style of the next element in document order, valid until the next call. */
  public Style declared(ElementFacts facts, Variables inherited) {
    style.clear();
    if (steps > 0) {
      steps += STEPS_PER_ELEMENT;
      try {
        applyRules(facts);
      } catch (Exhausted e) {
        style.clear();
      }
    }
    if (!facts.style().isEmpty()) {
      for (Declaration declaration : inlineStyles.computeIfAbsent(facts.style(), this::inUse)) {
        style.offer(declaration, declaration.important() ? IMPORTANT | INLINE : INLINE);
      }
    }
    style.complete(inherited);
    return style;
  }

  private List<Declaration> inUse(String inlineStyle) {
    List<Declaration> declarations = Declaration.parseAll(inlineStyle);
    declarations.removeIf(this::isUnused);
    return declarations;
  }

  private void applyRules(ElementFacts facts) {
    Element element = facts.element();
    ancestors.moveTo(element);
    apply(universal, element);
    apply(byTag.get(facts.name()), element);
    apply(byId.get(facts.id()), element);
    for (int i = 0; i < facts.classes().size(); i++) {
      apply(byClass.get(facts.classes().get(i)), element);
    }
    ancestors.enter(facts);
  }

  private void apply(@Nullable List<Entry> entries, Element element) {
    if (entries == null) {
      return;
    }
    for (Entry entry : entries) {
      matching.step();
      if (ancestors.mayHave(entry.ancestors()) && entry.selector().matches(element, matching)) {
        long rank = (long) entry.selector().specificity() << SPECIFICITY_SHIFT | entry.order();
        int layer = entry.rule().layer.rank();
        Style target = style.of(entry.selector().subject().pseudoElement);
        for (Declaration declaration : entry.rule().declarations) {
          if (entry.rule().doubtful) {
            target.doubt(declaration);
          } else {
            // Importance turns the order of layers round.
            target.offer(
                declaration,
                declaration.important()
                    ? IMPORTANT | (long) (Layer.UNLAYERED - layer) << LAYER_SHIFT | rank
                    : (long) layer << LAYER_SHIFT | rank);
          }
        }
      }
    }
  }

  private List<Entry> bucket(Compound subject) {
    if (!subject.id.isEmpty()) {
      return byId.computeIfAbsent(subject.id, key -> new ArrayList<>());
    } else if (!subject.classes.isEmpty()) {
      return byClass.computeIfAbsent(
          subject.classes.get(subject.classes.size() - 1), key -> new ArrayList<>());
    }
    if (subject.tag.isEmpty()) {
      return universal;
    }
    return byTag.computeIfAbsent(subject.tag, key -> new ArrayList<>());
  }

  private void spend() {
    steps -= Matching.STEPS_PER_CHECK;
    if (steps <= 0) {
      throw new Exhausted();
    }
  }

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
