package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Highlight;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an annotation's passages are on a page. Immutable. */
public final class Anchoring {
  private final Pullquote pullquote;
  private final Annotation annotation;
  private final List<Resolution> results;
  private final @Nullable String error;

  Anchoring(Pullquote pullquote, Page page, Annotation annotation) {
    this.pullquote = pullquote;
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

  /**
   * The annotation with fresh selectors for the passages that have moved or changed. All else stays
   * as it was: a passage that is gone, and selectors of unknown types too.
   */
  public Annotation updated() {
    List<List<Locator>> passages = results.isEmpty() ? List.of() : annotation.passages();
    List<Optional<List<Locator>>> fresh =
        IntStream.range(0, results.size())
            .mapToObj(i -> fresh(passages.get(i), results.get(i)))
            .toList();
    return fresh.stream().allMatch(Optional::isEmpty) ? annotation : annotation.withPassages(fresh);
  }

  private Optional<List<Locator>> fresh(List<Locator> stored, Resolution found) {
    return found
        .span()
        .filter(
            span -> found.status() == Resolution.Status.CHANGED || hasMoved(stored, found, span))
        .map(
            span ->
                Stream.concat(
                        pullquote.describe(found.page(), span).stream(), found.skipped().stream())
                    .toList());
  }

  /** Positions and paths tell. Without any, the context of its words does. */
  private boolean hasMoved(List<Locator> stored, Resolution found, Span span) {
    Page page = found.page();
    Search search = Search.of(page, pullquote.plugins(Matcher.class), pullquote.limits());
    Map<Boolean, List<Locator>> byWords =
        stored.stream()
            .filter(selector -> !found.skipped().contains(selector))
            .collect(Collectors.partitioningBy(search::readsText));
    List<Locator> worded = byWords.getOrDefault(true, List.of());
    List<Locator> others = byWords.getOrDefault(false, List.of());
    Span words = Spaces.trim(page.text(), span);
    // Without words, nothing shows that the place is the passage's.
    return !worded.isEmpty()
        && (others.isEmpty() ? worded : others)
            .stream()
                .anyMatch(
                    selector ->
                        search.find(selector).noneMatch(match -> match.span().contains(words)));
  }
}
