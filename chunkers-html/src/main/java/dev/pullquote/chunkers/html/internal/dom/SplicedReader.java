package dev.pullquote.chunkers.html.internal.dom;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Reads a text with pieces put in, without making a copy of it. */
final class SplicedReader extends Reader {
  /** A piece, and the index of the text that it goes before. */
  record Insertion(int index, String piece) {}

  private final String text;
  private final Deque<Insertion> insertions;
  private int inText;
  private int inPiece;

  /** The insertions are in order. */
  SplicedReader(String text, List<Insertion> insertions) {
    this.text = text;
    this.insertions = new ArrayDeque<>(insertions);
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    Insertion next = insertions.peek();
    if (next == null || inText < next.index()) {
      int count = Math.min(length, (next == null ? text.length() : next.index()) - inText);
      text.getChars(inText, inText + count, buffer, offset);
      inText += count;
      return count == 0 && length > 0 ? -1 : count;
    }
    int count = Math.min(length, next.piece().length() - inPiece);
    next.piece().getChars(inPiece, inPiece + count, buffer, offset);
    inPiece += count;
    if (inPiece == next.piece().length()) {
      insertions.remove();
      inPiece = 0;
    }
    return count;
  }

  @Override
  public void close() {}
}
