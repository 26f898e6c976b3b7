package dev.pullquote.selectors.quote.internal.stored;

import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Aligner;
import dev.pullquote.selectors.quote.internal.align.Alignment;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.align.ContextAgreement;
import dev.pullquote.selectors.quote.internal.align.SurvivingRuns;
import dev.pullquote.selectors.quote.internal.align.WordEdges;
import dev.pullquote.selectors.quote.internal.evidence.Evidence;
import dev.pullquote.selectors.quote.internal.evidence.WeighedPlace;
import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import dev.pullquote.text.Occurrences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes the places where a folded anchor may now be, and has {@link Evidence} weigh each. */
final class CandidateFinder {
  /** The places of each kind that are looked at closely. */
  private static final int MOST = 8;

  /** Looking for surviving runs is the costly step, so only the first few places get it. */
  private static final int MOST_WITH_RUNS = 3;

  /** An anchor this short may leave the index nothing to find after one edit. */
  private static final int SHORT = 20;

  /** A range this short is cheap to scan whole. */
  private static final int SMALL_RANGE = 10_000;

  /** With more edits a character than this, a place is as far from the quote as any text is. */
  private static final double MOST_ERRORS = 0.7;

  /** The shortest run that counts as surviving, in letters. */
  private static final int RUN = 4;

  /**
   * From this length a run needs a letter more each time that the quote doubles. Otherwise runs
   * that agree by chance would grow with the square of the length, and crowd out the true ones.
   */
  private static final int LONG = 2048;

  /** So much context on each side, if it is nowhere else, marks where the passage stood. */
  private static final int FRAME = 24;

  /** Context beyond this only tells twins apart, and is not needed to propose them. */
  private static final int SEED_CONTEXT = 192;

  private final FoldedText page;
  private final String text;
  private final Anchor anchor;
  private final Anchor near;
  private final WordEdges edges;
  private final FoldedRange range;
  private final List<Span> hints;
  private final Aligner aligner;
  private final Evidence evidence;
  private @Nullable SurvivingRuns runs;
  private int readingsWithRuns;

  CandidateFinder(FoldedText page, Search search, Anchor folded, WordEdges edges) {
    this(page, page.rangeOf(search.scope()), search.hints(), folded, edges);
  }

  CandidateFinder(
      FoldedText page, FoldedRange range, List<Span> hinted, Anchor folded, WordEdges edges) {
    this.page = page;
    this.range = range;
    this.edges = edges;
    anchor = folded;
    near = folded.withContext(Anchor.USUAL_CONTEXT);
    text = page.text();
    hints = hinted.subList(0, Math.min(MOST, hinted.size()));
    aligner = new Aligner(folded.quote(), text, range);
    evidence = new Evidence(page, folded);
  }

  /** Every place where all of the anchor is unchanged, in order; empty if there is none. */
  Optional<Stream<WeighedPlace>> unchanged() {
    int lead = anchor.prefix().length();
    IntUnaryOperator next =
        page.grams()
            .occurrences(
                anchor.whole(), Math.min(text.length(), range.end() + anchor.suffix().length()));
    int first = next.applyAsInt(Math.max(0, range.start() - lead));
    if (first < 0) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.iterate(first, at -> at >= 0, at -> next.applyAsInt(at + 1))
            .mapToObj(
                at ->
                    new WeighedPlace(
                        at + lead, at + lead + anchor.quote().length(), 1, Match.CERTAIN)));
  }

  /** The best places, in order, none overlapping another. */
  List<WeighedPlace> candidates() {
    List<WeighedPlace> places = new ArrayList<>();
    List<Alignment> seen = unchangedQuotes();
    for (Alignment unchanged : seen) {
      places.add(evidence.of(unchanged));
    }
    int length = anchor.quote().length();
    Alignment framed = framed();
    if (framed != null) {
      List<WeighedPlace> withFramed = new ArrayList<>(places);
      addReadings(framed, Anchor.USUAL_CONTEXT, withFramed);
      // No other place has the context, so none can be worth more than the quote alone.
      if (anyReaches(
          withFramed.subList(places.size(), withFramed.size()), evidence.ofScore(length))) {
        return WeighedPlace.strongest(withFramed);
      }
      readingsWithRuns = 0;
    }
    List<Integer> starts = likelyStarts();
    for (int start : starts) {
      addNear(start, seen, places);
    }
    // The index would not have missed a place that outdoes one with half of the anchor left.
    if ((starts.isEmpty() || length <= Aligner.SCAN_UP_TO)
        && !anyReaches(places, evidence.ofWhole() / 2)) {
      hints.forEach(hint -> addNear(page.indexOf(hint.start()), seen, places));
    }
    if (anchor.whole().length() <= SHORT && range.length() <= SMALL_RANGE) {
      places.addAll(scanned(length / 3));
    }
    return WeighedPlace.strongest(places);
  }

  /** The best places that a scan of the whole range finds, which misses nothing but is slow. */
  List<WeighedPlace> scanned(int maxErrors) {
    List<WeighedPlace> places = new ArrayList<>();
    for (Alignment found : aligner.scan(maxErrors, MOST / 2)) {
      addReadings(found, usualReach(found), places);
    }
    return WeighedPlace.strongest(places);
  }

  /**
   * What stands between prefix and suffix, if the page has each once and it starts and ends as the
   * quote does.
   */
  private @Nullable Alignment framed() {
    if (Math.min(anchor.prefix().length(), anchor.suffix().length()) < FRAME) {
      return null;
    }
    int before = page.grams().onlyPlace(Anchor.last(anchor.prefix(), FRAME));
    int end = before < 0 ? -1 : page.grams().onlyPlace(Anchor.first(anchor.suffix(), FRAME));
    int start = before + FRAME;
    if (range.start() <= start && start < end && end <= range.end()) {
      return aligner.between(start, end);
    }
    return null;
  }

  private void addNear(int start, List<Alignment> seen, List<WeighedPlace> places) {
    int length = anchor.quote().length();
    if (isNearAny(start, Math.max(8, length / 2), seen)) {
      return;
    }
    // A long quote's alignment is lost after a wide gap, but runs can be followed from any part.
    int maxErrors = length > LONG ? Integer.MAX_VALUE : (int) (length * MOST_ERRORS);
    Alignment found = aligner.near(start, 16 + Math.min(length / 2, 32 + length / 8), maxErrors);
    if (found != null && !isNearAny(found.start(), 0, seen)) {
      seen.add(found);
      addReadings(found, usualReach(found), places);
    }
  }

  /**
   * Adds a place as small edits explain it, and as whole phrases inserted and deleted do.
   *
   * @param reach how far beyond it those are looked for
   */
  private void addReadings(Alignment found, int reach, List<WeighedPlace> places) {
    if (!evidence.isTooUnlike(found)) {
      places.add(evidence.of(edges.snap(page, aligner, range, found)));
    }
    if (found.errors() == 0
        || readingsWithRuns++ >= MOST_WITH_RUNS
        || anyReaches(places, evidence.ofScore(SurvivingRuns.bestScore(near)))) {
      return;
    }
    if (runs == null) {
      int doublings = 32 - Integer.numberOfLeadingZeros(anchor.quote().length() / LONG);
      runs =
          new SurvivingRuns(
              near, (int) Math.round((RUN + doublings) / FoldedText.weight(anchor.quote())));
    }

    SurvivingRuns.Reading reading =
        runs.in(
            text,
            Math.max(range.start(), found.start() - reach),
            Math.min(range.end(), found.end() + reach));
    if (reading != null) {
      places.add(evidence.of(reading, narrowed(edges.round(page, range, reading))));
    }
  }

  /** Just the quote, if it is whole in there: an insertion beside it may start with its words. */
  private FoldedRange narrowed(FoldedRange place) {
    int at = text.substring(place.start(), place.end()).indexOf(anchor.quote());
    if (at < 0) {
      return place;
    }
    return new FoldedRange(place.start() + at, place.start() + at + anchor.quote().length());
  }

  /** The occurrences of the quote itself that are hinted at, or have most context left. */
  private List<Alignment> unchangedQuotes() {
    int length = anchor.quote().length();
    // Agreement, then the earlier place, in one number; the least of the best is kept first.
    long[] ranks = new long[MOST];
    IntUnaryOperator next = page.grams().occurrences(anchor.quote(), range.end());
    for (int at = next.applyAsInt(range.start()); at >= 0; at = next.applyAsInt(at + 1)) {
      long agreement =
          isHinted(at) ? Short.MAX_VALUE : ContextAgreement.unbroken(near, text, at, at + length);
      long rank = agreement << 32 | (Integer.MAX_VALUE - at);
      if (rank > ranks[0]) {
        ranks[0] = rank;
        Arrays.sort(ranks);
      }
    }
    List<Alignment> found = new ArrayList<>();
    for (long rank : ranks) {
      if (rank > 0) {
        int start = Integer.MAX_VALUE - (int) rank;
        found.add(new Alignment(start, start + length, 0));
      }
    }
    return found;
  }

  /** Where the quote would start, going by the index, and for a short one by its halves. */
  private List<Integer> likelyStarts() {
    Anchor seeds = anchor.withContext(SEED_CONTEXT);
    List<Integer> starts = new ArrayList<>();
    for (int start : page.grams().likelyStarts(seeds.whole(), range, MOST)) {
      starts.add(start + seeds.prefix().length());
    }
    String quote = anchor.quote();
    int half = quote.length() / 2;
    if (anchor.whole().length() <= SHORT && half * FoldedText.weight(quote) >= RUN + 1) {
      new Occurrences(text, quote.substring(0, half), range.end())
          .from(range.start())
          .limit(MOST)
          .forEach(starts::add);
      new Occurrences(text, quote.substring(half), range.end())
          .from(range.start())
          .limit(MOST)
          .forEach(at -> starts.add(at - half));
    }

    return starts;
  }

  /** Where few edits explain a place, little of the quote can lie beyond it. */
  private int usualReach(Alignment found) {
    return Math.min(anchor.quote().length(), 4 * found.errors()) + 2 * Anchor.USUAL_CONTEXT;
  }

  private static boolean anyReaches(List<WeighedPlace> places, double evidence) {
    for (WeighedPlace place : places) {
      if (place.evidence() >= evidence) {
        return true;
      }
    }
    return false;
  }

  private boolean isHinted(int index) {
    for (Span hint : hints) {
      if (hint.start() <= page.origin(index)
          && (index == 0 || page.origin(index - 1) < hint.start())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNearAny(int start, int distance, List<Alignment> others) {
    for (Alignment other : others) {
      if (Math.abs(other.start() - start) <= distance) {
        return true;
      }
    }
    return false;
  }
}
