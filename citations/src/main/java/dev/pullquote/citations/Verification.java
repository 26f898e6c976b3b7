package dev.pullquote.citations;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Fidelity;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Citation;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import dev.pullquote.core.Resolution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * An answer whose quotations are checked against its sources. Immutable.
 *
 * <pre>{@code
 * Verification checked = Verification.of(pullquote, answer, List.of(CitedSource.excerpt("a", text).withUrl(url)));
 * String shown = checked.markdown();
 * }</pre>
 */
public final class Verification {
  private final Pullquote pullquote;
  private final String answer;
  private final List<CheckedQuote> quotes = new ArrayList<>();

  private Verification(Pullquote pullquote, String answer, List<CitedSource> sources) {
    this.pullquote = pullquote;
    this.answer = answer;
    List<Document> documents = Document.of(sources);
    IdentityHashMap<Page, Document> byPage = new IdentityHashMap<>();
    IdentityHashMap<CitedSource, Document> bySource = new IdentityHashMap<>();
    for (Document document : documents) {
      byPage.putIfAbsent(document.page(), document);
      document.parts().forEach(part -> bySource.put(part.source(), document));
    }
    List<Citation> citations =
        pullquote.verify(answer, documents.stream().map(Document::page).toList());
    Markers markers = new Markers(sources);
    for (int i = 0; i < citations.size(); i++) {
      Citation citation = citations.get(i);
      Resolution found = citation.resolution();
      if (found.candidates().isEmpty()) {
        quotes.add(new CheckedQuote(citation, found, null, false));
        continue;
      }
      Markers.Named named =
          markers.beside(
              answer,
              i > 0 ? citations.get(i - 1).span().end() : 0,
              citation.span(),
              i + 1 < citations.size() ? citations.get(i + 1).span().start() : answer.length());
      Document.Part part =
          requireNonNull(byPage.get(found.page())).partAt(found.candidates().get(0));
      quotes.add(
          named.sources().stream()
              .flatMap(
                  source ->
                      inSource(citation, source, requireNonNull(bySource.get(source))).stream())
              .findFirst()
              .orElseGet(
                  () ->
                      new CheckedQuote(
                          citation, found, part, named.namesNone() || !named.sources().isEmpty())));
    }
  }

  /** Reads the answer as Markdown. With no sources, every quotation is gone. */
  public static Verification of(Pullquote pullquote, String answer, List<CitedSource> sources) {
    return new Verification(pullquote, answer, List.copyOf(sources));
  }

  /** Every quotation, in order. */
  public List<CheckedQuote> quotes() {
    return Collections.unmodifiableList(quotes);
  }

  /** Those that are {@linkplain CheckedQuote#isFaulty faulty}. */
  public List<CheckedQuote> faults() {
    return quotes.stream().filter(CheckedQuote::isFaulty).toList();
  }

  /** The answer with each quotation linked, and a warning in bold after each faulty one. */
  public String markdown() {
    return LinkedAnswer.markdown(answer, quotes);
  }

  /** The same, rendered. Any HTML in the answer is shown as text. */
  public String html() {
    return LinkedAnswer.html(markdown());
  }

  /**
   * As the command prints it, for {@link dev.pullquote.core.io.Json} to write. Offsets count code
   * points.
   */
  public Map<String, Object> reply() {
    List<Object> citations = new ArrayList<>();
    int counted = 0;
    int points = 0;
    for (CheckedQuote quote : quotes) {
      int start = quote.span().start();
      points +=
          start >= counted
              ? answer.codePointCount(counted, start)
              : -answer.codePointCount(start, counted);
      counted = start;
      citations.add(replyOf(quote, points));
    }
    return new LinkedHashMap<>(Map.of("citations", citations));
  }

  private Map<String, Object> replyOf(CheckedQuote quote, int start) {
    Map<String, Object> reply = new LinkedHashMap<>();
    reply.put("quote", quote.quote());
    reply.put("answerStart", start);
    reply.put("answerEnd", start + answer.codePointCount(quote.span().start(), quote.span().end()));
    Document.Part part = quote.part();
    Page page = quote.resolution().page();
    boolean isExcerpt = part != null && part.source().page == null;
    reply.putAll(new Replies(pullquote, page).resolved(quote.resolution(), !isExcerpt));
    if (part != null) {
      reply.put("page", part.source().id());
      quote.link().ifPresent(link -> reply.putIfAbsent("link", link));
    }
    if (part != null && isExcerpt) {
      shift(reply, page.toCodePoints(part.span().start()));
      part.source().url().ifPresent(url -> reply.put("url", url));
      Optional.ofNullable(part.source().pageNumber)
          .ifPresent(number -> reply.put("pageNumber", number));
      // Nothing is known of the page around an excerpt, so no engine is promised.
      quote
          .link()
          .ifPresent(
              link ->
                  reply.putAll(
                      new TreeMap<>(Map.of("precision", "passage", "engines", List.of()))));
    }
    reply.put("misattributed", quote.isMisattributed());
    reply.put("faulty", quote.isFaulty());
    if (quote.isUnpaired()) {
      reply.put("unpaired", true);
      reply.put("warning", "a quotation mark has no partner, so the quotation's extent is a guess");
    }
    return reply;
  }

  /** Makes offsets count from the start of the excerpt that is named. */
  @SuppressWarnings("unchecked") // a reply's maps all have strings as keys
  private static void shift(Map<String, Object> reply, int origin) {
    reply.replaceAll(
        (name, value) ->
            value instanceof Integer offset && (name.equals("start") || name.equals("end"))
                ? (Object) (offset - origin)
                : value);
    for (Object value : reply.values()) {
      if (value instanceof List<?> list) {
        list.stream()
            .filter(Map.class::isInstance)
            .forEach(item -> shift((Map<String, Object>) item, origin));
      }
    }
  }

  /** The quotation in a source that its marker names, if that has it as well as any other does. */
  private Optional<CheckedQuote> inSource(
      Citation citation, CitedSource source, Document document) {
    Resolution best = citation.resolution();
    Resolution found =
        document.page().equals(best.page())
            ? best
            : pullquote.find(document.page(), citation.quote());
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
    return isWorse || inside.length == 0
        ? Optional.empty()
        : Optional.of(
            new CheckedQuote(
                citation,
                inside.length == places.size() ? found : found.pick(inside[0]),
                part,
                false));
  }
}
