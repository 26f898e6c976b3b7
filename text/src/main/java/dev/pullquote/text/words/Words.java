package dev.pullquote.text.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The words of a text, as the manual's page on stored formats defines them. The ranges are spelled
 * out, so that no Unicode version decides where a word ends.
 */
public final class Words {
  /** Stands between two text nodes. It ends a word, but is no white space. */
  public static final char SEAM = '\0';

  /** Where FNV-1a starts. */
  public static final int SEED = 0x811c9dc5;

  /** The number of different symbols. */
  public static final int SYMBOLS = 62;

  // Each pair is a range's first and last code point.
  private static final BitSet INVISIBLE =
      ranges(0xad, 0xad, 0x200c, 0x200f, 0x2060, 0x2060, 0xfeff, 0xfeff);
  private static final BitSet BETWEEN =
      ranges(
          0, '/', ':', '@', '[', '`', '{', 0xbf, 0xd7, 0xd7, 0xf7, 0xf7, 0x60c, 0x60c, 0x61b, 0x61b,
          0x61f, 0x61f, 0x6d4, 0x6d4, 0x964, 0x965, 0x2000, 0x2bff, 0x2e00, 0x2e7f, 0x3000, 0x3004,
          0x3008, 0x303f, 0x30fb, 0x30fb, 0xfe00, 0xfe6f, 0xfeff, 0xff0f, 0xff1a, 0xff20, 0xff3b,
          0xff40, 0xff5b, 0xff65, 0x1f000, 0x1faff);
  private static final BitSet UNSPACED =
      ranges(
          0xe00, 0xeff, 0x1000, 0x109f, 0x1780, 0x17ff, 0x3005, 0x3007, 0x3040, 0x30fa, 0x30fc,
          0x9fff, 0xf900, 0xfaff, 0xff66, 0xff9f, 0x20000, 0x3ffff);
  private static final BitSet IDEOGRAPHS = ranges(0x3400, 0x9fff, 0xf900, 0xfaff, 0x20000, 0x3ffff);

  /**
   * The end of a sentence or, by the look of it, of a block, among the first characters after a
   * word.
   */
  private static final Pattern STOP =
      Pattern.compile(
          "(?s)[.!?:\\u061f\\u06d4\\u0964].{0,3}[\\x00- \\xa0]|[\\u3002\\uff01\\uff1f]|^\\x00+\\z|\\x00[ \\t\\r]*\\n");

  private static final int STOP_WITHIN = 16;

  /** For each ASCII character, what it is in a word; 0 if it ends one. */
  private static final int[] IN_LOWER_CASE =
      IntStream.range(0, 0x80).map(c -> BETWEEN.get(c) ? 0 : Character.toLowerCase(c)).toArray();

  private final String text;
  private int size;
  private int[] starts = new int[0];
  private int[] ends = new int[0];
  private int[] hashes = new int[0];
  private final byte[] symbols;

  /** The words of a text. */
  public Words(String text) {
    this.text = text;
    char[] chars = text.toCharArray();
    resize(chars.length / 4 + 1);
    // Folding is slow, so the hashes of the words that need it are kept.
    Map<String, Integer> beyondAscii = new HashMap<>();
    for (int at = 0; at < chars.length; ) {
      int start = at;
      int hash = SEED;
      for (; at < chars.length && chars[at] < 0x80 && IN_LOWER_CASE[chars[at]] != 0; at++) {
        hash = mix(hash, IN_LOWER_CASE[chars[at]]);
      }
      boolean goesOn = at < chars.length && chars[at] >= 0x80;
      if (goesOn && (start < at || !BETWEEN.get(text.codePointAt(at)))) {
        at = endOfWord(start);
        hash = beyondAscii.computeIfAbsent(text.substring(start, at), word -> hashOf(folded(word)));
      }
      if (start < at) {
        add(start, at, hash);
      } else {
        at += goesOn ? Character.charCount(text.codePointAt(at)) : 1;
      }
    }
    resize(size);
    symbols = new byte[size];
    for (int i = 0; i < size; i++) {
      symbols[i] = (byte) (spread(mix(hashes[i], 0)) % SYMBOLS);
    }
  }

  private void add(int start, int end, int hash) {
    if (size == starts.length) {
      resize(2 * size);
    }
    starts[size] = start;
    ends[size] = end;
    hashes[size++] = hash;
  }

  private void resize(int capacity) {
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    hashes = Arrays.copyOf(hashes, capacity);
  }

  public int size() {
    return size;
  }

  public String text() {
    return text;
  }

  /** Where a word starts in the text; for the one after the last, where the text ends. */
  public int startOf(int index) {
    return index < size() ? starts[index] : text.length();
  }

  /** Where a word ends; for the one before the first, 0. */
  public int endOf(int index) {
    return index < 0 ? 0 : ends[index];
  }

  public int hashAt(int index) {
    return hashes[index];
  }

  /** One hash of the words from a first up to a last, which is not included. */
  public int hashOver(int first, int last) {
    int hash = SEED;
    for (int at = first; at < last; at++) {
      hash = mix(hash, hashes[at]);
    }
    return hash;
  }

  /** A word's hash, cut down to one of {@link #SYMBOLS}; -1 if there is no such word. */
  public int symbolAt(int index) {
    return index >= 0 && index < symbols.length ? symbols[index] : -1;
  }

  /** The symbols of some words, as far as there are any. */
  List<Integer> symbolsOf(int first, int last) {
    List<Integer> some = new ArrayList<>();
    for (int index = Math.max(0, first); index < Math.min(last, size()); index++) {
      some.add((int) symbols[index]);
    }
    return some;
  }

  /** Not a copy. */
  byte[] symbols() {
    return symbols;
  }

  /** The words that a stretch of the text touches, if any. */
  public Optional<WordRange> touchedBy(int start, int end) {
    int found = Arrays.binarySearch(ends, start);
    int first = found >= 0 ? found + 1 : -found - 1;
    int last = countBefore(end);
    return first < last ? Optional.of(new WordRange(first, last)) : Optional.empty();
  }

  /** The number of words that start before an offset of the text. */
  public int countBefore(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 1;
  }

  /** Whether a word is one character of a script without spaces. */
  public boolean isUnspaced(int index) {
    return ends[index] - starts[index] <= 2 && UNSPACED.get(text.codePointAt(starts[index]));
  }

  /**
   * How much a word says, in percent of one in a script with spaces. Elsewhere a character is only
   * a part of a word, and tells much of the next: a run of kana may be no more than a verb's
   * ending.
   */
  public int substanceOf(int index) {
    if (!isUnspaced(index)) {
      return 100;
    }
    return IDEOGRAPHS.get(text.codePointAt(starts[index])) ? 75 : 45;
  }

  /**
   * Whether some words are too few to mean one passage on a whole site: under six, or twelve
   * characters of a script without spaces.
   */
  public boolean areFew(int first, int last) {
    return IntStream.range(first, last).map(index -> isUnspaced(index) ? 1 : 2).sum() < 12;
  }

  /** Whether a sentence ends before a word. */
  public boolean isBreak(int index) {
    return index <= 0
        || index >= size()
        || STOP.matcher(text)
            .region(ends[index - 1], Math.min(starts[index], ends[index - 1] + STOP_WITHIN))
            .find();
  }

  /** Whether a character is white space or a seam. */
  public static boolean isBlank(int c) {
    return c <= ' ' || c == 0xa0;
  }

  /** One step of 32-bit FNV-1a. */
  public static int mix(int hash, int value) {
    return (hash ^ value) * 0x01000193;
  }

  /** A hash without its low bits, which in FNV are weak. */
  public static int spread(int hash) {
    return hash >>> 8;
  }

  public static int hashOf(String text) {
    int hash = SEED;
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private int endOfWord(int start) {
    int end = start + Character.charCount(text.codePointAt(start));
    if (UNSPACED.get(text.codePointAt(start))) {
      return end;
    }
    for (int at = end; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (!BETWEEN.get(c) && !UNSPACED.get(c)) {
        end = at;
      } else if (!INVISIBLE.get(c)) {
        break;
      }
    }
    return end;
  }

  private static String folded(String word) {
    StringBuilder kept = new StringBuilder();
    word.codePoints().filter(c -> !INVISIBLE.get(c)).forEach(kept::appendCodePoint);
    return Normalizer.normalize(kept, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
  }

  private static BitSet ranges(int... firstsAndLasts) {
    BitSet set = new BitSet();
    for (int i = 0; i < firstsAndLasts.length; i += 2) {
      set.set(firstsAndLasts[i], firstsAndLasts[i + 1] + 1);
    }
    return set;
  }
}
