package dev.pullquote.citations;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An answer whose quotations are checked against its sources. Immutable.
 *
 * <pre>{@code
 * Verification checked = Verification.of(pullquote, answer, List.of(CitedSource.excerpt("a", text).withUrl(url)));
 * String shown = checked.markdown();
 * }</pre>
 */
public final class Verification {
  private enum Form {
    MARKDOWN,
    JSON,
    DATA
  }

  private final Pullquote pullquote;
  private final String answer;
  private final Form form;
  private final List<CheckedQuote> quotes;

  private Verification(Pullquote pullquote, String answer, Form form, List<CheckedQuote> quotes) {
    this.pullquote = pullquote;
    this.answer = answer;
    this.form = form;
    this.quotes = List.copyOf(quotes);
  }

  static Verification ofProse(Pullquote pullquote, String answer, List<CheckedQuote> quotes) {
    return new Verification(pullquote, answer, Form.MARKDOWN, quotes);
  }

  /**
   * Reads the answer as Markdown, or each string of one that is JSON. With no sources, every
   * quotation is gone.
   */
  public static Verification of(Pullquote pullquote, String answer, List<CitedSource> sources) {
    return of(pullquote, answer, sources, "");
  }

  /**
   * The same, with what the user asked. An answer that repeats those words does not quote a source.
   */
  public static Verification of(
      Pullquote pullquote, String answer, List<CitedSource> sources, String question) {
    return of(pullquote, answer, new Judge(pullquote, sources, question));
  }

  static Verification of(Pullquote pullquote, String answer, Judge judge) {
    pullquote.limits().check(Limit.PAGE_BYTES, answer.length(), "the answer");
    Optional<List<JsonAnswer.Value>> values = JsonAnswer.valuesIn(answer, pullquote.limits());
    if (values.isEmpty()) {
      return ofProse(pullquote, answer, judge.verdictsOn(judge.casesIn(answer)));
    }
    List<Judge.Case> cases = new ArrayList<>();
    for (JsonAnswer.Value value : values.get()) {
      judge
          .casesIn(value.text())
          .forEach(each -> cases.add(each.at(value.inAnswer(each.quotation().span()))));
    }
    return new Verification(pullquote, answer, Form.JSON, judge.verdictsOn(cases));
  }

  /**
   * Checks quotations that a model gives as data. Each counts as a source's words, however short.
   * They take the answer's place, each in a paragraph of its own.
   */
  public static Verification ofQuotations(
      Pullquote pullquote, List<CitedQuote> quotations, List<CitedSource> sources) {
    List<Attribution> found = new Judge(pullquote, sources, "").find(quotations);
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
              found.get(i).isSound() ? Severity.NONE : Severity.FAULT));
    }
    return new Verification(pullquote, answer.toString(), Form.DATA, quotes);
  }

  /** Every quotation, in order. If there is none, nothing was checked. */
  public List<CheckedQuote> quotes() {
    return quotes;
  }

  /** Those that are {@linkplain CheckedQuote#isFaulty faulty}. */
  public List<CheckedQuote> faults() {
    return quotes.stream().filter(CheckedQuote::isFaulty).toList();
  }

  /**
   * The answer with each quotation linked, and a warning in bold after each faulty one. One that is
   * JSON gets only the warnings, as plain text, and stays valid.
   */
  public String markdown() {
    return form == Form.JSON
        ? JsonAnswer.marked(answer, faults())
        : LinkedAnswer.markdown(answer, 0, answer.length(), quotes);
  }

  /** The answer with the source's own words in place of each faulty quotation that is altered. */
  public String corrected() {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (CheckedQuote fault : faults()) {
      Optional<String> words = fault.correction().filter(unused -> !fault.isUnpaired());
      if (words.isPresent()) {
        out.append(answer, copied, fault.span().start())
            .append(
                form == Form.JSON
                    ? JsonAnswer.escaped(words.get())
                    : words.get().replaceAll("[\\\\`*_\\[\\]<]", "\\\\$0"));
        copied = fault.span().end();
      }
    }
    return out.append(answer, copied, answer.length()).toString();
  }

  /** What to tell the model, so that it answers again without these faults. */
  public String retryPrompt() {
    return faults().stream()
        .map(fault -> "- “" + fault.quote() + "”: " + fault.explanation())
        .collect(
            Collectors.joining(
                "\n",
                "These quotations are not as the sources have them. Answer again, and quote exactly.\n",
                ""));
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
    return CitationReplies.of(pullquote, form == Form.DATA ? null : answer, quotes);
  }
}
