package dev.pullquote.selectors.quote.internal.index;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import dev.pullquote.text.Spaces;
import org.jspecify.annotations.Nullable;

/**
 * A page's text without white space, and with case, accents, quote marks and dashes folded, so that
 * rewrapping and retyping change nothing. Indexes here are into that text.
 */
public final class FoldedText {
  /** All of the text, as selectors count it. */
  public static final Page.View<FoldedText> ALL =
      new Page.View<>(page -> new FoldedText(page, collect(page, false)));

  /** The text that is rendered, as links and people quote it. */
  public static final Page.View<FoldedText> SHOWN =
      new Page.View<>(page -> new FoldedText(page, collect(page, true)));

  /** So many characters are copied out and folded at a time. */
  private static final int WINDOW = 4096;

  private final Page page;
  private final MappedText mapped;

  /** Built on first use. Threads may race, but they build equal indexes. */
  private volatile @Nullable GramIndex grams;

  FoldedText(Page page, MappedText mapped) {
    this.page = page;
    this.mapped = mapped;
  }

  public static String fold(String text) {
    return foldMapped(text).text();
  }

  public static MappedText foldMapped(String text) {
    MappedText.Builder out = new MappedText.Builder(text, text.length());
    append(text, 0, text.length(), out);
    return out.build();
  }

  public String text() {
    return mapped.text();
  }

  public int origin(int index) {
    return mapped.origin(index);
  }

  public int indexOf(int offset) {
    return mapped.indexOf(offset);
  }

  /** The range of indexes that a span of the page covers. */
  public FoldedRange rangeOf(Span span) {
    if (span.length() == page.text().length()) {
      return new FoldedRange(0, text().length());
    }
    return new FoldedRange(indexOf(span.start()), indexOf(span.end()));
  }

  public Span toSource(int start, int end) {
    return mapped.toSource(start, end);
  }

  public GramIndex grams() {
    GramIndex known = grams;
    if (known == null) {
      known = new GramIndex(text());
      grams = known;
    }
    return known;
  }

  /** Whether a word may end before the index and another start at it. */
  public boolean isWordEdge(int index) {
    String text = text();
    if (index <= 0 || index >= text.length()) {
      return true;
    } else if (!mapped.isBetweenCharacters(index)
        || Character.isLowSurrogate(text.charAt(index))
        || Folding.isMark(text.charAt(index))) {
      return false;
    }
    int offset = origin(index);
    return !isSpacedLetter(text.charAt(index))
        || !isSpacedLetter(text.charAt(index - 1))
        || !isSpacedLetter(page.text().charAt(offset - 1))
        || page.chunkAt(offset).start() == offset;
  }

  private static boolean isSpacedLetter(char c) {
    return (Character.isLetterOrDigit(c) || Folding.isMark(c) || c == '\u00ad')
        && !Folding.isUnspaced(c);
  }

  private static MappedText collect(Page page, boolean shownOnly) {
    String text = page.text();
    MappedText.Builder out = new MappedText.Builder(text, text.length());
    if (shownOnly) {
      for (Chunk chunk : page.chunks()) {
        if (chunk.visible()) {
          append(text, chunk.start(), chunk.end(), out);
        }
      }
    } else {
      append(text, 0, text.length(), out);
    }
    return out.build();
  }

  private static void append(String text, int start, int end, MappedText.Builder out) {
    char[] chars = new char[Math.min(end - start, WINDOW)];
    for (int from = start; from < end; ) {
      int count = Math.min(end - from, chars.length);
      text.getChars(from, from + count, chars, 0);
      int i = 0;
      while (i < count) {
        int word = i;
        for (; i < count && chars[i] > ' ' && chars[i] < 0x7f; i++) {
          char c = chars[i];
          chars[i] = c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
        }
        out.append(chars, word, i, from + word);
        while (i < count && chars[i] <= ' ') {
          i++;
        }
        if (i < count && chars[i] >= 0x7f) {
          int codePoint = text.codePointAt(from + i);
          appendOther(Folding.fold(codePoint), from + i, out);
          i += Character.charCount(codePoint);
        }
      }
      from += i;
    }
  }

  private static void appendOther(String folded, int origin, MappedText.Builder out) {
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (!Spaces.is(c)) {
        out.append(plain(c), origin);
      }
    }
  }

  /** The dashes and quote marks that a browser's search tells apart, as ASCII. */
  private static char plain(char c) {
    return switch (c) {
      case '‐', '‑', '‒', '–', '—', '―', '−' -> '-';
      case '„', '‟', '«', '»' -> '"';
      case '‚', '‛', '‹', '›', 'ʼ', '′' -> '\'';
      default -> c;
    };
  }

  /** What a character of this text is worth as evidence: an ideograph says more than a letter. */
  public static double weight(String folded) {
    int ideographs = 0;
    for (int i = 0; i < folded.length(); i++) {
      if (folded.charAt(i) >= 0x3040 && folded.charAt(i) <= 0xd7a3) {
        ideographs++;
      }
    }
    return 1 + (double) ideographs / Math.max(1, folded.length());
  }
}
