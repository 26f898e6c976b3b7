package dev.pullquote.selectors.fragment.internal.page;

import static java.util.stream.Collectors.joining;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/**
 * A page as a browser's text search sees it: rendered text only, folded, with white space collapsed
 * and a control character wherever a term cannot continue. Indexes here are into that text.
 */
public final class SearchText {
  /** A block edge. Folded terms never hold control characters. */
  static final char STOP = '\u0001';

  /** An object or an inline block, with white space beside it. */
  static final char SPACED_OBJECT = '\u0002';

  /** The same without, where only Chromium sees the edge of a word. */
  static final char TIGHT_OBJECT = '\u0003';

  private static final Page.View<SearchText> VIEW =
      new Page.View<>(page -> new SearchTextBuilder(page).build());

  /**
   * Words at an index that only some engines search: a field's value, a marker, generated content.
   */
  record Phantom(int index, String folded) {
    private static final Pattern LIST_NUMBER = Pattern.compile("(?:\\d+|[a-z]|[ivxlc]+)?\\.?");

    static boolean mayBeListNumber(String folded) {
      return folded.indexOf(' ') < 0 && LIST_NUMBER.matcher(folded).matches();
    }
  }

  /** What is known of each index besides its character. */
  public static final class Marks {
    /** Another text node starts. */
    final BitSet seams = new BitSet();

    /** The character was folded from one beyond ASCII. */
    final BitSet beyondAscii = new BitSet();

    /** After a zero-width space, which ends a word but is not white space. */
    final BitSet zeroWidth = new BitSet();

    /** The words of buttons and fields, which Chromium can match but which have no span. */
    final BitSet labels = new BitSet();

    /** What Chromium skips between a term and its context: fields and closed sections. */
    final BitSet skipped = new BitSet();

    /** A term cannot run on from the character before, as after a {@code br} or hidden text. */
    final Hazard noJoin = new Hazard();

    /** Context is not next to its term if this lies between them, or is at either's near edge. */
    public final Hazard noSkip = new Hazard();

    /** A term cannot start. */
    public final Hazard noStart = new Hazard();

    /** No word starts or ends, whatever the characters suggest. */
    final Hazard noEdge = new Hazard();

    final List<Phantom> phantoms = new ArrayList<>();
  }

  private final String source;
  private final MappedText mapped;
  private final String text;
  private final Marks marks;
  private final Needles needles;

  /** The words of all phantoms, which one search rules out for most terms. */
  private final Needles phantomWords;

  private final DictionaryBreaks dictionary = new DictionaryBreaks(this);

  SearchText(String source, MappedText mapped, Marks marks) {
    this.source = source;
    this.mapped = mapped;
    this.marks = marks;
    text = mapped.text();
    needles = new Needles(text);
    phantomWords =
        new Needles(marks.phantoms.stream().map(Phantom::folded).distinct().collect(joining("\n")));
  }

  public static SearchText of(Page page) {
    return page.view(VIEW);
  }

  /** Folds a term as the page's text is folded. */
  public static String fold(String term) {
    char[] folded = Folding.fold(term).toCharArray();
    for (int i = 0; i < folded.length; i++) {
      if (folded[i] != '\n' && folded[i] != '\t' && Spaces.is(folded[i])) {
        folded[i] = ' ';
      }
    }
    return new String(folded);
  }

  public String text() {
    return text;
  }

  /** From an index, the start of the next occurrence of a needle that ends by a limit, or -1. */
  public IntUnaryOperator occurrences(String needle, int limit) {
    return needles.occurrences(needle, limit);
  }

  /** Whether a phantom between two indexes, both included, may hold a folded term. */
  public boolean isInPhantom(String term, int from, int to) {
    boolean mayBeNumber = Phantom.mayBeListNumber(term);
    if (!mayBeNumber && phantomWords.occurrences(term, Integer.MAX_VALUE).applyAsInt(0) < 0) {
      return false;
    }
    for (Phantom phantom : marks.phantoms) {
      if (phantom.index() > to) {
        break;
      } else if (phantom.index() >= from
          && (phantom.folded().contains(term)
              || (mayBeNumber && Phantom.mayBeListNumber(phantom.folded().strip())))) {
        return true;
      }
    }
    return false;
  }

  public Marks marks() {
    return marks;
  }

  DictionaryBreaks dictionary() {
    return dictionary;
  }

  public int length() {
    return text.length();
  }

  public Span whole() {
    return new Span(0, source.length());
  }

  public int indexOf(int offset) {
    return mapped.indexOf(offset);
  }

  /** The page's own character that the one at an index was folded from. */
  int original(int index) {
    return source.codePointAt(mapped.origin(index));
  }

  boolean isFromBeyondAscii(int index) {
    return marks.beyondAscii.get(index);
  }

  public Span toSource(int start, int end) {
    return mapped.toSource(start, end);
  }

  /** White space, or something that is not text. */
  public boolean isGap(int index) {
    return text.charAt(index) <= ' ';
  }

  public boolean isSeam(int index) {
    return marks.seams.get(index);
  }

  public boolean isInLabel(int index) {
    return marks.labels.get(index);
  }

  boolean followsZeroWidthSpace(int index) {
    return marks.zeroWidth.get(index);
  }

  /** Whether the character at an index is the first that its original was folded to. */
  boolean startsCharacter(int index) {
    return mapped.isBetweenCharacters(index) || isInLabel(index) || isGap(index - 1);
  }

  /** White space or an object, which some engine takes for a space inside a term. */
  public boolean isSoftGap(int index) {
    return index >= 0 && index < text.length() && isGap(index) && text.charAt(index) != STOP;
  }

  /** Whether a generated term may run on from the character before this index to the one at it. */
  public boolean joins(int index, int engines) {
    return index > 0
        && index < text.length()
        && text.charAt(index) > TIGHT_OBJECT
        && text.charAt(index - 1) > TIGHT_OBJECT
        && !marks.noJoin.isAt(index, engines);
  }

  /** Whether a match may start or end here: not inside one character, and not before its marks. */
  public boolean isBetweenCharacters(int index) {
    if (index == 0 || index == text.length() || isGap(index) || isGap(index - 1)) {
      return true;
    }
    char c = text.charAt(index);
    return startsCharacter(index) && !Folding.isMark(c) && !Character.isLowSurrogate(c);
  }

  /** Where Chromium expects the next term after one that ends here, or -1 if none can follow. */
  public int nextText(int from) {
    int at = from;
    while (at < text.length()
        && !followsZeroWidthSpace(at)
        && (isGap(at) || marks.skipped.get(at))) {
      at = marks.skipped.get(at) ? marks.skipped.nextClearBit(at) : at + 1;
    }
    return followsZeroWidthSpace(at) ? -1 : at;
  }

  /**
   * Whether the engines take text that starts at one index as next to text that ends at another.
   */
  public boolean areAdjacent(int end, int start, int engines) {
    for (int at = end; at <= start; at++) {
      if (marks.noSkip.isAt(at, engines)) {
        return false;
      }
    }
    return nextText(end) == start;
  }

  /** The first index from here on that holds text of the page. */
  public int skipGap(int from) {
    int at = from;
    while (at < text.length() && (isGap(at) || isInLabel(at))) {
      at++;
    }
    return at;
  }

  /** The end of the last text of the page before here. */
  public int skipGapBack(int from) {
    int at = from;
    while (at > 0 && (isGap(at - 1) || isInLabel(at - 1))) {
      at--;
    }
    return at;
  }

  /** A range as a term: in the page's own spelling, with white space as it is rendered. */
  public String term(int start, int end) {
    StringBuilder term = new StringBuilder();
    for (int at = start; at < end; ) {
      int next = at + 1;
      while (next < end && !mapped.isBetweenCharacters(next)) {
        next++;
      }
      Span span = mapped.toSource(at, next);
      char first = source.charAt(span.start());
      if (first <= ' ' || first == 'ı') {
        term.append(text.charAt(at));
      } else {
        term.append(source, span.start(), span.end());
      }
      // Joiners and direction marks fold to nothing, but Firefox compares them.
      for (int between = span.end(); next < end && between < mapped.origin(next); between++) {
        if (Character.getType(source.charAt(between)) == Character.FORMAT) {
          term.append(source.charAt(between));
        }
      }
      at = next;
    }
    return term.toString();
  }
}
