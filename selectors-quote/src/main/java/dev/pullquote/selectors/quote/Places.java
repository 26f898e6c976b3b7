package dev.pullquote.selectors.quote;

import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.api.internal.Occurrences;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes the places where a folded anchor may now be, and has {@link Evidence} weigh each. */
final class Places {
  /** The places of each kind that are looked at closely. */
  private static final int MOST = 8;

  /** An anchor this short may leave the index nothing to find after one edit. */
  private static final int SCAN_UP_TO = 20;

  /** With more edits a character than this, a place is as far from the quote as any text is. */
  private static final double MOST_ERRORS = 0.7;

  /** The shortest run that counts as surviving, in letters. */
  private static final int RUN = 4;

  private final FoldedText page;
  private final String text;
  private final Anchor anchor;
  private final WordEdges edges;
  private final Span range;
  private final List<Integer> hints = new ArrayList<>();
  private final Aligner aligner;
  private final Evidence evidence;
  private @Nullable Runs runs;

  Places(FoldedText page, Search search, Anchor folded, WordEdges edges) {
    this(page, page.rangeOf(search.scope()), search.hints(), folded, edges);
  }

  Places(FoldedText page, Span range, List<Span> hinted, Anchor folded, WordEdges edges) {
    this.page = page;
    this.edges = edges;
    anchor = folded;
    text = page.text();
    this.range = range;
    for (Span hint : hinted.subList(0, Math.min(MOST, hinted.size()))) {
      hints.add(page.indexOf(hint.start()));
    }
    aligner = new Aligner(folded.quote(), text, range);
    evidence = new Evidence(page, folded);
  }

  /** Every place where all of the anchor is unchanged, or else the best of the others; in order. */
  Stream<Place> find() {
    int lead = anchor.prefix().length();
    Occurrences whole =
        new Occurrences(
            text, anchor.whole(), Math.min(text.length(), range.end() + anchor.suffix().length()));
    int from = Math.max(0, range.start() - lead);
    if (whole.next(from) >= 0) {
      return whole
          .from(from)
          .mapToObj(
              at -> new Place(at + lead, at + lead + anchor.quote().length(), 1, Match.CERTAIN));
    }
    return candidates().stream();
  }

  /** The best places, in order, none overlapping another. */
  List<Place> candidates() {
    List<Place> places = new ArrayList<>();
    Set<Alignment> seen = new HashSet<>();
    for (Alignment unchanged : unchangedQuotes()) {
      seen.add(unchanged);
      places.add(evidence.of(unchanged));
    }
    int length = anchor.quote().length();
    for (int start : likelyStarts()) {
      Alignment near = aligner.near(start, 12 + length / 2);
      if (near != null && near.errors() <= length * MOST_ERRORS && seen.add(near)) {
        addReadings(near, places);
      }
    }
    if (anchor.whole().length() <= SCAN_UP_TO) {
      places.addAll(scanned(length / 3));
    }
    return Place.strongest(places);
  }

  /** The best places that a scan of the whole range finds, which misses nothing but is slow. */
  List<Place> scanned(int maxErrors) {
    List<Place> places = new ArrayList<>();
    for (Alignment found : aligner.scan(maxErrors, MOST / 2)) {
      addReadings(found, places);
    }
    return Place.strongest(places);
  }

  /** Adds a place as small edits explain it, and as whole phrases inserted and deleted do. */
  private void addReadings(Alignment found, List<Place> places) {
    places.add(evidence.of(edges.snap(page, aligner, range, found)));
    if (found.errors() == 0) {
      return;
    }
    if (runs == null) {
      runs = new Runs(anchor, (int) Math.round(RUN / Texts.weight(anchor.quote())));
    }
    int reach = anchor.quote().length() + Context.USUAL;
    int from = Math.max(range.start(), found.start() - anchor.prefix().length() - reach);
    int to = Math.min(range.end(), found.end() + anchor.suffix().length() + reach);
    Runs.Reading reading = runs.in(text, from, to);
    if (reading != null) {
      places.add(evidence.of(reading, edges.round(page, range, reading)));
    }
  }

  /** The occurrences of the quote itself that are hinted at, or have most context left. */
  private List<Alignment> unchangedQuotes() {
    String quote = anchor.quote();
    var best = new java.util.PriorityQueue<Long>();
    Occurrences occurrences = new Occurrences(text, quote, range.end());
    // Ranking needs only the nearest context, and stays quick where the text repeats itself.
    Anchor near =
        new Anchor(
            Texts.last(anchor.prefix(), Context.USUAL),
            quote,
            Texts.first(anchor.suffix(), Context.USUAL));
    for (int at = occurrences.next(range.start()); at >= 0; at = occurrences.next(at + 1)) {
      long agreement =
          hints.contains(at)
              ? Short.MAX_VALUE
              : Agreement.unbroken(near, text, at, at + quote.length());
      long rank = agreement << 32 | (Integer.MAX_VALUE - at);
      if (best.size() < MOST || rank > best.element()) {
        best.add(rank);
        if (best.size() > MOST) {
          best.remove();
        }
      }
    }
    List<Alignment> found = new ArrayList<>();
    for (long rank : best) {
      int start = Integer.MAX_VALUE - (int) rank;
      found.add(new Alignment(start, start + quote.length(), 0));
    }
    return found;
  }

  /** Where the quote would start, going by the hints and by the index. */
  private List<Integer> likelyStarts() {
    List<Integer> starts = new ArrayList<>(hints);
    for (int start : page.grams().likelyStarts(anchor.whole(), range, MOST)) {
      starts.add(start + anchor.prefix().length());
    }
    return starts;
  }
}
