package dev.pullquote.chunkers.html.internal.css;

import java.util.List;

/**
 * A style rule with declarations that matter.
 *
 * @param selectors its selector list, not yet parsed
 * @param layer the rank of its cascade layer; {@link #UNLAYERED} is the highest
 */
public record Rule(String selectors, List<Declaration> declarations, int layer) {
  static final int UNLAYERED = 0xff;

  boolean isOnlyContent() {
    return declarations.size() == 1 && declarations.get(0).name() == Declaration.Name.CONTENT;
  }

  boolean hasSpacer() {
    for (Declaration declaration : declarations) {
      if (declaration.name() == Declaration.Name.CONTENT
          && declaration.value() instanceof Boolean spacer
          && spacer) {
        return true;
      }
    }
    return false;
  }
}
