package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.text.TextPosition;

/**
 * How each character of a line is set, as far as a reader is concerned. The text stays as it was
 * extracted, so that no offset moves.
 */
final class Setting {
  /**
   * A glyph this much smaller than the line's, and this many font sizes above its base, is raised.
   */
  private static final double SMALLER = 0.86;

  private static final double RAISED_BY = 0.2;

  // Gaps in font sizes: between spaced letters at most, and between words that are set tight at
  // least.
  private static final double WIDEST_TRACKING = 0.6;
  private static final double TIGHTEST_SPACE = 0.06;

  /**
   * So many letters in a row with a space after each are one word; so many with none are several.
   */
  private static final int FEWEST_SPACED = 4;

  private static final int LONGEST_WORD = 15;
  private static final Pattern RAISABLE = Pattern.compile("[\\d+−-]*\\d");
  private static final Pattern UNSPACED_RUN =
      Pattern.compile("[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\p{Punct}]{" + LONGEST_WORD + ",}");
  private static final Pattern SPACED_RUN = Pattern.compile("(?<!\\S)\\S(?: \\S(?!\\S))++");

  final String text;
  private final BitSet unseen;
  private final BitSet raised = new BitSet();
  private final BitSet aside = new BitSet();

  /** Spaces that only stand for the gaps between spaced letters. */
  private final BitSet hidden = new BitSet();

  /** Characters that start a word, although no space was taken to be before them. */
  private final BitSet afterGap = new BitSet();

  Setting(Line line) {
    text = line.text();
    unseen = line.unseen();
    findRaised(line);
    SPACED_RUN.matcher(text).results().forEach(run -> findTracking(line, run));
    UNSPACED_RUN.matcher(text).results().forEach(run -> findTightSpaces(line, run));
  }

  /** Marks a range as furniture, as a line's number is. */
  void setAside(Span range) {
    aside.set(range.start(), range.end());
  }

  /** Appends the line up to an offset, and some text that goes with its last character. */
  void write(Page.Builder page, int end, String tail, Object node) {
    for (int from = 0; from < end; ) {
      int to = end;
      for (BitSet kind : List.of(unseen, raised, aside, hidden)) {
        int change = kind.get(from) ? kind.nextClearBit(from) : kind.nextSetBit(from);
        to = change < 0 ? to : Math.min(to, change);
      }
      int gap = afterGap.nextSetBit(from + 1);
      to = gap < 0 ? to : Math.min(to, gap);
      if (afterGap.get(from)) {
        page.empty(Chunk.Kind.SPACER, "", node);
      }
      // A raised chunk must hold nothing but its number.
      boolean takesTail = to == end && !raised.get(from) && !hidden.get(from);
      page.traits(traitsAt(from))
          .text(
              text.substring(from, to) + (takesTail ? tail : ""),
              hidden.get(from) ? Chunk.Kind.HIDDEN : Chunk.Kind.TEXT,
              node);
      page.traits(Set.of()).text(to == end && !takesTail ? tail : "", Chunk.Kind.TEXT, node);
      from = to;
    }
  }

  private Set<Chunk.Trait> traitsAt(int index) {
    Set<Chunk.Trait> traits = EnumSet.noneOf(Chunk.Trait.class);
    Map.of(Chunk.Trait.WITHDRAWN, unseen, Chunk.Trait.RAISED, raised, Chunk.Trait.ASIDE, aside)
        .forEach((trait, where) -> traits.addAll(where.get(index) ? Set.of(trait) : Set.of()));
    return traits;
  }

  private void findRaised(Line line) {
    TextPosition base = null;
    int start = -1;
    for (int at = 0; at <= text.length(); at++) {
      TextPosition glyph = at < text.length() ? line.glyphs().get(at) : null;
      boolean isRaised =
          glyph != null
              && base != null
              && Line.sizeOf(glyph) < SMALLER * Line.sizeOf(base)
              && base.getYDirAdj() - glyph.getYDirAdj() > RAISED_BY * Line.sizeOf(base);
      boolean isPart = isRaised && "0123456789+−-".indexOf(text.charAt(at)) >= 0;
      if (start >= 0 && !isPart) {
        raised.set(start, at, RAISABLE.matcher(text).region(start, at).matches());
      }
      if (!isPart) {
        start = -1;
      } else if (start < 0) {
        start = at;
      }
      base = glyph == null || isRaised ? base : glyph;
    }
  }

  /** The narrowest gaps of a run are within words. Digits stay apart, since they may be cells. */
  private void findTracking(Line line, MatchResult run) {
    int[] spaces =
        IntStream.range(run.start(), run.end())
            .filter(at -> line.glyphs().get(at) == null)
            .toArray();
    double narrowest =
        IntStream.of(spaces)
            .mapToDouble(at -> gapBefore(line, at + 1, 2))
            .min()
            .orElse(WIDEST_TRACKING);
    if (narrowest < WIDEST_TRACKING && run.end() - run.start() >= 2 * FEWEST_SPACED - 1) {
      IntStream.of(spaces)
          .filter(
              at ->
                  gapBefore(line, at + 1, 2) < narrowest + 0.1
                      && !(Character.isDigit(text.charAt(at - 1))
                          && Character.isDigit(text.charAt(at + 1))))
          .forEach(hidden::set);
    }
  }

  private void findTightSpaces(Line line, MatchResult run) {
    int[] gaps =
        IntStream.range(run.start() + 1, run.end())
            .filter(at -> gapBefore(line, at, 1) > TIGHTEST_SPACE)
            .toArray();
    // If most letters stand so far apart, they are only spaced a little.
    if (gaps.length * 2 < run.end() - run.start()) {
      IntStream.of(gaps).forEach(afterGap::set);
    }
  }

  /** In font sizes, from the glyph so many characters back. */
  static double gapBefore(Line line, int index, int back) {
    TextPosition left = index < back ? null : line.glyphs().get(index - back);
    TextPosition right = index < line.glyphs().size() ? line.glyphs().get(index) : null;
    if (left == null || right == null) {
      return 0;
    }
    return (right.getXDirAdj() - left.getXDirAdj() - left.getWidthDirAdj()) / Line.sizeOf(right);
  }
}
