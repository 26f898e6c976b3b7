package dev.pullquote.chunkers.html.internal.css;

import java.util.ArrayList;
import java.util.List;

/** A style rule with declarations that matter. */
public final class Rule {
  /** Its selector list, not yet parsed. */
  final String selectors;

  final Layer layer;

  /** Whether it stands under a condition that takes a layout to decide. */
  final boolean doubtful;

  final List<Declaration> declarations = new ArrayList<>(2);

  Rule(String selectors, Layer layer, boolean doubtful) {
    this.selectors = selectors;
    this.layer = layer;
    this.doubtful = doubtful;
  }
}
