package dev.pullquote.citations;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Span;
import dev.pullquote.citations.Quotations.Quotation;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
  private final boolean isData;
  private final List<CheckedQuote> quotes;

  private Verification(
      Pullquote pullquote, String answer, boolean isData, List<CheckedQuote> quotes) {
    this.pullquote = pullquote;
    this.answer = answer;
    this.isData = isData;
    this.quotes = List.copyOf(quotes);
  }

  /** Reads the answer as Markdown. With no sources, every quotation is gone. */
  public static Verification of(Pullquote pullquote, String answer, List<CitedSource> sources) {
    return of(pullquote, answer, sources, "");
  }

  /**
   * The same, with what the user asked. An answer that repeats those words does not quote a source.
   */
  public static Verification of(
      Pullquote pullquote, String answer, List<CitedSource> sources, String question) {
    pullquote.limits().check(Limit.PAGE_BYTES, answer.length(), "the answer");
    List<Quotation> quotations = Quotations.in(answer);
    List<Span> spans = quotations.stream().map(Quotation::span).toList();
    List<Markers.Named> markers = new Markers(sources).beside(answer, spans);
    List<Attribution> found =
        new Library(pullquote, sources)
            .find(quotations.stream().map(Quotation::words).toList(), markers);
    Roles roles = new Roles(answer, spans, question);
    List<CheckedQuote> quotes = new ArrayList<>();
    for (int i = 0; i < quotations.size(); i++) {
      Quotation quotation = quotations.get(i);
      Severity severity = severityOf(quotation, markers.get(i), found.get(i), roles);
      quotes.add(
          new CheckedQuote(
              quotation.words(), quotation.span(), quotation.isUnpaired(), found.get(i), severity));
    }
    return new Verification(pullquote, answer, false, quotes);
  }

  /**
   * Checks quotations that a model gives as data. Each counts as a source's words, however short.
   * They take the answer's place, each in a paragraph of its own.
   */
  public static Verification ofQuotations(
      Pullquote pullquote, List<CitedQuote> quotations, List<CitedSource> sources) {
    Markers markers = new Markers(sources);
    List<Attribution> found =
        new Library(pullquote, sources)
            .find(
                quotations.stream().map(CitedQuote::quote).toList(),
                quotations.stream().map(each -> markers.namedBy(each.source())).toList());
    StringBuilder answer = new StringBuilder();
    List<CheckedQuote> quotes = new ArrayList<>();
    for (int i = 0; i < quotations.size(); i++) {
      String quote = quotations.get(i).quote();
      int start = answer.append('“').length();
      Span span = new Span(start, answer.append(Spaces.collapse(quote)).length());
      answer.append("”\n\n");
      quotes.add(
          new CheckedQuote(
              quote,
              span,
              false,
              found.get(i),
              isSound(found.get(i)) ? Severity.NONE : Severity.FAULT));
    }
    return new Verification(pullquote, answer.toString(), true, quotes);
  }

  private static boolean isSound(Attribution found) {
    return found.part() != null && !found.isAltered() && !found.isMisattributed();
  }

  private static Severity severityOf(
      Quotation quotation, Markers.Named marker, Attribution found, Roles roles) {
    if (isSound(found)) {
      return Severity.NONE;
    }
    if (quotation.words().isBlank()) {
      return Severity.WARNING;
    }
    List<Difference> differences = found.resolution().differences();
    boolean joinsSpeech =
        found.isAltered()
            && !found.isMisattributed()
            && !differences.isEmpty()
            && differences.stream()
                .allMatch(
                    each ->
                        each.kind() == Difference.Kind.OMISSION
                            && roles.isSpeechTag(
                                each.source(), found.resolution().page(), each.span()));
    return switch (roles.of(
        quotation.words(), quotation.span(), marker.isAdjacent(), found.part() != null)) {
      case MENTION -> Severity.NONE;
      case UNCLEAR -> Severity.WARNING;
      case QUOTATION -> joinsSpeech ? Severity.WARNING : Severity.FAULT;
    };
  }

  /** Every quotation, in order. If there is none, nothing was checked. */
  public List<CheckedQuote> quotes() {
    return quotes;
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
    return CitationReplies.of(pullquote, isData ? null : answer, quotes);
  }
}
