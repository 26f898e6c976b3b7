package dev.pullquote.selectors.fragment.marks;

import dev.pullquote.text.words.Neighbours;
import dev.pullquote.text.words.Sketch;
import dev.pullquote.text.words.WordRange;
import dev.pullquote.text.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The places on a page that may be a mark's passage. Scores are those of {@link Aligner}. */
final class Places {
  /** Context counts as still there from about four words on. */
  private static final int SIDE = 200;

  /** How much of an edited passage must be left, with context on no side, on one and on both. */
  private static final double[] SHARES = {0.6, 0.45, 0.35};

  /**
   * Up to so much more must be left where the words are only characters, many of which any two
   * sentences share.
   */
  private static final double THIN_SHARE = 0.25;

  private static final int CANDIDATES = 3;

  /**
   * So many words at each end will do for a passage that has lost its middle, and one more if that
   * is rewritten.
   */
  private static final int END_WORDS = 2;

  /** What an alignment suggests, and on how many sides it has context. */
  record Suggestion(@Nullable Place place, int sides) {}

  private record Context(int sides, int score) {}

  private final Mark mark;
  private final Sketch sketch;
  private final Words words;
  private final Aligner page;

  /** The sketch is the mark's, or a part of that. */
  Places(Mark mark, Sketch sketch, Words words, Aligner page) {
    this.mark = mark;
    this.sketch = sketch;
    this.words = words;
    this.page = page;
  }

  /** Every place that has the very words. */
  List<Place> unchanged() {
    List<Integer> passage = sketch.passage();
    List<Place> places = new ArrayList<>();
    for (int first = 0, last = sketch.count(); last <= words.size(); first++, last++) {
      int agreeing = 0;
      while (agreeing < passage.size()
          && words.symbolAt(first + sketch.wordAt(agreeing)) == passage.get(agreeing)) {
        agreeing++;
      }
      if (agreeing == passage.size() && Mark.digestOf(words, first, last) == mark.digest()) {
        Context context = contextOf(first, last);
        places.add(
            new Place(
                first, last, page.weightOf(passage) + context.score(), 1, context.sides(), true));
      }
    }
    return places;
  }

  /**
   * Every place that has the passage's first and last words, by which a text directive would still
   * find it. Its middle is deleted or, between its old neighbours, rewritten.
   */
  List<Place> byEnds() {
    List<Integer> passage = sketch.passage();
    int kept = sketch.middle() > 0 ? Sketch.PASSAGE_WORDS / 2 : passage.size();
    List<Integer> head = passage.subList(0, kept);
    List<Integer> tail = reversed(passage.subList(passage.size() - kept, passage.size()));
    List<Place> places = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      int opening = run(head, first, 1);
      int furthest = Math.min(words.size(), first + 2 * sketch.count());
      for (int last = first + 2 * END_WORDS; opening >= END_WORDS && last <= furthest; last++) {
        int closing = run(tail, last - 1, -1);
        if (closing >= END_WORDS) {
          withEnds(first, last, opening, closing).ifPresent(places::add);
        }
      }
    }
    return places;
  }

  private Optional<Place> withEnds(int first, int last, int opening, int closing) {
    Context context = contextOf(first, last);
    int[] left =
        IntStream.range(first, last)
            .filter(at -> at < first + opening || at >= last - closing)
            .toArray();
    boolean isRewritten = context.sides() == 2 && Math.min(opening, closing) > END_WORDS;
    if (left.length < last - first && !isRewritten) {
      return Optional.empty();
    }
    int score = context.score() + Arrays.stream(left).map(this::worthAt).sum();
    double share = Math.min(1, left.length / (double) sketch.count());
    return Optional.of(new Place(first, last, score, share, context.sides(), false));
  }

  /** How many symbols agree in a row. */
  private int run(List<Integer> symbols, int from, int step) {
    int count = 0;
    while (count < symbols.size() && words.symbolAt(from + step * count) == symbols.get(count)) {
      count++;
    }
    return count;
  }

  /** How well the words around a place agree with the passage's old neighbours. */
  private Context contextOf(int first, int last) {
    int left = page.agreement(reversed(sketch.before()), first - 1, -1);
    int right = page.agreement(sketch.after(), last, 1);
    return new Context(sidesOf(left, right), left + right);
  }

  private static int sidesOf(int left, int right) {
    return (int) IntStream.of(left, right).filter(side -> side >= SIDE).count();
  }

  /** What the best few alignments suggest, best first. */
  List<Suggestion> suggestions() {
    return page.alignments(sketch, CANDIDATES).stream().map(this::suggestionOf).toList();
  }

  /** The passage that an alignment suggests, if enough of it is left. */
  private Suggestion suggestionOf(Aligner.Alignment alignment) {
    List<Aligner.Pair> pairs = alignment.pairs();
    int before = sketch.before().size();
    int after = before + sketch.passage().size();
    List<Aligner.Pair> left = pairs.stream().filter(pair -> pair.row() < before).toList();
    List<Aligner.Pair> right = pairs.stream().filter(pair -> pair.row() >= after).toList();
    List<Aligner.Pair> inside = pairs.subList(left.size(), pairs.size() - right.size());
    int sides = sidesOf(weightOf(left), weightOf(right));
    double share = weightOf(inside) / (double) page.weightOf(sketch.passage());
    double thinness = 1 - worthOf(inside) / (double) weightOf(inside);
    if (inside.isEmpty() || share < SHARES[sides] + THIN_SHARE * thinness) {
      return new Suggestion(null, sides);
    }
    Aligner.Pair head = inside.get(0);
    Aligner.Pair tail = inside.get(inside.size() - 1);
    int endOfLeft = left.isEmpty() ? 0 : left.get(left.size() - 1).at() + 1;
    int startOfRight = right.isEmpty() ? words.size() : right.get(0).at();
    int missingBefore = sketch.wordAt(head.row() - before);
    int missingAfter = sketch.count() - 1 - sketch.wordAt(tail.row() - before);
    Edges edges = new Edges(mark, words);
    int first = edges.widened(head.at(), -1, missingBefore, head.at() - endOfLeft);
    int last = edges.widened(tail.at() + 1, 1, missingAfter, startOfRight - tail.at() - 1);
    WordRange own = new Neighbours(mark.sketch(), words).without(new WordRange(first, last));
    int score = alignment.score() - weightOf(pairs) + worthOf(pairs);
    return new Suggestion(new Place(own.first(), own.last(), score, share, sides, false), sides);
  }

  private int weightOf(List<Aligner.Pair> pairs) {
    return pairs.stream().mapToInt(pair -> page.weightAt(pair.at())).sum();
  }

  private int worthOf(List<Aligner.Pair> pairs) {
    return pairs.stream().mapToInt(pair -> worthAt(pair.at())).sum();
  }

  /** What agreeing on one of the page's words is worth. */
  private int worthAt(int at) {
    return page.weightAt(at) * words.substanceOf(at) / 100;
  }

  private static List<Integer> reversed(List<Integer> symbols) {
    List<Integer> reversed = new ArrayList<>(symbols);
    Collections.reverse(reversed);
    return reversed;
  }
}
