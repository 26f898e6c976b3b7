package dev.pullquote.selectors.quote.internal.typed.locating;

import static java.util.Objects.requireNonNull;

import dev.pullquote.selectors.quote.internal.align.Chainer.Run;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines the tokens of a quote up with the page's, in the gaps and at the ends of a chain. For one
 * thread.
 */
public final class WordAligner {
  /** Ranges of the quote's and the page's tokens that stand for each other. Either may be empty. */
  public record Step(TokenRange typed, TokenRange source, boolean same) {}

  /** How far past a chain's end its last words are looked for. */
  private static final int REACH = 60;

  /** A larger gap is not looked into. */
  private static final int MAX_CELLS = 40_000;

  /**
   * The most tokens that may be written as one, as "free-lunch" or a word broken over a line is.
   */
  private static final int MOST_JOINED = 3;

  private static final double MISSPELT = 1;
  private static final double CHANGED = 2.5;
  private static final double CHANGED_PER_LETTER = 0.1;
  private static final double OMISSION = 2.4;
  private static final double OMITTED_WORD = 0.05;

  /** A way to a pair of positions, counted from the known side. */
  private record Way(int typed, int source, double cost, boolean same, @Nullable Way before) {}

  private final Tokens quote;
  private final Tokens page;
  private final TokenRange range;

  public WordAligner(Tokens quote, Tokens page, TokenRange range) {
    this.quote = quote;
    this.page = page;
    this.range = range;
  }

  /**
   * All of the quote in order. Neighbouring steps that differ are one, unless one of them is a near
   * spelling.
   */
  public List<Step> along(Run last) {
    Deque<Run> runs = new ArrayDeque<>();
    for (Run run = last; run != null; run = run.previous()) {
      Run sure = withSureEdges(run);
      if (sure.length() > 0) {
        runs.push(sure);
      } else if (runs.isEmpty() || runs.element().index() - sure.index() >= MOST_JOINED) {
        // With no run right after it, only the run itself says where its respelled words are.
        runs.push(run);
      }
    }
    int typed = runs.element().offset();
    int source = runs.element().index();
    List<Step> steps =
        new ArrayList<>(
            across(
                typed, typed, source, Math.min(source - range.start(), typed + REACH), -1, true));
    for (Run run : runs) {
      steps.addAll(across(typed, run.offset() - typed, source, run.index() - source, 1, false));
      for (typed = run.offset(), source = run.index();
          typed < run.offset() + run.length();
          typed++, source++) {
        steps.add(
            new Step(
                new TokenRange(typed, typed + 1),
                new TokenRange(source, source + 1),
                isSame(typed, source)));
      }
    }
    steps.addAll(
        across(
            typed,
            quote.size() - typed,
            source,
            Math.min(range.end() - source, quote.size() - typed + REACH),
            1,
            true));
    return joined(steps);
  }

  /**
   * Leaves the respelled words at a run's edges to the gaps, where they may turn out to be the same
   * letters in other pieces, as "boys" and "boy's" are.
   */
  private Run withSureEdges(Run run) {
    int from = 0;
    int to = run.length();
    while (from < to && !isSame(run.offset() + from, run.index() + from)) {
      from++;
    }
    while (from < to && !isSame(run.offset() + to - 1, run.index() + to - 1)) {
      to--;
    }
    return new Run(run.offset() + from, run.index() + from, to - from, run.score(), run.previous());
  }

  private boolean isSame(int typed, int source) {
    return quote.key(typed).equals(page.key(source));
  }

  /**
   * Aligns so many tokens of each from two edges on, in a direction. If open, the page's need not
   * all be used.
   */
  private List<Step> across(
      int typed, int typedCount, int source, int sourceCount, int direction, boolean open) {
    if (typedCount == 0 || (long) typedCount * sourceCount > MAX_CELLS) {
      int used = open ? 0 : sourceCount;
      if (typedCount + used == 0) {
        return List.of();
      }
      return List.of(
          new Step(span(typed, 0, typedCount, direction), span(source, 0, used, direction), false));
    }
    // For each pair of positions the cheapest way, and the cheapest that ends by omitting a word.
    Way[][] best = new Way[typedCount + 1][sourceCount + 1];
    for (int i = 0; i <= typedCount; i++) {
      Way omitting = null;
      for (int j = 0; j <= sourceCount; j++) {
        Way here = i + j == 0 ? new Way(0, 0, 0, true, null) : null;
        if (j > 0) {
          boolean free = page.is(span(source, j - 1, j, direction).start(), Tokens.OPTIONAL);
          double opening =
              free || quote.is(typed + direction * i, Tokens.AFTER_ELLIPSIS) ? 0 : OMISSION;
          boolean goesOn = omitting != null && omitting.cost() <= best[i][j - 1].cost() + opening;
          Way from = goesOn ? requireNonNull(omitting) : best[i][j - 1];
          here = new Way(i, j, from.cost() + (goesOn ? 0 : opening) + OMITTED_WORD, false, from);
          omitting = free && !goesOn ? null : here;
        }
        for (int a = 1; a <= Math.min(i, MOST_JOINED); a++) {
          for (int b = a == 1 ? 0 : 1; b <= Math.min(j, a == 1 ? MOST_JOINED : 1); b++) {
            double cost = cost(span(typed, i - a, i, direction), span(source, j - b, j, direction));
            Way from = best[i - a][j - b];
            if (here == null || from.cost() + cost <= here.cost()) {
              here = new Way(i, j, from.cost() + cost, cost == 0 && b > 0, from);
            }
          }
        }
        best[i][j] = requireNonNull(here);
      }
    }
    Way end =
        open
            ? Stream.of(best[typedCount]).min(Comparator.comparingDouble(Way::cost)).orElseThrow()
            : best[typedCount][sourceCount];
    List<Step> steps = new ArrayList<>();
    for (Way before = end.before(); before != null; end = before, before = end.before()) {
      steps.add(
          new Step(
              span(typed, before.typed(), end.typed(), direction),
              span(source, before.source(), end.source(), direction),
              end.same()));
    }
    if (direction > 0) {
      Collections.reverse(steps);
    }
    return steps;
  }

  private double cost(TokenRange typed, TokenRange source) {
    String key = quote.key(typed.start());
    double changed = CHANGED + CHANGED_PER_LETTER * key.length();
    if (source.isEmpty()) {
      if (quote.is(typed.start(), Tokens.OPTIONAL | Tokens.BRACKETED)) {
        return MISSPELT / 2;
      }
      return changed + OMITTED_WORD;
    } else if (typed.length() + source.length() > 2) {
      boolean isSameWord =
          typed.length() > 1
              ? spells(quote, typed, page.key(source.start()))
              : spells(page, source, key);
      return isSameWord ? 0 : Double.POSITIVE_INFINITY;
    }
    if (key.equals(page.key(source.start()))) {
      return 0;
    }
    return NearWords.areNear(key, page.key(source.start())) ? MISSPELT : changed;
  }

  /**
   * Whether tokens are one word in pieces. Digits never join, nor does "not able" make "notable".
   */
  private static boolean spells(Tokens tokens, TokenRange pieces, String word) {
    int at = 0;
    for (int i = pieces.start(); i < pieces.end(); i++) {
      String piece = tokens.key(i);
      if (!word.startsWith(piece, at) || Character.isDigit(piece.charAt(0))) {
        return false;
      }
      at += piece.length();
    }
    boolean negates =
        IntStream.range(pieces.start(), pieces.end())
            .mapToObj(tokens::key)
            .anyMatch(key -> key.equals("not") || key.equals("no"));
    return at == word.length()
        && (negates == Lexicon.isNegation(word) || word.replace("'", "").endsWith("nt"));
  }

  private static TokenRange span(int edge, int from, int to, int direction) {
    if (direction > 0) {
      return new TokenRange(edge + from, edge + to);
    }
    return new TokenRange(edge - to, edge - from);
  }

  private List<Step> joined(List<Step> steps) {
    List<Step> joined = new ArrayList<>();
    for (Step step : steps) {
      Step last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && isLoose(last) && isLoose(step)) {
        joined.set(
            joined.size() - 1,
            new Step(
                new TokenRange(last.typed().start(), step.typed().end()),
                new TokenRange(last.source().start(), step.source().end()),
                false));
      } else {
        joined.add(step);
      }
    }
    return joined;
  }

  public boolean isNear(Step step) {
    return step.typed().length() == 1
        && step.source().length() == 1
        && NearWords.areNear(quote.key(step.typed().start()), page.key(step.source().start()));
  }

  private boolean isLoose(Step step) {
    return !step.same() && !isNear(step);
  }
}
