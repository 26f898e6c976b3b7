package dev.pullquote.selectors.quote;

import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.api.internal.Occurrences;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds a {@code TextQuoteSelector}, trying the cheap ways first. */
final class QuoteSearch {
  private final Search search;
  private final Anchor anchor;
  private final String text;

  QuoteSearch(Search search, Anchor anchor) {
    this.search = search;
    this.anchor = anchor;
    text = search.page().text();
  }

  Stream<Match> find() {
    String whole = anchor.whole();
    int lead = anchor.prefix().length();
    List<Match> hinted =
        search.hints().stream()
            .filter(hint -> text.startsWith(whole, hint.start() - lead))
            .map(hint -> spanAt(hint.start()))
            .filter(search.scope()::contains)
            .sorted(Comparator.comparingInt(Span::start))
            .map(Match::exact)
            .toList();
    if (!hinted.isEmpty()) {
      return hinted.stream();
    }
    Span scope = search.scope();
    Occurrences occurrences =
        new Occurrences(
            text, whole, Math.min(text.length(), scope.end() + anchor.suffix().length()));
    int from = Math.max(0, scope.start() - lead);
    if (!search.isApproximate() || occurrences.next(from) >= 0) {
      return occurrences
          .from(from)
          .mapToObj(at -> spanAt(at + lead))
          .filter(scope::contains)
          .map(Match::exact);
    }
    return changed();
  }

  private Stream<Match> changed() {
    Anchor folded = anchor.folded();
    if (folded.quote().isEmpty()) {
      return Stream.empty();
    }
    FoldedText page = search.page().view(FoldedText.ALL);
    Brevity brevity = new Brevity(folded.whole(), page);
    String bare = Texts.withoutSpaces(anchor.quote());
    return new Places(page, search, folded, WordEdges.of(anchor))
        .find()
        .map(
            place -> {
              Span span = page.toSource(place.start(), place.end());
              boolean same =
                  !place.isChanged() && bare.equals(Texts.withoutSpaces(search.page().text(span)));
              return Texts.match(span, same, place.similarity())
                  .withEvidence(brevity.evidenceFor(place));
            });
  }

  private Span spanAt(int start) {
    return new Span(start, start + anchor.quote().length());
  }
}
