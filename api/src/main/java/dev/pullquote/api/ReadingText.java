package dev.pullquote.api;

import java.util.List;

/** Writes out {@link Page#readingText}. */
final class ReadingText {
  private static final String PLAIN = "0123456789+-−=()";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎";

  private final StringBuilder out = new StringBuilder();
  private boolean spacePending;

  private ReadingText() {}

  static String of(String text, List<Chunk> chunks, Span span, boolean withUnread) {
    ReadingText reading = new ReadingText();
    int block = -1;
    for (Chunk chunk : chunks) {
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
    return reading.out.toString().strip();
  }

  private void add(Chunk chunk, String words) {
    String lowered = chunk.is(Chunk.Trait.LOWERED) ? LOWERED : "";
    String shifted = chunk.is(Chunk.Trait.RAISED) ? RAISED : lowered;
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
          out.append(' ');
        }
        spacePending = false;
        int plain = shifted.isEmpty() ? -1 : PLAIN.indexOf(c);
        out.append(plain < 0 ? c : shifted.charAt(plain));
      }
    }
  }

  private void breakLine() {
    out.append('\n');
    spacePending = false;
  }

  private boolean isAtLineStart() {
    return out.isEmpty() || out.charAt(out.length() - 1) == '\n';
  }
}
