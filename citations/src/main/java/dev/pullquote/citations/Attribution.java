package dev.pullquote.citations;

import dev.pullquote.api.Fidelity;
import dev.pullquote.core.Resolution;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a quotation was found.
 *
 * @param part null if no source has it
 * @param isMisattributed whether its marker names a source that lacks the words
 */
record Attribution(Resolution resolution, Document.@Nullable Part part, boolean isMisattributed) {
  boolean isAltered() {
    return resolution.fidelity().equals(Optional.of(Fidelity.ALTERED));
  }

  boolean isSound() {
    return part != null && !isAltered() && !isMisattributed;
  }
}
