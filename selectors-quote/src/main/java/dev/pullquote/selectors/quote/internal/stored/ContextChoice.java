package dev.pullquote.selectors.quote.internal.stored;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Occurrences;
import dev.pullquote.text.Spaces;

/** A way to choose how much text around a quote is stored with it. */
@FunctionalInterface
public interface ContextChoice {

  /** Context stops growing here; twins that agree for longer are left to the position. */
  int MOST = 1536;

  /** Raw characters on one side, whatever they are. */
  int MOST_RAW = 8192;

  /** The quote with its context. */
  Span around(Page page, Span quote);

  static ContextChoice fixed(int codePoints) {
    return (page, quote) ->
        new Span(
            page.fromCodePoints(page.toCodePoints(quote.start()) - codePoints).orElse(0),
            page.fromCodePoints((long) page.toCodePoints(quote.end()) + codePoints)
                .orElse(page.text().length()));
  }

  static Span automatic(Page page, Span quote) {
    String text = page.text();
    for (int amount = Anchor.USUAL_CONTEXT; ; amount *= 2) {
      Span around =
          new Span(reach(text, quote.start(), amount, -1), reach(text, quote.end(), amount, 1));
      if (amount >= MOST || rival(text, around) < 0) {
        return around;
      }
    }
  }

  /** Whole words, each time on the side that tells the next rival apart sooner. */
  static Span minimal(Page page, Span quote) {
    String text = page.text();
    Span around = quote;
    for (int rival = rival(text, around); rival >= 0; rival = rival(text, around)) {
      int shift = rival - around.start();
      int start = wordEdge(text, differenceFrom(text, around.start() - 1, shift, -1), -1);
      int end = wordEdge(text, differenceFrom(text, around.end(), shift, 1), 1);
      boolean left = start >= 0 && quote.start() - start <= MOST;
      boolean right = end >= 0 && end - quote.end() <= MOST;
      if (!left && !right) {
        return automatic(page, quote);
      }
      boolean growsLeft = left && (!right || around.start() - start <= end - around.end());
      around = growsLeft ? new Span(start, around.end()) : new Span(around.start(), end);
    }
    return around;
  }

  /** The start of another occurrence of the span's text, or -1. */
  private static int rival(String text, Span span) {
    Occurrences occurrences =
        new Occurrences(text, text.substring(span.start(), span.end()), text.length());
    int first = occurrences.next(0);
    return first == span.start() ? occurrences.next(first + 1) : first;
  }

  /** The first index in a direction whose character the rival lacks, or -1. */
  private static int differenceFrom(String text, int from, int shift, int step) {
    for (int at = from; at >= 0 && at < text.length(); at += step) {
      if (at + shift < 0
          || at + shift >= text.length()
          || text.charAt(at) != text.charAt(at + shift)) {
        return at;
      }
    }
    return -1;
  }

  /** The outer edge of the word that holds the character at an index; -1 stays -1. */
  private static int wordEdge(String text, int index, int step) {
    if (index < 0) {
      return -1;
    }
    int at = index;
    while (Math.abs(at - index) < Anchor.USUAL_CONTEXT
        && at + step >= 0
        && at + step < text.length()
        && !Spaces.is(text.charAt(at + step))
        && !Folding.isUnspaced(text.charAt(at + step))) {
      at += step;
    }
    return outsidePair(text, step < 0 ? at : at + 1, step);
  }

  private static int reach(String text, int from, int amount, int step) {
    int limit = step < 0 ? Math.max(0, from - MOST_RAW) : Math.min(text.length(), from + MOST_RAW);
    int at = from;
    for (int taken = 0; taken < amount && at != limit; at += step) {
      char passed = text.charAt(step < 0 ? at - 1 : at);
      if (!Spaces.is(passed)) {
        taken++;
      }
    }
    return outsidePair(text, at, step);
  }

  private static int outsidePair(String text, int offset, int step) {
    boolean inside =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return inside ? offset + step : offset;
  }
}
