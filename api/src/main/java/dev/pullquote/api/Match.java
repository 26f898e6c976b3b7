package dev.pullquote.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place where a locator matches, and how well.
 *
 * <p>Evidence counts the characters of quote and context that agree beyond chance. By default about
 * {@value #SUFFICIENT} are needed, and of two matches the one with clearly more wins.
 */
public final class Match {
  /** The evidence that is enough by default. */
  public static final double SUFFICIENT = 24;

  /** The evidence of a match that agrees with everything that its locator says. */
  public static final double CERTAIN = 1e9;

  private final Span span;
  private final boolean exact;
  private final double similarity;
  private final double evidence;
  private final @Nullable Object node;
  private final @Nullable Fidelity fidelity;
  private final boolean endsOnly;
  private final List<Difference> differences;

  private Match(
      Span span, boolean exact, double similarity, double evidence, @Nullable Object node) {
    this(span, exact, similarity, evidence, node, null, List.of(), false);
  }

  private Match(
      Span span,
      boolean exact,
      double similarity,
      double evidence,
      @Nullable Object node,
      @Nullable Fidelity fidelity,
      List<Difference> differences,
      boolean endsOnly) {
    this.endsOnly = endsOnly;
    this.fidelity = fidelity;
    this.differences = differences;
    this.span = span;
    this.exact = exact;
    this.similarity = similarity;
    this.evidence = evidence;
    this.node = node;
  }

  /** An exact and certain match. */
  public static Match exact(Span span) {
    return new Match(span, true, 1, CERTAIN, null);
  }

  /** A certain match on text that differs; similarity runs from 0 (nothing alike) to 1. */
  public static Match changed(Span span, double similarity) {
    if (!(similarity >= 0 && similarity <= 1)) {
      throw new IllegalArgumentException("similarity must be from 0 to 1: " + similarity);
    }
    return new Match(span, false, similarity, CERTAIN, null);
  }

  /** A copy with this much evidence. */
  public Match withEvidence(double evidence) {
    return new Match(span, exact, similarity, evidence, node, fidelity, differences, endsOnly);
  }

  /** A copy that stands for a node, from which refining paths and CSS selectors start. */
  public Match withNode(Object node) {
    return new Match(span, exact, similarity, evidence, node, fidelity, differences, endsOnly);
  }

  /** A copy that says how typed words differ from the page's, in page order. */
  public Match withVerdict(Fidelity fidelity, List<Difference> differences) {
    return new Match(
        span, exact, similarity, evidence, node, fidelity, List.copyOf(differences), endsOnly);
  }

  /** A copy that says how the stored words differ from the page's, in page order. */
  public Match withDifferences(List<Difference> differences) {
    return new Match(
        span, exact, similarity, evidence, node, fidelity, List.copyOf(differences), endsOnly);
  }

  /** A copy for a locator that gave the passage's first and last words, and nothing between. */
  public Match withEndsOnly() {
    return new Match(span, exact, similarity, evidence, node, fidelity, differences, true);
  }

  /** A match on a span that rests on this match and another, and is as weak as the weaker. */
  public Match and(Match other, Span span) {
    return new Match(
        span,
        exact && other.exact,
        Math.min(similarity, other.similarity),
        Math.min(evidence, other.evidence),
        null);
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

  /** The characters that agree beyond chance. */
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
