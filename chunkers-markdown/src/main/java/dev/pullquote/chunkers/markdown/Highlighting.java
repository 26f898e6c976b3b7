package dev.pullquote.chunkers.markdown;

import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;

/** Takes {@code ==words==} for markup, but not an equality such as {@code a==b}. */
final class Highlighting implements DelimiterProcessor {
  private static final class Marked extends CustomNode {}

  @Override
  public char getOpeningCharacter() {
    return '=';
  }

  @Override
  public char getClosingCharacter() {
    return '=';
  }

  @Override
  public int getMinLength() {
    return 2;
  }

  @Override
  public int process(DelimiterRun opening, DelimiterRun closing) {
    if (opening.length() != 2 || closing.length() != 2 || opening.canClose()) {
      return 0;
    }
    Node marked = new Marked();
    Nodes.between(opening.getOpener(), closing.getCloser()).forEach(marked::appendChild);
    opening.getOpener().insertAfter(marked);
    return 2;
  }
}
