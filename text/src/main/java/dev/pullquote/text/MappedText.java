package dev.pullquote.text;

import dev.pullquote.api.Span;
import java.util.Arrays;

/** Text derived from a page's text, with the way back from each character. Immutable. */
public final class MappedText {
  private final String source;
  private final String text;
  private final int[] origins;

  private MappedText(String source, String text, int[] origins) {
    this.source = source;
    this.text = text;
    this.origins = origins;
  }

  /** The derived text. */
  public String text() {
    return text;
  }

  /** The source offset of the character at an index. */
  public int origin(int index) {
    return origins[index];
  }

  /** The index of the first character that comes from this source offset or a later one. */
  public int indexOf(int offset) {
    int low = 0;
    int high = origins.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (origins[middle] < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether the index lies between two source characters, not inside what one was folded to. */
  public boolean isBetweenCharacters(int index) {
    return index == 0 || index == origins.length || origins[index - 1] != origins[index];
  }

  /** The source span of a non-empty range, with the combining marks that follow it. */
  public Span toSource(int start, int end) {
    int last = origins[end - 1];
    int after = last + Character.charCount(source.codePointAt(last));
    int next = end < origins.length ? origins[end] : source.length();
    while (after < next && Folding.isMark(source.charAt(after))) {
      after++;
    }
    return new Span(origins[start], after);
  }

  /** Collects characters whose origins never decrease. */
  public static final class Builder {
    private final String source;
    private char[] chars;
    private int[] origins;
    private int length;

    /** The capacity is a guess at the derived text's length. */
    public Builder(String source, int capacity) {
      this.source = source;
      chars = new char[capacity + 16];
      origins = new int[chars.length];
    }

    /** Appends one character. */
    public void append(char c, int origin) {
      if (length == chars.length) {
        chars = Arrays.copyOf(chars, length + length / 2);
        origins = Arrays.copyOf(origins, chars.length);
      }
      chars[length] = c;
      origins[length++] = origin;
    }

    /** The number of characters so far. */
    public int length() {
      return length;
    }

    /** The last character, or the fallback if there is none. */
    public char last(char fallback) {
      return length == 0 ? fallback : chars[length - 1];
    }

    /** Takes back the last character. */
    public void removeLast() {
      length--;
    }

    /** Returns the text. */
    public MappedText build() {
      return new MappedText(source, new String(chars, 0, length), Arrays.copyOf(origins, length));
    }
  }
}
