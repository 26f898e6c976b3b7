package dev.pullquote.selectors.quote.internal.stored;

import dev.pullquote.api.Match;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Anchor;
import dev.pullquote.selectors.quote.internal.align.WordEdges;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.selectors.quote.internal.evidence.ShortAnchorBonus;
import dev.pullquote.selectors.quote.internal.evidence.WeighedPlace;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import dev.pullquote.text.MappedText;
import dev.pullquote.text.Occurrences;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a {@code TextQuoteSelector}, trying the cheap ways first. */
public final class QuoteSearch {
  private final Search search;
  private final Anchor anchor;
  private final String whole;
  private final String text;

  public QuoteSearch(Search search, Anchor anchor) {
    this.search = search;
    this.anchor = anchor;
    whole = anchor.whole();
    text = search.page().text();
  }

  public Stream<Match> find() {
    List<Match> hinted = atHints();
    if (!hinted.isEmpty()) {
      return hinted.stream();
    }
    MappedText quote = FoldedText.foldMapped(anchor.quote());
    Anchor folded = anchor.foldedAround(quote.text());
    // Context that a tool cut inside a surrogate pair folds differently from the page.
    boolean triesVerbatim = !search.isApproximate() || folded.quote().isEmpty() || isCut();
    Optional<Stream<Match>> verbatim = triesVerbatim ? verbatim() : Optional.empty();
    if (verbatim.isPresent() || !search.isApproximate() || folded.quote().isEmpty()) {
      return verbatim.orElseGet(Stream::empty);
    }
    FoldedText page = search.page().view(FoldedText.ALL);
    CandidateFinder places = new CandidateFinder(page, search, folded, WordEdges.of(anchor));
    Optional<Stream<WeighedPlace>> unchanged = places.unchanged();
    ShortAnchorBonus bonus = new ShortAnchorBonus(folded.whole(), page);
    int lead = quote.origin(0);
    Stream<Match> matches =
        unchanged
            .orElseGet(() -> places.candidates().stream())
            .map(
                place -> {
                  Span span = page.toSource(place.start(), place.end());
                  Span asStored = spanAt(Math.max(0, span.start() - lead));
                  if (unchanged.isPresent() && isAt(asStored)) {
                    return Match.exact(asStored).withEvidence(Match.CERTAIN + Match.SUFFICIENT);
                  }
                  boolean same =
                      !place.isChanged()
                          && Sameness.withoutSpaces(anchor.quote())
                              .equals(Sameness.withoutSpaces(search.page().text(span)));
                  return Sameness.match(span, same, place.similarity())
                      .withEvidence(bonus.evidenceFor(place));
                });
    return unchanged.isPresent() ? matches : withRewritten(matches.toList(), folded);
  }

  /**
   * A whole sentence that has changed is found as a whole sentence, if need be by its words alone.
   */
  private Stream<Match> withRewritten(List<Match> matches, Anchor folded) {
    RewrittenSentences sentences = RewrittenSentences.of(search, anchor, folded).orElse(null);
    if (sentences == null) {
      return matches.stream();
    } else if (matches.stream()
        .allMatch(match -> match.evidence() < Match.SUFFICIENT && !match.isExact())) {
      return sentences.best().map(Stream::of).orElseGet(matches::stream);
    }
    return matches.stream()
        .map(
            match ->
                match.isExact()
                    ? match
                    : sentences
                        .around(match.span())
                        .map(span -> match.and(match, span))
                        .orElse(match));
  }

  /** Whether all of the anchor is there character for character, which beats only folding alike. */
  private boolean isAt(Span quote) {
    return text.startsWith(whole, quote.start() - anchor.prefix().length())
        && search.scope().contains(quote);
  }

  private List<Match> atHints() {
    List<Match> found = new ArrayList<>();
    for (Span hint : search.hints()) {
      if (isAt(spanAt(hint.start()))) {
        found.add(Match.exact(spanAt(hint.start())).certain());
      } else if (isReadAt(hint)) {
        found.add(Match.exact(hint).certain());
      }
    }
    found.sort(Comparator.comparingInt(match -> match.span().start()));
    return found;
  }

  /** E-book readers store a passage's words alone and as they are read, so without its glosses. */
  private boolean isReadAt(Span hint) {
    return whole.length() == anchor.quote().length()
        && hint.length() > whole.length()
        && search.scope().contains(hint)
        && hint.length() < 8L * whole.length()
        && Sameness.withoutSpaces(search.page().readingText(hint))
            .equals(Sameness.withoutSpaces(whole));
  }

  private Optional<Stream<Match>> verbatim() {
    Span scope = search.scope();
    int lead = anchor.prefix().length();
    Occurrences occurrences =
        new Occurrences(
            text, whole, Math.min(text.length(), scope.end() + anchor.suffix().length()));
    int from = Math.max(0, scope.start() - lead);
    if (occurrences.next(from) < 0) {
      return Optional.empty();
    }
    return Optional.of(
        occurrences.from(from).mapToObj(at -> Match.exact(spanAt(at + lead)).certain()));
  }

  private boolean isCut() {
    return Character.isLowSurrogate(whole.charAt(0))
        || Character.isHighSurrogate(whole.charAt(whole.length() - 1));
  }

  private Span spanAt(int start) {
    return new Span(start, start + anchor.quote().length());
  }
}
