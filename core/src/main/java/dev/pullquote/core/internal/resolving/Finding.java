package dev.pullquote.core.internal.resolving;

import dev.pullquote.api.Locator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param best the places that fit equally well, in page order
 * @param skipped the selectors that were not used
 * @param warning why the passage was not looked for, or null
 */
public record Finding(List<Candidate> best, List<Locator> skipped, @Nullable String warning) {
  /** Of a search that found nothing. */
  public static final Finding NONE = of(List.of());

  public Finding {
    best = List.copyOf(best);
    skipped = List.copyOf(skipped);
  }

  static Finding of(List<Candidate> best) {
    return new Finding(best, List.of(), null);
  }

  /** The place, if there is just one. */
  public Optional<Candidate> only() {
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }
}
