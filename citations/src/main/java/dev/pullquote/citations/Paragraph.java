package dev.pullquote.core.internal.quotations;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One block of an answer as it is read.
 *
 * @param origins where each character of the text stands in the answer
 * @param literal the characters that are code, whose marks open and close nothing
 * @param isQuoted whether it is in a block quote
 */
record Paragraph(String text, List<Integer> origins, BitSet literal, boolean isQuoted) {
  /** For when no chunker reads Markdown: fences, code spans, tags and links' addresses. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?ms)^ {0,3}(`{3,}+|~{3,}+).*?(?:^ {0,3}\\1|\\z)|(`++)(?:[^`\\n]|(?!\\2)`){1,2000}+\\2|^(?: {4}|\\t)[^\\n]*+|<[a-z][^<>\\n]{0,2000}+>|]\\([^()\\n]{0,2000}+\\)");

  private static final Pattern QUOTE_MARKER =
      Pattern.compile("(?m)^ *+(?:(?:[-*+]|\\d++[.)]) ++)?>[> ]*+");

  /** From the page that a chunker has made of the answer, whose text is the answer. */
  static List<Paragraph> of(Page page, boolean isParsed) {
    BitSet literal = new BitSet();
    BitSet markers = new BitSet();
    if (!isParsed) {
      LITERAL.matcher(page.text()).results().forEach(code -> literal.set(code.start(), code.end()));
      QUOTE_MARKER
          .matcher(page.text())
          .results()
          .filter(marker -> !literal.get(marker.start()))
          .forEach(marker -> markers.set(marker.start(), marker.end()));
    }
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
          if (markers.get(origin) && !paragraph.isQuoted) {
            paragraph.addTo(paragraphs);
            paragraph = new Builder();
          }
          paragraph.isQuoted |= chunk.is(Chunk.Trait.QUOTED) || markers.get(origin);
          if (!markers.get(origin)) {
            paragraph.append(
                shown.charAt(i), origin, chunk.is(Chunk.Trait.CODE) || literal.get(origin));
          }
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
