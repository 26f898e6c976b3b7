package dev.pullquote.citations;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One block of an answer as it is read.
 *
 * @param origins where each character of the text stands in the answer
 * @param literal the characters that are code, whose marks open and close nothing
 * @param isQuoted whether it is in a block quote
 */
record Paragraph(String text, List<Integer> origins, BitSet literal, boolean isQuoted) {
  /** From the page that a chunker has made of the answer, whose text is the answer. */
  static List<Paragraph> of(Page page) {
    List<Paragraph> paragraphs = new ArrayList<>();
    for (List<Chunk> block :
        page.chunks().stream()
            .collect(Collectors.groupingBy(Chunk::block, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      Builder paragraph = new Builder();
      for (Chunk chunk : block) {
        String shown = shown(page, chunk);
        for (int i = 0; i < shown.length(); i++) {
          int origin = chunk.visible() ? chunk.start() + i : chunk.start();
          paragraph.isQuoted |= chunk.is(Chunk.Trait.QUOTED);
          paragraph.append(shown.charAt(i), origin, chunk.is(Chunk.Trait.CODE));
        }
      }
      paragraph.addTo(paragraphs);
    }
    return paragraphs;
  }

  private static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> origins = new ArrayList<>();
    private final BitSet code = new BitSet();
    private boolean isQuoted;

    void append(char c, int origin, boolean isCode) {
      code.set(text.length(), isCode);
      text.append(c);
      origins.add(origin);
    }

    void addTo(List<Paragraph> paragraphs) {
      if (code.cardinality() < text.length() && !text.toString().isBlank()) {
        paragraphs.add(new Paragraph(text.toString(), origins, code, isQuoted));
      }
    }
  }

  private static String shown(Page page, Chunk chunk) {
    if (chunk.visible()) {
      return page.text().substring(chunk.start(), chunk.end());
    }
    if (chunk.kind() == Chunk.Kind.LINE_BREAK) {
      return "\n";
    }
    return chunk.is(Chunk.Trait.UNREAD) ? "" : chunk.label();
  }

  /** A space outside the text. */
  char charAt(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }
}
