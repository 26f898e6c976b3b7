package dev.pullquote.selectors.fragment;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import dev.pullquote.text.Spaces;

/** Lays a page's chunks out as {@link SearchText}, collapsing white space as CSS does. */
final class SearchTextBuilder {
  private final Page page;
  private final String source;
  private final MappedText.Builder out;
  private final SearchText.Marks marks = new SearchText.Marks();

  /** Whether the last character is a space that the end of a line would remove. */
  private boolean softSpace;

  /** Whether a collapsible space would add nothing here. */
  private boolean swallowsSpace = true;

  SearchTextBuilder(Page page) {
    this.page = page;
    source = page.text();
    out = new MappedText.Builder(source, Math.min(source.length(), 1 << 14));
  }

  SearchText build() {
    int block = -1;
    for (Chunk chunk : page.chunks()) {
      if (chunk.block() != block) {
        block = chunk.block();
        stop(chunk.start());
      }
      int first = out.length();
      add(chunk);
      if ((chunk.collapsed() || chunk.kind() == Chunk.Kind.FIELD) && first < out.length()) {
        marks.skipped().set(first, out.length());
      }
    }
    return new SearchText(source, out.build(), marks);
  }

  private void add(Chunk chunk) {
    switch (chunk.kind()) {
      case HIDDEN -> wall();
      case OBJECT, FIELD -> object(chunk);
      case SPACER -> {
        swallowsSpace = true;
        wall();
      }
      case LINE_BREAK -> {
        newline(chunk.start());
        wall();
      }
      default -> text(chunk);
    }
  }

  private void text(Chunk chunk) {
    Chunk.Kind kind = chunk.kind();
    marks.seams().set(out.length());
    for (int at = chunk.start(), end = chunk.end(); at < end; at++) {
      char c = source.charAt(at);
      if (c > ' ' && c < 0x7f) {
        append(Folding.ascii(c), at);
      } else if (c == '\n' && kind != Chunk.Kind.TEXT) {
        newline(at);
      } else if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
        int codePoint = source.codePointAt(at);
        other(codePoint, at);
        at += Character.charCount(codePoint) - 1;
      } else if (kind == Chunk.Kind.PREFORMATTED) {
        append(c == '\t' ? c : ' ', at);
        if (c != ' ') {
          wall();
        }
      } else if (!swallowsSpace) {
        out.append(' ', at);
        softSpace = true;
        swallowsSpace = true;
      }
    }
  }

  private void other(int codePoint, int origin) {
    softSpace = false;
    swallowsSpace = false;
    if (codePoint == 0x200b) {
      marks.zeroWidth().set(out.length());
    }
    String folded = Folding.fold(codePoint);
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      boolean unusualSpace = c != ' ' && Spaces.is(c);
      out.append(unusualSpace ? ' ' : c, origin);
      if (unusualSpace) {
        wall();
      }
    }
  }

  private void object(Chunk chunk) {
    stop(chunk.start());
    String label = SearchText.fold(chunk.label());
    if (!label.isBlank()) {
      marks.labels().set(out.length(), out.length() + label.length());
      label.chars().forEach(c -> out.append((char) c, chunk.start()));
      stop(chunk.start());
    }
  }

  private void append(char c, int origin) {
    out.append(c, origin);
    softSpace = false;
    swallowsSpace = false;
  }

  private void newline(int origin) {
    endLine();
    out.append('\n', origin);
  }

  private void stop(int origin) {
    endLine();
    if (out.last(SearchText.STOP) != SearchText.STOP) {
      out.append(SearchText.STOP, origin);
    }
  }

  private void endLine() {
    if (softSpace) {
      out.removeLast();
    }
    softSpace = false;
    swallowsSpace = true;
  }

  private void wall() {
    marks.walls().set(out.length());
  }
}
