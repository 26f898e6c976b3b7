package dev.pullquote.cli.internal.check;

import dev.pullquote.selectors.fragment.TextDirective;
import org.jspecify.annotations.Nullable;

/**
 * What became of a link.
 *
 * @param mend what would make it land, or null
 * @param words what the page says now, if the passage was found again
 * @param movedTo the page that has the passage now, if that is another; else the empty string
 */
record Outcome(
    TextLink link,
    Status status,
    String reason,
    TextLink.@Nullable Mend mend,
    String words,
    String movedTo,
    boolean isFixed) {
  enum Status {
    OK,
    FIXED,
    CHANGED,
    MOVED,
    GONE,
    AMBIGUOUS,
    UNREACHABLE,
    MALFORMED,
    UNCHECKED,
    EXCLUDED;

    boolean isFault() {
      return this != OK && this != FIXED && this != UNCHECKED && this != EXCLUDED;
    }
  }

  static Outcome of(TextLink link, Status status, String reason) {
    return new Outcome(link, status, reason, null, "", "", false);
  }

  /** Once its file has been written. */
  Outcome fixed() {
    return new Outcome(link, status, reason, mend, words, movedTo, mend != null);
  }

  /** As it is counted. */
  Status shown() {
    return isFixed ? Status.FIXED : status;
  }

  /** The words that the link asks for; the empty string if it has only a mark. */
  String oldWords() {
    return TextDirective.parse(link.directive()).stream()
        .map(terms -> terms.start() + (terms.end().isEmpty() ? "" : " … " + terms.end()))
        .findFirst()
        .orElse(link.directive());
  }
}
