package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.core.internal.annotations.NewPlace;
import dev.pullquote.text.Matchers;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings stored annotations up to date with a page. Immutable.
 *
 * <pre>{@code
 * Renewer renewer = new Renewer(pullquote, page);
 * String updated = Annotations.read(json).map(each -> renewer.renew(each).annotation()).write();
 * }</pre>
 *
 * <p>Each selector is renewed in the form that it has, so that the tool which wrote it still reads
 * it. If one cannot be, the record is left whole. When a passage's words change, those first
 * annotated stay in the record as {@code originalExact}. A change to a negation, a number or a sign
 * is left for review, since the comment may no longer fit.
 */
public final class Renewer {
  private final Pullquote pullquote;
  private final Page page;
  private final @Nullable String root;
  private final Predicate<Resolution> needsReview;

  /** Annotations whose source is not the page's {@linkplain Page#url address} are left alone. */
  public Renewer(Pullquote pullquote, Page page) {
    this(pullquote, page, null, Resolution::mayHaveChangedSense);
  }

  private Renewer(
      Pullquote pullquote, Page page, @Nullable String root, Predicate<Resolution> needsReview) {
    this.pullquote = pullquote;
    this.page = page;
    this.root = root;
    this.needsReview = needsReview;
  }

  /**
   * A copy that knows the element on which Annotator.js or web-highlighter was started. Their
   * records count from there, but do not name it.
   *
   * @param css a selector for it, or null if it is not known
   */
  public Renewer withRoot(@Nullable String css) {
    return new Renewer(pullquote, page, css, needsReview);
  }

  /**
   * A copy that renews only passages whose words are the same, and leaves the others for review.
   */
  public Renewer unchangedOnly() {
    return new Renewer(pullquote, page, root, found -> found.status() == Resolution.Status.CHANGED);
  }

  /**
   * A copy that renews every passage that is found, even if a negation, a number or a sign has
   * changed.
   */
  public Renewer acceptingChanges() {
    return new Renewer(pullquote, page, root, found -> false);
  }

  /** What becomes of one annotation. A bad record is a result too. */
  public Renewal renew(Annotation annotation) {
    return renew(pullquote.anchor(page, annotation));
  }

  /**
   * The same for each of a file's annotations, in order.
   *
   * @throws BadInputException if they are of several documents, and the page has no address by
   *     which to tell its own
   */
  public List<Renewal> renew(Annotations annotations) {
    List<Annotation> all = annotations.list();
    if (page.url().isEmpty()) {
      List<String> documents =
          Sources.documentsAmong(
              all.stream().flatMap(Renewer::sourcesOf).toList(),
              pullquote.configuration().tracking());
      if (documents.size() > 1) {
        throw new BadInputException(
            "the annotations are of several documents, such as "
                + documents.get(0)
                + " and "
                + documents.get(1)
                + ", and the page has no address; give its URL, as with --url");
      }
    }
    return all.stream().map(this::renew).toList();
  }

  private static Stream<String> sourcesOf(Annotation annotation) {
    try {
      return annotation.passages().stream()
          .flatMap(selectors -> sourceOf(annotation, selectors).stream());
    } catch (BadInputException reportedWithItsRecord) {
      return Stream.empty();
    }
  }

  private static Optional<String> sourceOf(Annotation annotation, List<Locator> selectors) {
    return selectors.stream().findFirst().flatMap(Locator::source).or(annotation::document);
  }

  private Renewal renew(Anchoring anchoring) {
    Annotation annotation = anchoring.annotation();
    if (anchoring.error().isPresent()) {
      return new Renewal(
          anchoring, annotation, Renewal.Outcome.LEFT, anchoring.error().get(), List.of());
    }
    List<List<Locator>> passages = annotation.passages();
    List<Optional<NewPlace>> places = new ArrayList<>();
    List<Renewal.Change> changes = new ArrayList<>();
    List<Resolution> own = new ArrayList<>();
    for (int i = 0; i < passages.size(); i++) {
      List<Locator> stored = passages.get(i);
      Resolution found = anchoring.results().get(i);
      boolean isOfThisPage = sourceOf(annotation, stored).filter(this::isElsewhere).isEmpty();
      places.add(isOfThisPage ? newPlaceOf(stored, found) : Optional.empty());
      if (isOfThisPage) {
        own.add(found);
        changeOf(stored, found).ifPresent(changes::add);
      }
    }
    if (own.isEmpty() && !passages.isEmpty()) {
      String reason = "it is of " + sourceOf(annotation, passages.get(0)).orElseThrow();
      return new Renewal(anchoring, annotation, Renewal.Outcome.OTHER_DOCUMENT, reason, List.of());
    }
    if (own.stream().anyMatch(needsReview)) {
      String reason =
          own.stream().anyMatch(Resolution::mayHaveChangedSense)
              ? "a negation, a number or a sign may have changed"
              : "its words have changed";
      return new Renewal(anchoring, annotation, Renewal.Outcome.REVIEW, reason, changes);
    }
    try {
      Annotation renewed = annotation.movedTo(places);
      if (!renewed.equals(annotation)) {
        return new Renewal(anchoring, renewed, Renewal.Outcome.RENEWED, "", changes);
      }
    } catch (NewPlace.NotRenewable e) {
      return new Renewal(
          anchoring, annotation, Renewal.Outcome.LEFT, String.valueOf(e.getMessage()), changes);
    }
    if (own.stream().anyMatch(found -> found.span().isEmpty())) {
      return new Renewal(
          anchoring, annotation, Renewal.Outcome.LEFT, "its passage is gone or ambiguous", changes);
    }
    return new Renewal(anchoring, annotation, Renewal.Outcome.CURRENT, "", changes);
  }

  private boolean isElsewhere(String source) {
    return !Sources.mayBe(source, page, pullquote.configuration().tracking());
  }

  private Optional<NewPlace> newPlaceOf(List<Locator> stored, Resolution found) {
    boolean isChanged = found.status() == Resolution.Status.CHANGED;
    Search search = Matchers.search(page, pullquote.plugins(Matcher.class), pullquote.limits());
    return found
        .span()
        .filter(span -> isChanged || hasMoved(stored, found, span, search))
        .map(
            span -> new NewPlace(search, span, isChanged, pullquote.plugins(Selector.class), root));
  }

  /** Positions and paths tell. Without any, the context of its words does. */
  private boolean hasMoved(List<Locator> stored, Resolution found, Span span, Search search) {
    List<Locator> understood =
        stored.stream().filter(selector -> !found.skipped().contains(selector)).toList();
    List<Locator> worded = understood.stream().filter(search::readsText).toList();
    // Without words, nothing shows that the place is the passage's.
    if (worded.isEmpty()) {
      return false;
    }
    List<Locator> others =
        understood.stream().filter(selector -> !worded.contains(selector)).toList();
    List<Locator> telling = others.isEmpty() ? worded : others;
    Span words = Spaces.trim(page.text(), span);
    return telling.stream()
        .anyMatch(
            selector -> search.find(selector).noneMatch(match -> match.span().contains(words)));
  }

  private Optional<Renewal.Change> changeOf(List<Locator> stored, Resolution found) {
    if (found.status() != Resolution.Status.CHANGED) {
      return Optional.empty();
    }
    Span span = found.span().orElseThrow();
    return NewPlace.quoteIn(stored)
        .map(
            quote ->
                new Renewal.Change(
                    Spaces.collapse(NewPlace.originalOf(quote)),
                    Spaces.collapse(quote.string("exact")),
                    Spaces.collapse(page.text(span)),
                    found.differences()));
  }
}
