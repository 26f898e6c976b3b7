package dev.pullquote.selectors.fragment.internal.page;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import dev.pullquote.text.Spaces;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Lays a page's chunks out as {@link SearchText}, collapsing white space as CSS does, and notes
 * where the engines differ.
 */
final class SearchTextBuilder {
  private final Page page;
  private final String source;
  private final MappedText.Builder out;
  private final SearchText.Marks marks = new SearchText.Marks();

  /** The current chunk's text. */
  private char[] chars = new char[1024];

  /** Whether the last character is a space that the end of a line would remove. */
  private boolean softSpace;

  /** Whether a collapsible space would add nothing here. */
  private boolean swallowsSpace = true;

  /** Where generated content that ends in a letter is, which Firefox joins to the next word. */
  private int afterGeneratedWord = -1;

  private int generatedFor;

  /** After a letter that is longer as a capital, as ß is, WebKit misplaces the rest of the node. */
  private int shiftedFrom = -1;

  private final BitSet noBreakSpaces = new BitSet();
  private boolean blockHasBoxedText;
  private boolean inDoubt;

  SearchTextBuilder(Page page) {
    this.page = page;
    source = page.text();
    out = new MappedText.Builder(source, Math.min(source.length(), 1 << 14));
  }

  SearchText build() {
    int block = -1;
    for (Chunk chunk : page.chunks()) {
      if (chunk.block() != block
          && !(chunk.is(Chunk.Trait.IN_LINE) && chunk.block() == block + 1)) {
        stop(SearchText.STOP, chunk.start());
        blockHasBoxedText = false;
      }
      block = chunk.block();
      int first = out.length();
      add(chunk);
      if ((chunk.is(Chunk.Trait.COLLAPSED) || chunk.kind() == Chunk.Kind.FIELD)
          && first < out.length()) {
        marks.skipped.set(first, out.length());
      }
    }
    return new SearchText(source, out.build(), marks);
  }

  private void add(Chunk chunk) {
    switch (chunk.kind()) {
      case HIDDEN -> hidden(chunk);
      case OBJECT, FIELD -> object(chunk);
      case SPACER -> {
        swallowsSpace = true;
        wall();
      }
      case LINE_BREAK -> {
        newline(chunk.start());
        wall();
      }
      default -> {
        int first = out.length();
        text(chunk);
        if (first < out.length()) {
          noteTraits(chunk, first);
        }
      }
    }
  }

  private void text(Chunk chunk) {
    Chunk.Kind kind = chunk.kind();
    marks.seams.set(out.length());
    boolean wide = false;
    int first = out.length();
    int start = chunk.start();
    int length = chunk.end() - start;
    if (length > chars.length) {
      chars = new char[length + length / 4];
    }
    source.getChars(start, start + length, chars, 0);
    for (int i = 0; i < length; ) {
      char c = chars[i];
      if (c > ' ' && c < 0x7f) {
        int end = foldWords(chars, i, length);
        out.append(chars, i, end, start + i);
        softSpace = false;
        swallowsSpace = false;
        i = end;
      } else if (!isCollapsible(c)) {
        int codePoint = source.codePointAt(start + i);
        wide |= codePoint > 0xff;
        other(codePoint, start + i, chunk);
        i += Character.charCount(codePoint);
      } else if (kind != Chunk.Kind.TEXT) {
        keptSpace(c, start + i++, kind);
      } else {
        collapsedSpace(start + i);
        i = endOfSpace(chars, i, length);
      }
    }
    // Firefox skips a no-break space only in a node that is all Latin-1.
    for (int at = wide ? noBreakSpaces.nextSetBit(first) : -1;
        at >= 0;
        at = noBreakSpaces.nextSetBit(at + 1)) {
      marks.noSkip.mark(at, Engines.FIREFOX);
    }
  }

  /**
   * Folds in place the ASCII words from an index on, with single spaces between, and returns their
   * end.
   */
  private static int foldWords(char[] chars, int from, int limit) {
    int at = from;
    for (char previous = 'x'; at < limit; at++) {
      char c = chars[at];
      // Only two spaces have no bit but a space's between them.
      if (c < ' ' || c >= 0x7f || (c | previous) == ' ') {
        break;
      }
      chars[at] = c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
      previous = c;
    }
    return chars[at - 1] == ' ' ? at - 1 : at;
  }

  /** Indentation can be most of a page's text, so a run of one character is passed at once. */
  private static int endOfSpace(char[] chars, int from, int limit) {
    int at = from;
    while (at < limit && isCollapsible(chars[at])) {
      int repeats = Arrays.mismatch(chars, at, limit - 1, chars, at + 1, limit);
      at = repeats < 0 ? limit : at + repeats + 1;
    }
    return at;
  }

  private static boolean isCollapsible(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  private void collapsedSpace(int origin) {
    if (!swallowsSpace) {
      out.append(' ', origin);
      softSpace = true;
      swallowsSpace = true;
    } else if (out.last(' ') == SearchText.TIGHT_OBJECT) {
      stop(SearchText.SPACED_OBJECT, origin);
    }
  }

  /** White space in text that keeps its line breaks, and perhaps its spaces. */
  private void keptSpace(char c, int origin, Chunk.Kind kind) {
    if (c == '\n') {
      newline(origin);
      marks.noJoin.mark(out.length(), kind == Chunk.Kind.LINES ? Engines.WEBKIT : 0);
    } else if (kind == Chunk.Kind.LINES) {
      collapsedSpace(origin);
    } else {
      append(c == '\t' ? c : ' ', origin);
      if (c != ' ') {
        wall();
      }
    }
  }

  private void other(int codePoint, int origin, Chunk chunk) {
    softSpace = false;
    swallowsSpace = false;
    noteCharacter(codePoint);
    boolean uppercased = chunk.is(Chunk.Trait.UPPERCASED);
    boolean isCapital =
        uppercased
            || (chunk.is(Chunk.Trait.CAPITALIZED) && !Character.isLetterOrDigit(out.last(' ')));
    String folded = isCapital && codePoint == 'ı' ? "i" : Folding.fold(codePoint);
    marks.beyondAscii.set(out.length(), out.length() + folded.length(), codePoint >= 0x80);
    for (int i = 0; i < folded.length(); i++) {
      out.append(Spaces.is(folded.charAt(i)) ? ' ' : folded.charAt(i), origin);
    }
    if (uppercased
        && shiftedFrom < 0
        && Character.toString(codePoint).toUpperCase(Locale.ROOT).length()
            > Character.charCount(codePoint)) {
      shiftedFrom = out.length();
    }
  }

  private void noteCharacter(int codePoint) {
    int index = out.length();
    if (codePoint == 0xa0) {
      noBreakSpaces.set(index);
    } else if (codePoint == 0x202f) {
      marks.noSkip.mark(index, Engines.BROWSERS);
      marks.noEdge.mark(index, index + 2, Engines.BROWSERS);
    } else if (Spaces.is(codePoint)) {
      marks.noSkip.mark(index, Engines.FIREFOX);
    } else if (codePoint == 0x200b) {
      marks.zeroWidth.set(index);
    } else if (Character.getType(codePoint) == Character.FORMAT) {
      // It belongs to the word before it, but a match stops short of it.
      marks.noSkip.mark(index, Engines.BROWSERS);
      marks.noEdge.mark(index, out.last(' ') > ' ' ? Engines.BROWSERS : 0);
    }
  }

  /** For a chunk whose characters start at an index. */
  private void noteTraits(Chunk chunk, int first) {
    int end = out.length();
    if (first == afterGeneratedWord && Character.isLetterOrDigit(source.charAt(chunk.start()))) {
      marks.noEdge.mark(first, generatedFor);
    }
    if (chunk.is(Chunk.Trait.GLOSS)) {
      Stream.of(marks.noJoin, marks.noSkip, marks.noStart, marks.noEdge)
          .forEach(
              hazard ->
                  hazard.mark(
                      first, end + (hazard.equals(marks.noStart) ? 0 : 1), Engines.FIREFOX));
    }
    if (chunk.is(Chunk.Trait.RETYPED)) {
      marks.noJoin.mark(first, end + 1, Engines.OTHER_STYLES);
      marks.noSkip.mark(first, end, Engines.OTHER_STYLES);
      marks.noStart.mark(first, end, Engines.OTHER_STYLES);
      marks.noEdge.mark(first + 1, end + 1, Engines.OTHER_STYLES);
    }
    if (chunk.is(Chunk.Trait.UNBOXED)) {
      marks.noSkip.mark(first, end, Engines.WEBKIT);
      marks.noStart.mark(first, end, blockHasBoxedText ? 0 : Engines.WEBKIT);
    } else {
      blockHasBoxedText = true;
    }
    if (shiftedFrom >= 0) {
      marks.noSkip.mark(shiftedFrom, end, Engines.WEBKIT);
      marks.noStart.mark(shiftedFrom, end, Engines.WEBKIT);
      shiftedFrom = -1;
    }
    if (chunk.is(Chunk.Trait.DOUBTFUL) != inDoubt) {
      inDoubt = !inDoubt;
      marks.noJoin.mark(first, Engines.OTHER_STYLES);
      marks.noSkip.mark(first, Engines.OTHER_STYLES);
    }
  }

  private void hidden(Chunk chunk) {
    int index = out.length();
    String label = chunk.label();
    if (chunk.start() < chunk.end()) {
      wall();
      boolean mayBeShown = !Spaces.trim(source, new Span(chunk.start(), chunk.end())).isEmpty();
      int withoutLabel = mayBeShown ? Engines.OTHER_STYLES : 0;
      marks.noSkip.mark(index, label.isEmpty() ? withoutLabel : Engines.ALL);
    }
    if (!label.isEmpty()) {
      marks.phantoms.add(new SearchText.Phantom(index, SearchText.fold(label)));
      // What stands in for text of the source is on the published page for every engine.
      generatedFor = chunk.start() < chunk.end() ? Engines.ALL : Engines.FIREFOX;
      if (Character.isLetterOrDigit(label.charAt(0))
          && out.last(' ') > ' '
          && !isNumberAfterStop(chunk)) {
        marks.noEdge.mark(index, generatedFor);
      }
      afterGeneratedWord = Character.isLetterOrDigit(label.charAt(label.length() - 1)) ? index : -1;
    }
  }

  /**
   * As a footnote's mark is. It joins what precedes the punctuation only if that is a digit too.
   */
  private boolean isNumberAfterStop(Chunk standIn) {
    return standIn.start() < standIn.end()
        && Character.isDigit(standIn.label().charAt(0))
        && !Character.isLetterOrDigit(out.last(' '))
        && !Folding.isMark(out.last(' '))
        && !Character.isDigit(source.charAt(Math.max(0, standIn.start() - 2)));
  }

  private void object(Chunk chunk) {
    stop(softSpace ? SearchText.SPACED_OBJECT : SearchText.TIGHT_OBJECT, chunk.start());
    String label = SearchText.fold(chunk.label());
    if (!label.isBlank()) {
      marks.phantoms.add(new SearchText.Phantom(out.length(), label));
      marks.labels.set(out.length(), out.length() + label.length());
      label.chars().forEach(c -> out.append((char) c, chunk.start()));
      stop(SearchText.SPACED_OBJECT, chunk.start());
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

  /** Stops that meet become the strongest of them, which is the least. */
  private void stop(char kind, int origin) {
    endLine();
    char last = out.last(SearchText.STOP);
    if (last > SearchText.TIGHT_OBJECT) {
      out.append(kind, origin);
    } else if (kind < last) {
      out.removeLast();
      out.append(kind, origin);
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
    marks.noJoin.mark(out.length(), Engines.ALL);
  }
}
