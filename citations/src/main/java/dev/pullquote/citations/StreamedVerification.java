package dev.pullquote.citations;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks an answer while it is streamed. Text is passed on at once, but from a quotation mark to
 * the end of its sentence it is held back, and then comes with its link or its warning. An answer
 * that is JSON is held until it ends. However the text is cut into tokens, the verdicts are those
 * of {@link Verification}. For one thread at a time.
 *
 * <pre>{@code
 * StreamedVerification check = new StreamedVerification(pullquote, sources, question);
 * tokens.forEach(token -> show(check.accept(token)));
 * show(check.finish());
 * }</pre>
 */
public final class StreamedVerification {
  /** So many characters show whether an answer is JSON, unless they are white space. */
  private static final int OPENING = 64;

  private final Pullquote pullquote;
  private final Judge judge;
  private final StringBuilder answer = new StringBuilder();
  private final Pieces pieces = new Pieces(answer, this::judge);
  private final List<Span> spans = new ArrayList<>();
  private final List<CheckedQuote> quotes = new ArrayList<>();
  private final StringBuilder ready = new StringBuilder();

  /** What has come while the answer may be JSON. */
  private final StringBuilder undecided = new StringBuilder();

  private Consumer<CheckedQuote> listener = quote -> {};
  private @Nullable Verification result;
  private boolean isProse;
  private int passed;

  /** The question may be empty. */
  public StreamedVerification(Pullquote pullquote, List<CitedSource> sources, String question) {
    this.pullquote = pullquote;
    judge = new Judge(pullquote, sources, question);
  }

  /** The listener is given each verdict once, before its words are passed on. */
  public StreamedVerification onVerdict(Consumer<CheckedQuote> listener) {
    this.listener = listener;
    return this;
  }

  /** Takes the next token, and returns what may be shown now, as Markdown. */
  public String accept(String token) {
    if (result != null) {
      throw new IllegalStateException("the answer has been finished");
    }
    pullquote
        .limits()
        .check(
            Limit.PAGE_BYTES,
            (long) answer.length() + undecided.length() + token.length(),
            "the answer");
    String text = token;
    if (!isProse) {
      undecided.append(token);
      if (JsonAnswer.mayBe(undecided.substring(0, Math.min(OPENING, undecided.length())))) {
        return "";
      }
      isProse = true;
      text = undecided.toString();
      undecided.setLength(0);
    }
    text.chars().forEach(c -> pieces.add((char) c));
    return pass(pieces.passable());
  }

  /** Ends the answer, and returns what was still held back. */
  public String finish() {
    if (result != null) {
      return "";
    } else if (!isProse) {
      result = Verification.of(pullquote, undecided.toString(), judge);
      result.quotes().forEach(listener);
      return result.markdown();
    }
    pieces.finish();
    result = Verification.ofProse(pullquote, answer.toString(), quotes);
    return pass(answer.length());
  }

  /**
   * The whole answer with its verdicts.
   *
   * @throws IllegalStateException before {@link #finish}
   */
  public Verification result() {
    if (result == null) {
      throw new IllegalStateException("the answer has not been finished");
    }
    return result;
  }

  private void judge(Span piece) {
    List<CheckedQuote> own = judge.verdictsOn(judge.casesIn(answer, piece, spans));
    own.forEach(listener);
    quotes.addAll(own);
    ready.append(LinkedAnswer.markdown(answer, passed, piece.end(), own));
    passed = piece.end();
  }

  private String pass(int end) {
    String text = ready.append(answer, passed, Math.max(passed, end)).toString();
    ready.setLength(0);
    passed = Math.max(passed, end);
    return text;
  }
}
