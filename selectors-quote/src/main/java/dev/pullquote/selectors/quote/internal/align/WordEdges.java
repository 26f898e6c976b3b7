package dev.pullquote.selectors.quote.internal.align;

import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import dev.pullquote.text.Spaces;
import org.jspecify.annotations.Nullable;

/** Whether a quote began, and ended, at the edge of a word. A changed passage then does too. */
public record WordEdges(boolean atStart, boolean atEnd, String raw) {
  public static final WordEdges BOTH = new WordEdges(true, true, "");

  /** An edge further away than this is not the same word's. */
  private static final int REACH = 16;

  public static WordEdges of(Anchor raw) {
    return new WordEdges(
        separates(raw.prefix(), raw.quote()), separates(raw.quote(), raw.suffix()), raw.quote());
  }

  /** For a quote of whole words. */
  public static WordEdges of(String raw) {
    return new WordEdges(true, true, raw);
  }

  /** Moves each edge that cuts a word out or in, whichever takes fewer edits. */
  public Alignment snap(FoldedText page, Aligner aligner, FoldedRange range, Alignment place) {
    Alignment best = place;
    if (atStart && !page.isWordEdge(best.start())) {
      int out = edge(page, best.start(), range.start());
      int in = edge(page, best.start(), best.end() - 1);
      best =
          better(
              aligner.moved(best, out, best.end()),
              page.isWordEdge(in) ? aligner.moved(best, in, best.end()) : null);
    }
    if (atEnd && !page.isWordEdge(best.end())) {
      int out = edge(page, best.end(), range.end());
      int in = edge(page, best.end(), best.start() + 1);
      best =
          better(
              aligner.moved(best, best.start(), out),
              page.isWordEdge(in) ? aligner.moved(best, best.start(), in) : null);
    }
    return best;
  }

  /** The reading in whole words. A word that it holds less than half of is left out. */
  public FoldedRange round(FoldedText page, FoldedRange range, SurvivingRuns.Reading reading) {
    int start = reading.start();
    int end = reading.end();
    if (atStart) {
      start = nearer(start, edge(page, start, range.start()), edge(page, start, end - 1));
    }
    if (atEnd) {
      end = nearer(end, edge(page, end, range.end()), edge(page, end, start + 1));
    }
    String firstWord = firstWord();
    String lastWord = lastWord();
    // An outermost word too short to be a run may be there all the same, past a changed one.
    for (int at = start - firstWord.length();
        reading.lostHead() <= REACH
            && at >= Math.max(range.start(), start - 2 * reading.lostHead());
        at--) {
      if (isWordAt(page, firstWord, at)) {
        start = at;
        break;
      }
    }
    for (int at = end + lastWord.length();
        reading.lostTail() <= REACH && at <= Math.min(range.end(), end + 2 * reading.lostTail());
        at++) {
      if (isWordAt(page, lastWord, at - lastWord.length())) {
        end = at;
        break;
      }
    }
    return new FoldedRange(start, end);
  }

  private String firstWord() {
    String head = Spaces.collapse(Anchor.first(raw, 2 * REACH)) + " ";
    return FoldedText.fold(head.substring(0, head.indexOf(' ')));
  }

  private String lastWord() {
    String tail = Spaces.collapse(Anchor.last(raw, 2 * REACH));
    return FoldedText.fold(tail.substring(tail.lastIndexOf(' ') + 1));
  }

  private static boolean isWordAt(FoldedText page, String word, int index) {
    return page.text().startsWith(word, index)
        && page.isWordEdge(index)
        && page.isWordEdge(index + word.length());
  }

  private static int nearer(int index, int out, int in) {
    return Math.abs(in - index) < Math.abs(out - index) ? in : out;
  }

  private static Alignment better(Alignment wider, @Nullable Alignment narrower) {
    return narrower != null && narrower.errors() < wider.errors() ? narrower : wider;
  }

  private static int edge(FoldedText page, int from, int limit) {
    int at = from;
    while (at != limit && Math.abs(at - from) < REACH && !page.isWordEdge(at)) {
      at += Integer.signum(limit - from);
    }
    return at;
  }

  private static boolean separates(String left, String right) {
    return left.isEmpty()
        || right.isEmpty()
        || !Character.isLetterOrDigit(left.charAt(left.length() - 1))
        || !Character.isLetterOrDigit(right.charAt(0));
  }
}
