package dev.pullquote.selectors.fragment.internal.following;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Span;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.selectors.fragment.internal.page.SearchRange;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.selectors.fragment.internal.page.WordBreaks;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a directive by the specification's "find a range from a text directive", with Chromium's
 * word boundaries. For one thread.
 */
public final class Finder {
  private final SearchText page;
  private final WordBreaks breaks;
  private final Span scope;
  private final int from;
  private final int limit;
  private final @Nullable Needle prefix;
  private final Needle start;
  private final @Nullable Needle end;
  private final @Nullable Needle suffix;

  public Finder(SearchText page, TextDirective directive, Span scope) {
    this.page = page;
    breaks = new WordBreaks(page);
    from = page.indexOf(scope.start());
    limit = page.indexOf(scope.end() + 1);
    prefix = directive.prefix().isEmpty() ? null : new Needle(directive.prefix());
    start = new Needle(directive.start());
    end = directive.end().isEmpty() ? null : new Needle(directive.end());
    suffix = directive.suffix().isEmpty() ? null : new Needle(directive.suffix());
    this.scope = scope;
  }

  /** The matches in order, lazily. It ends at one in a form field, whose words have no span. */
  public Stream<Span> all() {
    return Stream.iterate(
            Optional.<SearchRange>empty(), last -> next(last.map(SearchRange::end).orElse(from)))
        .skip(1)
        .takeWhile(hit -> hit.filter(this::hasSpan).isPresent())
        .map(hit -> page.toSource(hit.get().start(), hit.get().end()))
        .filter(scope::contains);
  }

  /** The first of {@link #all}, for a scope that is the whole page. */
  public Optional<Span> first() {
    return next(from).filter(this::hasSpan).map(hit -> page.toSource(hit.start(), hit.end()));
  }

  private boolean hasSpan(SearchRange hit) {
    return !page.isInLabel(hit.start()) && !page.isInLabel(hit.end() - 1);
  }

  private Optional<SearchRange> next(int searchFrom) {
    boolean startEndsWord = end != null || suffix == null;
    for (int at = searchFrom; ; ) {
      int first;
      if (prefix == null) {
        first =
            start.find(
                at, startEndsWord, found -> end != null || mayFollow(suffix, found + start.length));
        if (first < 0) {
          return Optional.empty();
        }
        at = first + 1;
      } else {
        int context =
            prefix.find(
                at, false, found -> mayFollow(start, found + requireNonNull(prefix).length));
        if (context < 0) {
          return Optional.empty();
        }
        at = context + 1;
        first = page.nextText(context + prefix.length);
        if (!start.isAt(first, startEndsWord)) {
          continue;
        }
      }
      int last = first + start.length;
      if (end != null) {
        // If no end follows this start, none follows a later one.
        last = endAfter(end, last);
        return last < 0 ? Optional.empty() : Optional.of(new SearchRange(first, last));
      } else if (isFollowedBySuffix(last)) {
        return Optional.of(new SearchRange(first, last));
      }
    }
  }

  private int endAfter(Needle term, int index) {
    for (int at = index; ; ) {
      int found = term.find(at, suffix == null, place -> mayFollow(suffix, place + term.length));
      if (found < 0) {
        return -1;
      }
      at = found + term.length;
      if (isFollowedBySuffix(at)) {
        return at;
      }
    }
  }

  private boolean mayFollow(@Nullable Needle term, int index) {
    return term == null || term.occursAt(page.nextText(index));
  }

  private boolean isFollowedBySuffix(int index) {
    return suffix == null || suffix.isAt(page.nextText(index), true);
  }

  private final class Needle {
    final int length;
    private final IntUnaryOperator occurrences;

    Needle(String term) {
      String folded = SearchText.fold(term);
      // A term of nothing but ignorable characters matches nowhere.
      occurrences = page.occurrences(folded.isEmpty() ? "\0" : folded, limit);
      length = folded.length();
    }

    /**
     * The next occurrence that starts a word. As in Chromium, the search goes on after one that
     * does not. Word breaks can take a dictionary, so an occurrence that is of no use anyway is
     * passed over without them, unless it overlaps the next.
     */
    int find(int index, boolean endsWord, IntPredicate useful) {
      int at = occurrences.applyAsInt(index);
      while (at >= 0) {
        if (!useful.test(at)) {
          int following = occurrences.applyAsInt(at + 1);
          if (following < 0 || following >= at + length) {
            at = following;
            continue;
          }
        }
        if (isBounded(at, true, endsWord)) {
          break;
        }
        at = occurrences.applyAsInt(at + length);
      }
      return at;
    }

    boolean occursAt(int index) {
      return index >= 0 && occurrences.applyAsInt(index) == index;
    }

    boolean isAt(int index, boolean endsWord) {
      return occursAt(index) && isBounded(index, false, endsWord);
    }

    private boolean isBounded(int at, boolean startsWord, boolean endsWord) {
      return (startsWord ? breaks.possible(at) : page.isBetweenCharacters(at))
          && (endsWord ? breaks.possible(at + length) : page.isBetweenCharacters(at + length));
    }
  }
}
