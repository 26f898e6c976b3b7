package dev.pullquote.selectors.fragment.internal.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a mark's passage among a page's words. Scores are those of {@link Aligner}. */
final class MarkSearch {
  // What a place must score beyond the luck that a page of its length gives.
  private static final int NEEDED_IF_UNIQUE = 80;
  private static final int NEEDED_AMONG_TWINS = 100;
  private static final int NEEDED_IF_EDITED = 180;

  /**
   * More is needed when the old neighbours are still together: the passage was probably deleted.
   */
  private static final int NEEDED_AFTER_DELETION = 80;

  /** What a matching digest adds, against a similar passage with a little more of the context. */
  private static final int UNCHANGED = 100;

  /** Context counts as still there from about four words on. */
  private static final int SIDE = 200;

  /** How much of an edited passage must be left, with context on no side, on one and on both. */
  private static final double[] SHARES = {0.6, 0.45, 0.35};

  /** How many new words a sentence may have gained at one end. */
  private static final int GAINED = 10;

  private static final int CANDIDATES = 3;

  /** A stretch of the words' text, and the share of the passage that is left in it. */
  record Found(int start, int end, boolean exact, double share) {}

  /** The words from first up to last. */
  private record Place(int first, int last, int score, boolean exact, double share) {}

  /** What an alignment suggests, and on how many sides it has context. */
  private record Suggestion(@Nullable Place place, int sides) {}

  private final Mark mark;
  private final Words words;
  private final Aligner page;

  MarkSearch(Mark mark, Words words) {
    this.mark = mark;
    this.words = words;
    page = new Aligner(words);
  }

  List<Found> best() {
    List<Suggestion> inContext = near(mark);
    boolean deleted =
        !inContext.isEmpty() && inContext.get(0).sides() == 2 && inContext.get(0).place() == null;
    int floor = Aligner.tenthsOfBits(words.size() + 1) + (deleted ? NEEDED_AFTER_DELETION : 0);

    List<Place> twins = unchanged();
    // On a page of a few words, all that a mark says may be less than is needed.
    int needed =
        Math.min(
            floor + (twins.size() > 1 ? NEEDED_AMONG_TWINS : NEEDED_IF_UNIQUE),
            page.weightOf(mark.symbols()));
    List<Place> same = twins.stream().filter(place -> place.score() >= needed).toList();
    List<Place> places = new ArrayList<>(same);
    places.addAll(accepted(inContext, floor, same));
    if (places.isEmpty()) {
      // The old neighbours outshine a passage that has moved away from them.
      places.addAll(accepted(near(mark.withoutContext()), floor, same));
    }
    ToIntFunction<Place> rank = place -> place.score() + (place.exact() ? UNCHANGED : 0);
    int most = places.stream().mapToInt(rank).max().orElse(0);
    return places.stream()
        .filter(place -> rank.applyAsInt(place) == most)
        .sorted(Comparator.comparingInt(Place::first))
        .map(this::withPunctuation)
        .toList();
  }

  private static List<Place> accepted(List<Suggestion> found, int floor, List<Place> same) {
    return found.stream()
        .flatMap(suggestion -> Stream.ofNullable(suggestion.place()))
        .filter(place -> place.score() >= floor + NEEDED_IF_EDITED)
        .filter(
            place ->
                same.stream()
                    .noneMatch(
                        other -> other.first() < place.last() && place.first() < other.last()))
        .toList();
  }

  /** Every place that has the very words. */
  private List<Place> unchanged() {
    List<Integer> passage = mark.passage();
    List<Integer> prefix = new ArrayList<>(mark.symbols().subList(0, mark.before()));
    Collections.reverse(prefix);
    List<Integer> suffix =
        mark.symbols().subList(mark.before() + passage.size(), mark.symbols().size());
    List<Place> places = new ArrayList<>();
    for (int first = 0, last = mark.count(); last <= words.size(); first++, last++) {
      int agreeing = 0;
      while (agreeing < passage.size()
          && page.symbols[first + mark.wordAt(agreeing)] == passage.get(agreeing)) {
        agreeing++;
      }
      if (agreeing == passage.size() && Mark.digestOf(words, first, last) == mark.digest()) {
        int context = page.agreement(prefix, first - 1, -1) + page.agreement(suffix, last, 1);
        places.add(new Place(first, last, page.weightOf(passage) + context, true, 1));
      }
    }
    return places;
  }

  private List<Suggestion> near(Mark sought) {
    return page.alignments(sought, CANDIDATES).stream()
        .map(alignment -> edited(sought, alignment))
        .toList();
  }

  /** The passage that an alignment suggests, if enough of it is left. */
  private Suggestion edited(Mark sought, Aligner.Alignment alignment) {
    List<Aligner.Pair> pairs = alignment.pairs();
    int after = sought.before() + sought.passage().size();
    List<Aligner.Pair> left = pairs.stream().filter(pair -> pair.row() < sought.before()).toList();
    List<Aligner.Pair> right = pairs.stream().filter(pair -> pair.row() >= after).toList();
    List<Aligner.Pair> inside = pairs.subList(left.size(), pairs.size() - right.size());
    ToIntFunction<List<Aligner.Pair>> worth =
        some -> page.weightOf(some.stream().map(pair -> sought.symbols().get(pair.row())).toList());
    int sides = (int) Stream.of(left, right).filter(side -> worth.applyAsInt(side) >= SIDE).count();
    int whole = page.weightOf(sought.passage());
    if (inside.isEmpty() || worth.applyAsInt(inside) < SHARES[sides] * whole) {
      return new Suggestion(null, sides);
    }

    Aligner.Pair head = inside.get(0);
    Aligner.Pair tail = inside.get(inside.size() - 1);
    int roomBefore = head.at() - (left.isEmpty() ? -1 : left.get(left.size() - 1).at()) - 1;
    int roomAfter = (right.isEmpty() ? words.size() : right.get(0).at()) - tail.at() - 1;
    int first = widened(head.at(), -1, sought.wordAt(head.row() - sought.before()), roomBefore);
    int last =
        widened(
            tail.at() + 1,
            1,
            sought.count() - 1 - sought.wordAt(tail.row() - sought.before()),
            roomAfter);
    double share =
        worth.applyAsInt(inside)
            / (double) whole
            * Math.min(1, sought.count() / (double) (last - first));
    return new Suggestion(new Place(first, last, alignment.score(), false, share), sides);
  }

  /**
   * Moves an edge outwards over what took the place of the passage's missing words, within the room
   * that the context leaves, but never into another sentence.
   */
  private int widened(int edge, int step, int missing, int room) {
    int reach = Math.min(room, missing + GAINED);
    int toBreak = 0;
    while (toBreak <= reach && !words.isBreak(edge + step * toBreak)) {
      toBreak++;
    }
    boolean atSentence = (step < 0 ? mark.start() : mark.end()).atSentence();
    return edge
        + step
            * (atSentence && toBreak <= reach
                ? toBreak
                : Math.min(reach, Math.min(toBreak, missing)));
  }

  private Found withPunctuation(Place place) {
    int before = place.first() > 0 ? words.ends[place.first() - 1] : 0;
    int after = place.last() < words.size() ? words.starts[place.last()] : words.text.length();
    return new Found(
        overPunctuation(
            words.starts[place.first()], before, mark.start().punctuation(), place.exact()),
        overPunctuation(
            words.ends[place.last() - 1], after, mark.end().punctuation(), place.exact()),
        place.exact() && !mark.changed(),
        place.share());
  }

  /** Moves an offset outwards over so many characters of punctuation, up to the next word. */
  private int overPunctuation(int from, int limit, int count, boolean overSpaces) {
    int reached = from;
    for (int at = from, left = count; left > 0 && at != limit; ) {
      int c = limit < from ? words.text.codePointBefore(at) : words.text.codePointAt(at);
      if (Words.isBlank(c) && c != Words.SEAM && !overSpaces) {
        break;
      }
      at += Integer.signum(limit - from) * Character.charCount(c);
      if (!Words.isBlank(c)) {
        reached = at;
        left--;
      }
    }
    return reached;
  }
}
