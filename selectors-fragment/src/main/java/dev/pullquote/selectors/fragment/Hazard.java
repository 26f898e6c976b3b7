package dev.pullquote.selectors.fragment;

import java.util.BitSet;

/** The indexes of a {@link SearchText} at which one thing fails, and in which {@link Engines}. */
final class Hazard {
  private final BitSet[] byEngine = {new BitSet(), new BitSet(), new BitSet(), new BitSet()};

  void mark(int index, int engines) {
    mark(index, index + 1, engines);
  }

  void mark(int from, int to, int engines) {
    for (int bit = 0; bit < byEngine.length; bit++) {
      if ((engines >> bit & 1) != 0 && from < to) {
        byEngine[bit].set(from, to);
      }
    }
  }

  /** Whether it fails here in any of the engines. */
  boolean isAt(int index, int engines) {
    for (int bit = 0; bit < byEngine.length; bit++) {
      if ((engines >> bit & 1) != 0 && byEngine[bit].get(index)) {
        return true;
      }
    }
    return false;
  }
}
