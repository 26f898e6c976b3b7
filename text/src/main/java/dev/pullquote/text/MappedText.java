package dev.pullquote.text;

import dev.pullquote.api.Span;
import java.util.Arrays;
import java.util.Objects;

/** Text derived from a page's text, with the way back from each character. Immutable. */
public final class MappedText {
  private final String source;
  private final String text;

  // Characters come in runs whose origins rise by one each, so only a run's shift from index to
  // origin is kept. A bit marks each index that starts a run.
  private final int[] shifts;
  private final long[] runStarts;

  /** For each word of {@link #runStarts}, how many runs start before it. */
  private final int[] runsBefore;

  private MappedText(Builder builder) {
    source = builder.source;
    text = new String(builder.chars, 0, builder.length);
    shifts = Arrays.copyOf(builder.shifts, builder.runs);
    runStarts = Arrays.copyOf(builder.runStarts, text.length() / Long.SIZE + 1);
    runsBefore = new int[runStarts.length];
    for (int i = 1; i < runsBefore.length; i++) {
      runsBefore[i] = runsBefore[i - 1] + Long.bitCount(runStarts[i - 1]);
    }
  }

  /** The derived text. */
  public String text() {
    return text;
  }

  /** The source offset of the character at an index. */
  public int origin(int index) {
    int word = Objects.checkIndex(index, text.length()) / Long.SIZE;
    long upToIndex = runStarts[word] << (Long.SIZE - 1 - index % Long.SIZE);
    return index + shifts[runsBefore[word] + Long.bitCount(upToIndex) - 1];
  }

  /** The index of the first character that comes from this source offset or a later one. */
  public int indexOf(int offset) {
    int low = 0;
    int high = text.length();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (origin(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether the index lies between two source characters, not inside what one was folded to. */
  public boolean isBetweenCharacters(int index) {
    return index == 0
        || index == text.length()
        || !isSet(runStarts, index)
        || origin(index - 1) != origin(index);
  }

  /** The source span of a non-empty range, with the combining marks that follow it. */
  public Span toSource(int start, int end) {
    int last = origin(end - 1);
    int after = last + Character.charCount(source.codePointAt(last));
    int next = end < text.length() ? origin(end) : source.length();
    while (after < next && Folding.isMark(source.charAt(after))) {
      after++;
    }
    return new Span(origin(start), after);
  }

  private static boolean isSet(long[] bits, int index) {
    return (bits[index / Long.SIZE] >>> (index % Long.SIZE) & 1) != 0;
  }

  /** Collects characters whose origins never decrease. */
  public static final class Builder {
    private static final int NO_SHIFT = Integer.MIN_VALUE;

    private final String source;
    private char[] chars;
    private int length;
    private long[] runStarts;
    private int[] shifts;
    private int runs;
    private int shift = NO_SHIFT;

    /** The capacity is a guess at the derived text's length. */
    public Builder(String source, int capacity) {
      this.source = source;
      chars = new char[capacity + 16];
      runStarts = new long[chars.length / Long.SIZE + 1];
      shifts = new int[chars.length / 8];
    }

    /** Appends one character. */
    public void append(char c, int origin) {
      reserve(1);
      if (origin - length != shift) {
        startRun(origin);
      }
      chars[length++] = c;
    }

    /** Appends some characters that come from consecutive offsets of the source. */
    public void append(char[] run, int from, int to, int origin) {
      reserve(to - from);
      if (from < to && origin - length != shift) {
        startRun(origin);
      }
      System.arraycopy(run, from, chars, length, to - from);
      length += to - from;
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
      if (isSet(runStarts, length)) {
        runStarts[length / Long.SIZE] ^= 1L << (length % Long.SIZE);
        runs--;
        shift = runs == 0 ? NO_SHIFT : shifts[runs - 1];
      }
    }

    /** Returns the text. */
    public MappedText build() {
      return new MappedText(this);
    }

    private void reserve(int more) {
      if (length + more > chars.length) {
        chars = Arrays.copyOf(chars, length + Math.max(more, length / 2));
        runStarts = Arrays.copyOf(runStarts, chars.length / Long.SIZE + 1);
      }
    }

    private void startRun(int origin) {
      if (runs == shifts.length) {
        shifts = Arrays.copyOf(shifts, runs + runs / 2);
      }
      shift = origin - length;
      shifts[runs++] = shift;
      runStarts[length / Long.SIZE] |= 1L << (length % Long.SIZE);
    }
  }
}
