package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Deadline;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.api.Structure;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what a reader dragged over into the passage that they meant. */
final class Selections {
  private final Page.@Nullable View<List<Span>> scopes;
  private final Limits limits;

  Selections(@Nullable String scope, Limits limits) {
    this.limits = limits;
    scopes = scope == null ? null : new Page.View<>(page -> scopeSpans(page, scope, limits));
  }

  Optional<Span> normalize(Page page, Span selection) {
    requireInside(page, selection);
    Optional<Span> span = clip(page, selection);
    span.ifPresent(passage -> limits.check(Limit.QUOTE_LENGTH, passage.length(), "the selection"));
    return span;
  }

  /** The visible part of the selection in the first run of scopes that holds any. */
  Optional<Span> clip(Page page, Span selection) {
    List<Span> all = scopes == null ? List.of(page.whole()) : page.view(scopes);
    int found = Collections.binarySearch(all, selection, Comparator.comparingInt(Span::start));
    for (int i = found >= 0 ? found : Math.max(0, -found - 2);
        i < all.size() && all.get(i).start() < selection.end();
        i++) {
      Optional<Span> part =
          all.get(i).intersection(selection).flatMap(span -> visiblePart(page, span));
      if (part.isPresent()) {
        return part;
      }
    }
    return Optional.empty();
  }

  static void requireInside(Page page, Span span) {
    if (span.end() > page.text().length()) {
      throw new BadInputException(
          "the span ends at "
              + span.end()
              + ", past the end of the page's text at "
              + page.text().length());
    }
  }

  private static Optional<Span> visiblePart(Page page, Span span) {
    String text = page.text();
    int start = span.start();
    int end = span.end();
    while (start < end && (Spaces.is(text.charAt(start)) || !page.chunkAt(start).visible())) {
      start = Spaces.is(text.charAt(start)) ? start + 1 : page.chunkAt(start).end();
    }
    while (start < end && (Spaces.is(text.charAt(end - 1)) || !page.chunkAt(end - 1).visible())) {
      end = Spaces.is(text.charAt(end - 1)) ? end - 1 : page.chunkAt(end - 1).start();
    }
    if (start >= end) {
      return Optional.empty();
    }
    return Optional.of(
        new Span(
            splitsPair(text, start) ? start - 1 : start, splitsPair(text, end) ? end + 1 : end));
  }

  private static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
  }

  /** The outermost elements that match, in order, as one where nothing is seen between them. */
  private static List<Span> scopeSpans(Page page, String css, Limits limits) {
    if (page.structure().isEmpty()) {
      return List.of(page.whole());
    }
    Structure structure = page.structure().get();
    List<Span> spans = new ArrayList<>();
    for (Object element : structure.select(css, structure.root(), new Deadline(limits))) {
      structure
          .spanOf(element)
          .filter(
              span ->
                  !span.isEmpty()
                      && (spans.isEmpty() || span.start() >= spans.get(spans.size() - 1).end()))
          .ifPresent(span -> extend(page, spans, span));
    }
    return spans;
  }

  private static void extend(Page page, List<Span> spans, Span next) {
    int last = spans.size() - 1;
    if (last >= 0 && isNothingBetween(page, spans.get(last), next)) {
      spans.set(last, new Span(spans.get(last).start(), next.end()));
    } else {
      spans.add(next);
    }
  }

  private static boolean isNothingBetween(Page page, Span before, Span after) {
    Span gap = new Span(/* start= */ before.end(), /* end= */ after.start());
    return visiblePart(page, gap).isEmpty();
  }
}
