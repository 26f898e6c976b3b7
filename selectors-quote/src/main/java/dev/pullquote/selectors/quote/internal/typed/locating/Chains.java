package dev.pullquote.selectors.quote.internal.typed.locating;

import dev.pullquote.selectors.quote.internal.align.Chainer;
import dev.pullquote.selectors.quote.internal.align.Chainer.Run;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where runs of a quote's words follow one another on a page. For one thread. */
public final class Chains implements Chainer.Scores {
  /** The words that an ellipsis may stand for: some pages of print. */
  public static final int LONGEST_ELISION = 2000;

  /** The words that may be missing with no mark, as a table wedged into a sentence is. */
  private static final int LONGEST_OMISSION = 400;

  /** A quote this short may have no two words in a row left. */
  private static final int SHORT = 12;

  private static final int MOST_CHAINS = 8;

  // Bounds for text that repeats itself, and for quotes full of unknown words.
  private static final int MAX_SAME_SEED = 4;
  private static final int MAX_RUNS = 50_000;
  private static final int MAX_COMPARISONS = 20_000_000;
  private static final int LOOK_BACK = 150;
  private static final int MAX_RESPELLED = 24;

  private final Tokens page;
  private final Tokens quote;

  /** The page's id for each token of the quote, or for the nearest word that it has; else -1. */
  private final int[] ids;

  /** The letters of the quote before each token. */
  private final int[] lettersBefore;

  /** The ellipses in the quote before each token. */
  private final int[] ellipsesBefore;

  public Chains(Tokens page, Tokens quote) {
    this.page = page;
    this.quote = quote;
    ids = new int[quote.size()];
    lettersBefore = new int[quote.size() + 1];
    ellipsesBefore = new int[quote.size() + 2];
    int respelled = 0;
    for (int i = 0; i < ids.length; i++) {
      ids[i] = page.idOf(quote.key(i));
      if (ids[i] < 0 && respelled++ < MAX_RESPELLED) {
        ids[i] = nearestWord(quote.key(i));
      }
      lettersBefore[i + 1] = lettersBefore[i] + quote.letters(i);
      ellipsesBefore[i + 1] =
          ellipsesBefore[i] + (i > 0 && quote.is(i, Tokens.AFTER_ELLIPSIS) ? 1 : 0);
    }
  }

  /**
   * The last runs of the best chains in a range of the page's tokens, none overlapping a better
   * one.
   */
  public List<Run> best(TokenRange range) {
    List<Run> runs = runs(range);
    if (ellipsesBefore[ids.length] > 0) {
      partByPart(range).ifPresent(runs::add);
    }
    runs.sort(Comparator.comparingDouble(Run::score).reversed());
    List<Run> best = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Run last : runs) {
      // All that are as good as the first count, since the quote is then ambiguous.
      double top = runs.get(0).score();
      if (last.score() < top / 2 || (best.size() >= MOST_CHAINS && last.score() < top)) {
        break;
      }
      int end = last.index() + last.length();
      if (!taken.get(last.index()) && taken.get(last.first().index(), end).isEmpty()) {
        best.add(last);
        taken.set(last.first().index(), end);
      }
    }
    return best;
  }

  /**
   * The chain of a quote whose parts between ellipses are each on the page, in order and close
   * together. Common words would crowd the parts of a long one out of the usual search.
   */
  private Optional<Run> partByPart(TokenRange range) {
    int[] edges =
        IntStream.rangeClosed(0, ids.length)
            .filter(i -> i == 0 || i == ids.length || quote.is(i, Tokens.AFTER_ELLIPSIS))
            .toArray();
    int[] starts = new int[edges.length - 1];
    int at = range.start();
    for (int part = 0; part < starts.length; part++) {
      at = next(edges[part], edges[part + 1], at, 1, range);
      if (at < 0) {
        return Optional.empty();
      }
      starts[part] = at;
      at += edges[part + 1] - edges[part];
    }
    // Back from the last part, each is taken as late as it can be.
    for (int part = starts.length - 2; part >= 0; part--) {
      starts[part] =
          next(
              edges[part],
              edges[part + 1],
              starts[part + 1] - (edges[part + 1] - edges[part]),
              -1,
              range);
    }
    Run run = null;
    for (int part = 0; part < starts.length; part++) {
      double gap =
          run == null
              ? 0
              : gapCost(edges[part], edges[part], starts[part] - run.index() - run.length())
                  - run.score();
      run =
          new Run(
              edges[part],
              starts[part],
              edges[part + 1] - edges[part],
              worth(edges[part], edges[part + 1]) - gap,
              run);
    }
    return Optional.ofNullable(run).filter(last -> Double.isFinite(last.score()));
  }

  /** Where the quote's tokens between two indexes next stand on the page, in a direction; or -1. */
  private int next(int from, int to, int start, int step, TokenRange range) {
    for (int at = start; at >= range.start() && at + to - from <= range.end(); at += step) {
      int same = 0;
      while (from + same < to && ids[from + same] == page.id(at + same)) {
        same++;
      }
      if (from + same == to) {
        return at;
      }
    }
    return -1;
  }

  private List<Run> runs(TokenRange range) {
    List<List<Integer>> seeds =
        new ArrayList<>(Collections.nCopies(page.vocabulary().size(), List.of()));
    Map<Long, Integer> pairs = new HashMap<>();
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] >= 0
          && pairs.merge(
                  (long) ids[i] << 32 | (i + 1 < ids.length ? ids[i + 1] + 1 : 0), 1, Integer::sum)
              <= MAX_SAME_SEED) {
        if (seeds.get(ids[i]).isEmpty()) {
          seeds.set(ids[i], new ArrayList<>());
        }
        seeds.get(ids[i]).add(i);
      }
    }
    Chainer chainer = new Chainer(this, LOOK_BACK);
    long comparisons = 0;
    for (int at = range.start();
        at < range.end()
            && chainer.runs().size() < MAX_RUNS
            && comparisons < MAX_COMPARISONS + range.length();
        at++) {
      for (int typed : seeds.get(page.id(at))) {
        boolean continues = typed > 0 && at > range.start() && ids[typed - 1] == page.id(at - 1);
        int length = 0;
        while (!continues
            && typed + length < ids.length
            && at + length < range.end()
            && ids[typed + length] == page.id(at + length)) {
          length++;
        }
        comparisons += 1 + length;
        if (length > 1 || (length == 1 && mayStandAlone(typed))) {
          chainer.add(typed, at, length);
        }
      }
    }
    return chainer.runs();
  }

  private boolean mayStandAlone(int typed) {
    boolean isWholePart =
        (typed == 0 || quote.is(typed, Tokens.AFTER_ELLIPSIS))
            && (typed + 1 == ids.length || quote.is(typed + 1, Tokens.AFTER_ELLIPSIS));
    return isWholePart || (ids.length <= SHORT && quote.letters(typed) >= 4);
  }

  /** In letters, for a gap between two indexes of the quote where the page has so many tokens. */
  @Override
  public double gapCost(int from, int to, int skipped) {
    if (ellipsesBefore[to + 1] > ellipsesBefore[from]) {
      return skipped > LONGEST_ELISION ? Double.POSITIVE_INFINITY : Math.log1p(skipped) / 2;
    }
    if (skipped > LONGEST_OMISSION) {
      return Double.POSITIVE_INFINITY;
    }
    return 1 + 3 * Math.log1p(Math.abs(skipped - (to - from))) + skipped / 20.0;
  }

  @Override
  public double worth(int from, int to) {
    return lettersBefore[to] - lettersBefore[from];
  }

  private int nearestWord(String key) {
    List<String> words = page.vocabulary();
    for (int id = 0; key.length() >= 4 && id < words.size(); id++) {
      if (words.get(id).charAt(0) == key.charAt(0) && NearWords.areNear(key, words.get(id))) {
        return id;
      }
    }
    return -1;
  }
}
