package dev.pullquote.citations;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An answer's sources, as the documents that are searched. */
final class Library {
  private final Pullquote pullquote;
  private final List<Document> documents;
  private final IdentityHashMap<Page, Document> byPage = new IdentityHashMap<>();
  private final IdentityHashMap<CitedSource, Document> bySource = new IdentityHashMap<>();

  Library(Pullquote pullquote, List<CitedSource> sources) {
    this.pullquote = pullquote;
    documents = Document.of(pullquote, sources);
    for (Document document : documents) {
      byPage.putIfAbsent(document.page(), document);
      document.parts().forEach(part -> bySource.put(part.source(), document));
    }
  }

  /** For each quote, with what its marker names. */
  List<Attribution> find(List<String> quotes, List<Markers.Named> markers) {
    List<Resolution> best =
        pullquote.findEach(documents.stream().map(Document::page).toList(), quotes);
    return IntStream.range(0, quotes.size())
        .mapToObj(i -> attributed(quotes.get(i), best.get(i), markers.get(i)))
        .toList();
  }

  private Attribution attributed(String quote, Resolution best, Markers.Named named) {
    if (best.candidates().isEmpty()) {
      return new Attribution(best, null, false);
    }
    for (CitedSource source : named.sources()) {
      Optional<Attribution> there = inSource(quote, best, source);
      if (there.isPresent()) {
        return there.get();
      }
    }
    Document.Part part = requireNonNull(byPage.get(best.page())).partAt(best.candidates().get(0));
    return new Attribution(best, part, named.namesNone() || !named.sources().isEmpty());
  }

  /** The quotation in a source that its marker names, if that has it as well as any other does. */
  private Optional<Attribution> inSource(String quote, Resolution best, CitedSource source) {
    Document document = requireNonNull(bySource.get(source));
    Resolution found =
        document.page().equals(best.page()) ? best : pullquote.find(document.page(), quote);
    Document.Part part =
        document.parts().stream()
            .filter(each -> each.source().equals(source))
            .findFirst()
            .orElseThrow();
    boolean isWorse =
        found.fidelity().orElse(Fidelity.ALTERED) == Fidelity.ALTERED
            && best.fidelity().orElseThrow() != Fidelity.ALTERED;
    List<Span> places = found.candidates();
    int[] inside =
        IntStream.range(0, places.size())
            .filter(i -> places.get(i).intersection(part.span()).isPresent())
            .toArray();
    if (isWorse || inside.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Attribution(
            inside.length == places.size() ? found : found.pick(inside[0]), part, false));
  }
}
