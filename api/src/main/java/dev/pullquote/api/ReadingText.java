package dev.pullquote.api;

import java.util.Arrays;

/** Writes out {@link Page#readingText}. */
final class ReadingText {
  private static final String PLAIN = "0123456789+-−=()";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎";

  private char[] out = new char[256];
  private int length;
  private boolean spacePending;

  private ReadingText() {}

  static String of(String text, ChunkTable chunks, Span span, boolean withUnread) {
    ReadingText reading = new ReadingText();
    int block = -1;
    for (int i = chunks.indexAt(span.start());
        i < chunks.size() && chunks.start(i) < span.end();
        i++) {
      Chunk chunk = chunks.get(i);
      boolean standsIn = chunk.kind() == Chunk.Kind.HIDDEN && !chunk.label().isEmpty();
      if (chunk.is(Chunk.Trait.UNREAD) && !(withUnread && chunk.visible())) {
        continue;
      }
      if (chunk.kind() == Chunk.Kind.LINE_BREAK) {
        reading.breakLine();
      } else if (chunk.kind() == Chunk.Kind.SPACER) {
        reading.spacePending = true;
      } else if (chunk.visible() || standsIn) {
        if (block != chunk.block() && !chunk.is(Chunk.Trait.RUNS_ON) && !reading.isAtLineStart()) {
          reading.breakLine();
        }
        block = chunk.block();
        reading.add(
            chunk,
            standsIn
                ? chunk.label()
                : text.substring(
                    Math.max(span.start(), chunk.start()), Math.min(span.end(), chunk.end())));
      }
    }
    return new String(reading.out, 0, reading.length).strip();
  }

  private void add(Chunk chunk, String words) {
    String shifted = "";
    if (chunk.is(Chunk.Trait.RAISED)) {
      shifted = RAISED;
    } else if (chunk.is(Chunk.Trait.LOWERED)) {
      shifted = LOWERED;
    }
    boolean keepsSpaces = chunk.kind() == Chunk.Kind.PREFORMATTED;
    boolean keepsLines = keepsSpaces || chunk.kind() == Chunk.Kind.LINES;
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c == '\n' && keepsLines) {
        breakLine();
      } else if (!keepsSpaces && (c == ' ' || c == '\n' || c == '\t' || c == '\r')) {
        spacePending = true;
      } else {
        if (spacePending && !isAtLineStart()) {
          append(' ');
        }
        spacePending = false;
        int plain = shifted.isEmpty() ? -1 : PLAIN.indexOf(c);
        append(plain < 0 ? c : shifted.charAt(plain));
      }
    }
  }

  private void append(char c) {
    if (length == out.length) {
      out = Arrays.copyOf(out, 2 * length);
    }
    out[length++] = c;
  }

  private void breakLine() {
    append('\n');
    spacePending = false;
  }

  private boolean isAtLineStart() {
    return length == 0 || out[length - 1] == '\n';
  }
}
