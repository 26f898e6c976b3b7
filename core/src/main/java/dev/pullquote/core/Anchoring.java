package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where an annotation's passages are on a page. Immutable. */
public final class Anchoring {

  private final Annotation annotation;
  private final List<Resolution> results;
  private final @Nullable String error;

  Anchoring(Pullquote pullquote, Page page, Annotation annotation) {

    this.annotation = annotation;
    List<Resolution> found = List.of();
    String problem = null;
    try {
      found =
          annotation.passages().stream()
              .map(selectors -> pullquote.resolve(page, selectors))
              .toList();
    } catch (BadInputException e) {
      problem = annotation.name() + ": " + e.getMessage();
    }
    results = found;
    error = problem;
  }

  /** The annotation as it was given. */
  public Annotation annotation() {
    return annotation;
  }

  /** One for each of its {@linkplain Annotation#passages passages}; none if there is an error. */
  public List<Resolution> results() {
    return results;
  }

  /** What is wrong with the record, which this names by its id or its place. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  /** The passages that were found, each with the comment, and the id as {@code data-annotation}. */
  public List<Highlight> highlights() {
    return results.stream().flatMap(found -> found.span().stream()).map(this::highlight).toList();
  }

  /** A span as a highlight of this annotation, for a caller who has picked among candidates. */
  public Highlight highlight(Span span) {
    Highlight plain = Highlight.of(span).withComment(annotation.comment());
    return annotation.id().map(id -> plain.with("data-annotation", id)).orElse(plain);
  }
}
