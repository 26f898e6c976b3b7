package dev.pullquote.selectors.quote.internal.stored;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.align.ContextAgreement;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.selectors.quote.internal.index.FoldedRange;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a whole sentence that someone has rewritten. Its words may be in another order, so they are
 * compared as a set; and the fewer are left, the more the sentences on both sides must vouch for
 * it.
 */
final class RewrittenSentences {
  private static final Pattern STOP =
      Pattern.compile("[.!?][\"'”’)\\]]*+(?=\\s++[^\\p{Ll}\\s]|\\s*+\\z)");
  private static final Pattern STARTS_SENTENCE = Pattern.compile("[\"“‘(]?+\\p{javaUpperCase}");
  private static final Pattern ENDS_LINE = Pattern.compile("\\n[^\\S\\n]*+\\z");
  private static final Pattern ENDS_SENTENCE = Pattern.compile("[.!?][\"'”’)\\]]*+\\s*+\\z");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");

  /** Where each sentence starts, and the text's end. */
  private static final Page.View<int[]> STARTS = new Page.View<>(RewrittenSentences::starts);

  /** The share of words needed when neither, one or both of the neighbours are still there. */
  private static final double[] LEAST_SHARED = {0.55, 0.36, 0.2};

  private static final int LEAST_WORDS = 6;
  private static final int LONGEST = 600;

  /** Words are the same if so many of their first letters are. Shorter ones say little. */
  private static final int STEM = 5;

  private static final double SHORT_WORD = 0.3;

  /** So much agreeing context is a neighbour that is still there. */
  private static final int HELD = 12;

  /** How many sentences from a likely place are looked at. */
  private static final int NEARBY = 2;

  /**
   * A sentence with this share of an old neighbour's own words, of a few at least, has grown from
   * that.
   */
  private static final double NEIGHBOURS_SHARE = 0.6;

  private static final int LEAST_NEIGHBOUR_WORDS = 3;

  private final Search search;
  private final Page page;
  private final FoldedText folded;
  private final Anchor context;
  private final Set<String> stems;
  private final List<Set<String>> neighbours;

  private RewrittenSentences(Search search, Anchor raw, Anchor foldedAnchor, Set<String> stems) {
    this.search = search;
    this.stems = stems;
    neighbours =
        Stream.of(raw.prefix(), raw.suffix())
            .map(
                text ->
                    stems(text).stream()
                        .filter(stem -> stem.length() >= STEM - 1 && !stems.contains(stem))
                        .collect(Collectors.toSet()))
            .filter(own -> own.size() >= LEAST_NEIGHBOUR_WORDS)
            .toList();
    page = search.page();
    folded = page.view(FoldedText.ALL);
    context = foldedAnchor.withContext(Anchor.USUAL_CONTEXT);
  }

  /** Empty unless the anchor is one whole sentence of some length. */
  static Optional<RewrittenSentences> of(Search search, Anchor raw, Anchor folded) {
    String quote = raw.quote().strip();
    if (quote.length() > LONGEST
        || !STARTS_SENTENCE.matcher(quote).lookingAt()
        || !ENDS_SENTENCE.matcher(quote).find()
        || !(raw.prefix().isBlank()
            || ENDS_LINE.matcher(raw.prefix()).find()
            || ENDS_SENTENCE.matcher(raw.prefix()).find())
        || STOP.matcher(quote).results().count() > 1) {
      return Optional.empty();
    }
    Set<String> stems = stems(quote);
    if (stems.size() < LEAST_WORDS) {
      return Optional.empty();
    }
    return Optional.of(new RewrittenSentences(search, raw, folded, stems));
  }

  /** The sentence that is most likely the anchor's, if any is likely enough. */
  Optional<Match> best() {
    int[] starts = page.view(STARTS);
    Set<Integer> nearby = new TreeSet<>();
    for (String part : List.of(context.prefix(), context.quote(), context.suffix())) {
      for (int start : folded.grams().likelyStarts(part, folded.rangeOf(search.scope()), 2)) {
        int sentence =
            sentenceAt(
                starts,
                folded.origin(
                    Math.max(0, Math.min(folded.text().length() - 1, start + part.length() / 2))));
        IntStream.rangeClosed(
                Math.max(0, sentence - NEARBY), Math.min(starts.length - 2, sentence + NEARBY))
            .forEach(nearby::add);
      }
    }
    return nearby.stream()
        .flatMap(
            i -> weighed(Spaces.trim(page.text(), new Span(starts[i], starts[i + 1]))).stream())
        .max(Comparator.comparingDouble(Match::evidence));
  }

  /**
   * The sentence around what is left of the anchor's characters, if that is likely enough itself.
   */
  Optional<Span> around(Span remnant) {
    int[] starts = page.view(STARTS);
    int first = sentenceAt(starts, remnant.start());
    if (first != sentenceAt(starts, remnant.end() - 1)) {
      return Optional.empty();
    }
    return weighed(Spaces.trim(page.text(), new Span(starts[first], starts[first + 1])))
        .map(Match::span);
  }

  private Optional<Match> weighed(Span sentence) {
    if (sentence.isEmpty() || sentence.length() > LONGEST || !search.scope().contains(sentence)) {
      return Optional.empty();
    }
    FoldedRange range = folded.rangeOf(sentence);
    String text = folded.text();
    // An old neighbour is on the same subject, and moves into a deleted sentence's place.
    if (ContextAgreement.after(context.suffix(), text, range.start()) >= 2 * HELD
        || ContextAgreement.before(context.prefix(), text, range.end()) >= 2 * HELD) {
      return Optional.empty();
    }
    // What has changed sides with a neighbour was there before, and only looks alike.
    if (isIn(Anchor.first(context.suffix(), HELD), range.start() - LONGEST, range.start())
        || isIn(Anchor.last(context.prefix(), HELD), range.end(), range.end() + LONGEST)) {
      return Optional.empty();
    }
    boolean heldBefore =
        context.prefix().isEmpty()
            ? range.start() == 0
            : ContextAgreement.before(context.prefix(), text, range.start()) >= HELD;
    boolean heldAfter =
        context.suffix().isEmpty()
            ? range.end() == text.length()
            : ContextAgreement.after(context.suffix(), text, range.end()) >= HELD;
    int held = (heldBefore ? 1 : 0) + (heldAfter ? 1 : 0);
    Set<String> others = stems(page.text(sentence));
    double shared =
        2
            * weight(stems.stream().filter(others::contains))
            / (weight(stems.stream()) + weight(others.stream()));
    double margin = shared - LEAST_SHARED[held];
    boolean isNeighbour =
        neighbours.stream()
            .anyMatch(
                own ->
                    own.stream().filter(others::contains).count() >= own.size() * NEIGHBOURS_SHARE);
    if (margin < 0 || isNeighbour) {
      return Optional.empty();
    }
    return Optional.of(
        Sameness.match(sentence, false, shared).withEvidence(Match.SUFFICIENT * (1 + margin)));
  }

  private boolean isIn(String piece, int from, int to) {
    return piece.length() == HELD
        && folded.grams().onlyPlace(piece) >= Math.max(0, from)
        && folded.grams().onlyPlace(piece) < to;
  }

  private static double weight(Stream<String> words) {
    return words.mapToDouble(stem -> stem.length() < STEM - 1 ? SHORT_WORD : 1).sum();
  }

  private static Set<String> stems(String text) {
    return WORD.matcher(Folding.fold(text))
        .results()
        .map(word -> Anchor.first(word.group(), STEM))
        .collect(Collectors.toSet());
  }

  private static int sentenceAt(int[] starts, int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return Math.min(starts.length - 2, found >= 0 ? found : -found - 2);
  }

  private static int[] starts(Page page) {
    IntStream.Builder starts = IntStream.builder().add(0).add(page.text().length());
    STOP.matcher(page.text()).results().forEach(stop -> starts.add(stop.end()));
    int block = -1;
    for (Chunk chunk : page.chunks()) {
      if (chunk.block() != block) {
        starts.add(chunk.start());
        block = chunk.block();
      }
    }
    return starts.build().sorted().distinct().toArray();
  }
}
