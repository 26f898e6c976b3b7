package dev.pullquote.selectors.fragment.internal.page;

import java.util.BitSet;

/** The indexes of a {@link SearchText} at which one thing fails, and in which {@link Engines}. */
public final class Hazard {
  /** Most indexes have no hazard, which this tells at once. */
  private final BitSet inAny = new BitSet();

  private final BitSet[] byEngine = {new BitSet(), new BitSet(), new BitSet(), new BitSet()};

  void mark(int index, int engines) {
    mark(index, index + 1, engines);
  }

  void mark(int from, int to, int engines) {
    if (engines == 0 || from >= to) {
      return;
    }
    inAny.set(from, to);
    for (int bit = 0; bit < byEngine.length; bit++) {
      if ((engines >> bit & 1) != 0) {
        byEngine[bit].set(from, to);
      }
    }
  }

  /** Whether it fails here in any of the engines. */
  public boolean isAt(int index, int engines) {
    return inAny.get(index) && (enginesAt(index) & engines) != 0;
  }

  private int enginesAt(int index) {
    int engines = 0;
    for (int bit = 0; bit < byEngine.length; bit++) {
      if (byEngine[bit].get(index)) {
        engines |= 1 << bit;
      }
    }
    return engines;
  }
}
