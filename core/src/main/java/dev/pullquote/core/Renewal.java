package dev.pullquote.core;

import dev.pullquote.api.Difference;
import java.util.List;

/**
 * What a {@link Renewer} made of one annotation.
 *
 * @param anchoring where the passages of the one that was given are
 * @param annotation the one to store; unless it is {@link Outcome#RENEWED}, the one that was given
 * @param outcome what was done
 * @param reason why it was left as it is; the empty string if it is current or renewed
 * @param changes its passages whose words have changed, whether or not they were renewed
 */
public record Renewal(
    Anchoring anchoring,
    Annotation annotation,
    Outcome outcome,
    String reason,
    List<Change> changes) {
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

  /** Keeps a copy of the changes. */
  public Renewal {
    changes = List.copyOf(changes);
  }
}
