package dev.pullquote.chunkers.html.internal.css;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cascade layer. The root stands for the rules that are in none. */
final class Layer {
  /** The root's rank, which is the highest. */
  static final int UNLAYERED = 0xff;

  private static final int MAX_DEPTH = 32;
  private static final Pattern NAME = Pattern.compile("(?!-?\\d)[\\w\\P{ASCII}-]++");

  private final Map<String, Layer> children = new LinkedHashMap<>();
  private int rank = UNLAYERED;

  /** Whether the text is one layer's name, such as {@code base.reset}. */
  static boolean isName(String text) {
    String[] steps = text.strip().split("\\.", -1);
    return steps.length <= MAX_DEPTH && Stream.of(steps).allMatch(NAME.asMatchPredicate());
  }

  /** The layer of a dotted name inside this one. Each blank name is another layer. */
  Layer child(String name) {
    Layer layer = this;
    for (String step : (name.isBlank() ? " " + children.size() : name.strip()).split("\\.", -1)) {
      layer = layer.children.computeIfAbsent(step, unused -> new Layer());
    }
    return layer;
  }

  /** Ranks the layers inside this one, each after its own, and returns the next free rank. */
  int rankChildren(int first) {
    int next = first;
    for (Layer child : children.values()) {
      next = child.rankChildren(next);
      child.rank = Math.min(next++, UNLAYERED - 1);
    }
    return next;
  }

  int rank() {
    return rank;
  }
}
