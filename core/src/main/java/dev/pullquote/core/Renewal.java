package dev.pullquote.core;

import dev.pullquote.api.Difference;
import java.util.List;

/** What a {@link Renewer} made of one annotation. Immutable. */
public final class Renewal {
  /** More may be added. */
  public enum Outcome {
    /** It needed nothing. */
    CURRENT,
    /** It has fresh selectors. */
    RENEWED,
    /** Its words have changed in a way that a person should look at. */
    REVIEW,
    /** Its source is another document. */
    OTHER_DOCUMENT,
    /** Its passage was not found, or a selector of it could not be renewed in its own form. */
    LEFT
  }

  /**
   * A passage whose words have changed.
   *
   * @param original the words that were first annotated
   * @param was those that the record had until now
   * @param now those that the page has
   * @param differences between the last two; each one's quote is of the old words
   */
  public record Change(String original, String was, String now, List<Difference> differences) {}

  private final Anchoring anchoring;
  private final Annotation annotation;
  private final Outcome outcome;
  private final String reason;
  private final List<Change> changes;

  Renewal(
      Anchoring anchoring,
      Annotation annotation,
      Outcome outcome,
      String reason,
      List<Change> changes) {
    this.anchoring = anchoring;
    this.annotation = annotation;
    this.outcome = outcome;
    this.reason = reason;
    this.changes = List.copyOf(changes);
  }

  /**
   * The annotation to store. Unless it is {@link Outcome#RENEWED}, it is the one that was given.
   */
  public Annotation annotation() {
    return annotation;
  }

  /** Where the passages of the one that was given are. */
  public Anchoring anchoring() {
    return anchoring;
  }

  /** What was done. */
  public Outcome outcome() {
    return outcome;
  }

  /** Why it was left as it is; the empty string if it is current or renewed. */
  public String reason() {
    return reason;
  }

  /** Its passages whose words have changed, whether or not they were renewed. */
  public List<Change> changes() {
    return changes;
  }
}
