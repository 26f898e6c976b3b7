package dev.pullquote.citations;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Span;
import dev.pullquote.core.Link;
import dev.pullquote.core.Resolution;
import dev.pullquote.text.Spaces;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One quotation of an answer, with its source, its verdict and its link. Immutable. */
public final class CheckedQuote {
  private final String quote;
  private final Span span;
  private final boolean isUnpaired;
  private final Attribution found;
  private final Severity severity;

  CheckedQuote(String quote, Span span, boolean isUnpaired, Attribution found, Severity severity) {
    this.quote = quote;
    this.span = span;
    this.isUnpaired = isUnpaired;
    this.found = found;
    this.severity = severity;
  }

  /** The quoted words, as they are read. */
  public String quote() {
    return quote;
  }

  /** Where they stand in the answer, in {@code char}s. */
  public Span span() {
    return span;
  }

  /**
   * Whether and how faithfully a source has them. For excerpts, its page is those that were joined.
   */
  public Resolution resolution() {
    return found.resolution();
  }

  /** The source that has them; of joined excerpts, the one that they start in. */
  public Optional<CitedSource> source() {
    return Optional.ofNullable(found.part()).map(Document.Part::source);
  }

  /**
   * A link to them, or to the first place if there are several. There is none without an http or
   * https address.
   */
  public Optional<String> link() {
    return source()
        .flatMap(
            source ->
                source.page != null
                    ? resolution().pick(0).link().filter(Link::isAbsolute).map(Link::url)
                    : ExcerptLinks.link(
                        source, resolution().page(), resolution().candidates().get(0)));
  }

  /** Whether the marker beside it, such as {@code [2]}, names a source that lacks the words. */
  public boolean isMisattributed() {
    return found.isMisattributed();
  }

  /** Whether one of its quotation marks is missing, so that its extent is a guess. */
  public boolean isUnpaired() {
    return isUnpaired;
  }

  /** How much is wrong with it. */
  public Severity severity() {
    return severity;
  }

  /** Whether its severity is {@link Severity#FAULT}. */
  public boolean isFaulty() {
    return severity == Severity.FAULT;
  }

  /** What is wrong with it or doubtful, in a word or two; else the empty string. */
  public String problem() {
    if (resolution().fidelity().isEmpty()) {
      return isUnpaired ? "unpaired mark" : "not found";
    }
    if (found.isAltered()) {
      return "altered";
    }
    return isMisattributed() ? "misattributed" : "";
  }

  /** The same in full, such as "7:15, where the source has 6:15". */
  public String explanation() {
    if (found.part() == null) {
      return isUnpaired ? "a quotation mark is missing" : "no source has these words";
    }
    if (!found.isAltered()) {
      return isMisattributed()
          ? "these words are not in the source that is named, but in " + found.part().source().id()
          : "";
    }
    return resolution().differences().stream()
        .map(CheckedQuote::explain)
        .collect(Collectors.joining("; "));
  }

  private static String explain(Difference difference) {
    if (difference.quote().isEmpty()) {
      return difference.source().isEmpty()
          ? "it joins words that are apart in the source"
          : "it leaves out " + difference.source();
    }
    return difference.quote()
        + (difference.source().isEmpty()
            ? ", which the source lacks"
            : ", where the source has " + difference.source());
  }

  /** The source's own words, if these are altered. */
  public Optional<String> correction() {
    return found.isAltered() ? resolution().pick(0).text().map(Spaces::collapse) : Optional.empty();
  }

  Document.@Nullable Part part() {
    return found.part();
  }
}
