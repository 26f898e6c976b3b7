package dev.pullquote.selectors.quote.internal.typed.tokens;

import dev.pullquote.api.Span;
import dev.pullquote.text.Occurrences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text as words, numbers and signs, each with a key that compares equal however it was typed.
 * Immutable once built.
 */
public final class Tokens {
  /** Punctuation or a block edge comes before it. */
  public static final int STARTS_CLAUSE = 1;

  public static final int STARTS_SENTENCE = 1 << 1;
  public static final int STARTS_BLOCK = 1 << 2;
  public static final int AFTER_ELLIPSIS = 1 << 3;

  /** Furniture, which the other side need not have: a footnote mark, a sidenote, a list number. */
  public static final int OPTIONAL = 1 << 4;

  /** At least part of it is in square brackets. */
  public static final int BRACKETED = 1 << 5;

  public static final int CAPITALISED = 1 << 6;

  /** It is written as one with the token before: "2" in "CO2", "toxic" in "non-toxic". */
  public static final int ATTACHED = 1 << 7;

  public static final int STARTS_LINE = 1 << 8;

  /** It is optional, and of one piece with the optional token before it. */
  public static final int GOES_ON = 1 << 9;

  /** It is struck out or invisible, and so optional too. */
  public static final int WITHDRAWN = 1 << 10;

  /** Another speaker's turn starts with it, although the text does not say so. */
  public static final int NEW_SPEAKER = 1 << 11;

  public static final int AFTER_COLON = 1 << 12;
  public static final int AFTER_OPENING = 1 << 13;
  public static final int AFTER_CLOSING = 1 << 14;

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> vocabulary = new ArrayList<>();
  private int[] tokenIds = new int[16];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private short[] flags = new short[16];
  private int size;

  /** Built on first use. Threads may race, but they build equal strings. */
  private volatile @Nullable String spelled;

  void add(String key, int start, int end, int flagBits) {
    if (size == starts.length) {
      resize(size + size / 2 + 16);
    }
    tokenIds[size] = ids.computeIfAbsent(key, unused -> vocabulary.size());
    if (tokenIds[size] == vocabulary.size()) {
      vocabulary.add(key);
    }
    starts[size] = start;
    ends[size] = end;
    flags[size++] = (short) flagBits;
  }

  void resize(int capacity) {
    tokenIds = Arrays.copyOf(tokenIds, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    flags = Arrays.copyOf(flags, capacity);
  }

  public int size() {
    return size;
  }

  public String key(int index) {
    return vocabulary.get(tokenIds[index]);
  }

  /** The same for equal keys. */
  public int id(int index) {
    return tokenIds[index];
  }

  /** The id of a key, or -1 if this text lacks it. */
  public int idOf(String key) {
    return ids.getOrDefault(key, -1);
  }

  /** Up to so many starts of another text's tokens in a range of these, in order. */
  public int[] occurrencesOf(Tokens other, TokenRange range, int most) {
    String own = spelled != null ? spelled : spelled(IntStream.range(0, size).map(this::id));
    spelled = own;
    String needle = spelled(IntStream.range(0, other.size).map(index -> idOf(other.key(index))));
    return new Occurrences(own, needle, 2 * range.end())
        .from(2 * range.start())
        .limit(most)
        .map(at -> at / 2)
        .toArray();
  }

  /**
   * Two characters for each id. Only the first has its highest bit set, so no match starts between
   * them.
   */
  private static String spelled(IntStream ids) {
    StringBuilder text = new StringBuilder();
    ids.forEach(id -> text.append((char) (0x8000 | id >> 15)).append((char) (id & 0x7fff)));
    return text.toString();
  }

  /** Each key, at its id. */
  public List<String> vocabulary() {
    return vocabulary;
  }

  /** Whether there is a token at the index, and it has any of the flags. */
  public boolean is(int index, int flagBits) {
    return index >= 0 && index < size && (flags[index] & flagBits) != 0;
  }

  /** How much a token says, in Latin letters: an ideograph is worth about three. */
  public int letters(int index) {
    String key = key(index);
    if (is(index, OPTIONAL)) {
      return 0;
    }
    boolean isEastAsian = key.charAt(0) >= 0x3040 && key.charAt(0) <= 0xd7a3;
    return isEastAsian ? 3 : key.length();
  }

  /** The text that a range of tokens covers; for none, the place after the token before. */
  public Span span(int from, int to) {
    int point = from > 0 ? ends[from - 1] : starts[0];
    return from < to ? new Span(starts[from], ends[to - 1]) : new Span(point, point);
  }

  /** The tokens that lie wholly in a span of the text. */
  public TokenRange within(Span span) {
    int first = Arrays.binarySearch(starts, 0, size, span.start());
    int last = Arrays.binarySearch(ends, 0, size, span.end());
    int from = first >= 0 ? first : -first - 1;
    return new TokenRange(from, Math.max(from, last >= 0 ? last + 1 : -last - 1));
  }
}
