package dev.pullquote.citations;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Span;
import dev.pullquote.core.Citation;
import dev.pullquote.core.Link;
import dev.pullquote.core.Resolution;
import dev.pullquote.text.Folding;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One quotation of an answer, with its source, its verdict and its link. Immutable. */
public final class CheckedQuote {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}'’-]*+");

  /** In a script without spaces, about so many characters are a word. */
  private static final double CHARACTERS_PER_WORD = 2.5;

  private final Citation citation;
  private final Resolution resolution;
  private final Document.@Nullable Part part;
  private final boolean isMisattributed;

  CheckedQuote(
      Citation citation,
      Resolution resolution,
      Document.@Nullable Part part,
      boolean isMisattributed) {
    this.citation = citation;
    this.resolution = resolution;
    this.part = part;
    this.isMisattributed = isMisattributed;
  }

  /** The quoted words, as they are read. */
  public String quote() {
    return citation.quote();
  }

  /** Where they stand in the answer, in {@code char}s. */
  public Span span() {
    return citation.span();
  }

  /**
   * Whether and how faithfully a source has them. For excerpts, its page is those that were joined.
   */
  public Resolution resolution() {
    return resolution;
  }

  /** The source that has them; of joined excerpts, the one that they start in. */
  public Optional<CitedSource> source() {
    return Optional.ofNullable(part).map(Document.Part::source);
  }

  /**
   * A link to them, or to the first place if there are several. There is none without an http or
   * https address.
   */
  public Optional<String> link() {
    if (part == null) {
      return Optional.empty();
    } else if (part.source().page != null) {
      return resolution.pick(0).link().filter(Link::isAbsolute).map(Link::url);
    }
    return ExcerptLinks.link(
        part.source(), resolution.page().text(), resolution.candidates().get(0));
  }

  /** Whether the marker beside it, such as {@code [2]}, names a source that lacks the words. */
  public boolean isMisattributed() {
    return isMisattributed;
  }

  /** Whether one of its marks is missing, so that its extent is a guess. */
  public boolean isUnpaired() {
    return citation.isUnpaired();
  }

  /**
   * Whether it is altered, gone or misattributed. A phrase of one or two words that no source has
   * is not, since marks are also put around mere terms.
   */
  public boolean isFaulty() {
    return resolution
        .fidelity()
        .map(fidelity -> fidelity == Fidelity.ALTERED || isMisattributed)
        .orElse(!isPhrase());
  }

  /** What is wrong with it or doubtful, in a word or two; else the empty string. */
  public String problem() {
    if (resolution.fidelity().isEmpty()) {
      return isUnpaired() ? "unpaired mark" : "not found";
    } else if (resolution.fidelity().get() == Fidelity.ALTERED) {
      return "altered";
    }
    return isMisattributed ? "misattributed" : "";
  }

  Document.@Nullable Part part() {
    return part;
  }

  private boolean isPhrase() {
    return WORD.matcher(quote())
            .results()
            .mapToDouble(
                word ->
                    Math.max(
                        1,
                        word.group().codePoints().filter(Folding::isUnspaced).count()
                            / CHARACTERS_PER_WORD))
            .sum()
        <= 2;
  }
}
