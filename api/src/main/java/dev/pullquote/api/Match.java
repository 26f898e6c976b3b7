package dev.pullquote.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A place where a locator matches, and how well.
 *
 * <p>A matcher only says where it found a locator's words. The facade then judges whether that is
 * evidence enough, from their length and their context. A matcher that knows better can state
 * {@linkplain #withEvidence its own}, or that it is {@linkplain #certain certain}.
 */
public final class Match {
  /** The evidence that is enough by default. */
  public static final double SUFFICIENT = 24;

  /** The evidence of a match that leaves no doubt, as that of an id does. */
  public static final double CERTAIN = 1e9;

  private final Span span;
  private final boolean exact;
  private final double similarity;
  private double evidence = Double.POSITIVE_INFINITY;
  private @Nullable Object node;
  private @Nullable Fidelity fidelity;
  private boolean endsOnly;
  private List<Difference> differences = List.of();

  private Match(Span span, boolean exact, double similarity) {
    this.span = span;
    this.exact = exact;
    this.similarity = similarity;
  }

  /** The fields are set only here, on a copy that nobody else has yet. */
  private Match copy(Consumer<Match> change) {
    Match copy = new Match(span, exact, similarity);
    copy.evidence = evidence;
    copy.node = node;
    copy.fidelity = fidelity;
    copy.endsOnly = endsOnly;
    copy.differences = differences;
    change.accept(copy);
    return copy;
  }

  /** A match on the text that the locator says. */
  public static Match exact(Span span) {
    return new Match(span, true, 1);
  }

  /** A match on text that differs; similarity runs from 0 (nothing alike) to 1. */
  public static Match changed(Span span, double similarity) {
    if (!(similarity >= 0 && similarity <= 1)) {
      throw new IllegalArgumentException("similarity must be from 0 to 1: " + similarity);
    }
    return new Match(span, false, similarity);
  }

  /**
   * A copy with the matcher's own count of the characters of quote and context that agree beyond
   * chance. Of two matches, the one with clearly more wins.
   */
  public Match withEvidence(double evidence) {
    return copy(copy -> copy.evidence = evidence);
  }

  /** A copy that is the passage, however short, and wherever it stands. */
  public Match certain() {
    return withEvidence(CERTAIN);
  }

  /** A copy that stands for a node, from which refining paths and CSS selectors start. */
  public Match withNode(Object node) {
    return copy(copy -> copy.node = node);
  }

  /** A copy that says how the locator's words differ from the page's, in page order. */
  public Match withDifferences(List<Difference> differences) {
    return copy(copy -> copy.differences = List.copyOf(differences));
  }

  /** The same for typed words, with the verdict on them. */
  public Match withVerdict(Fidelity fidelity, List<Difference> differences) {
    return withDifferences(differences).copy(copy -> copy.fidelity = fidelity);
  }

  /** A copy for a locator that gave the passage's first and last words, and nothing between. */
  public Match withEndsOnly() {
    return copy(copy -> copy.endsOnly = true);
  }

  /** A match on a span that rests on this match and another, and is as weak as the weaker. */
  public Match and(Match other, Span span) {
    return new Match(span, exact && other.exact, Math.min(similarity, other.similarity))
        .withEvidence(Math.min(evidence, other.evidence));
  }

  /** Where it is. It is empty for a point, as the ends of a range are. */
  public Span span() {
    return span;
  }

  /** Whether the text is what the locator says, white space aside. */
  public boolean isExact() {
    return exact;
  }

  /** How much of the text is alike, from 0 to 1. */
  public double similarity() {
    return similarity;
  }

  /** What the matcher stated; infinite if it left that to the facade. */
  public double evidence() {
    return evidence;
  }

  /** The verdict on typed words, if the matcher gave one. */
  public Optional<Fidelity> fidelity() {
    return Optional.ofNullable(fidelity);
  }

  /** Where the locator's words differ from the page's, if the matcher said. */
  public List<Difference> differences() {
    return differences;
  }

  /** Whether the words between the ends went unchecked. */
  public boolean isEndsOnly() {
    return endsOnly;
  }

  /** The node matched, if the locator names one. */
  public Optional<Object> node() {
    return Optional.ofNullable(node);
  }

  @Override
  public String toString() {
    return span + (exact ? " exact" : " changed") + ", evidence " + evidence;
  }
}
