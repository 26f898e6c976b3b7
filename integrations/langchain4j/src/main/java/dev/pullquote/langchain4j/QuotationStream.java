package dev.pullquote.langchain4j;

import static java.util.Objects.requireNonNull;

import dev.langchain4j.service.TokenStream;
import dev.pullquote.citations.StreamedVerification;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Shows a streamed answer with each true quotation linked and each false one marked. Immutable.
 *
 * <pre>{@code
 * new QuotationStream().start(assistant.chat(question), question, reader::send)
 * }</pre>
 */
public final class QuotationStream {
  private final Pullquote pullquote;

  /** With default settings. */
  public QuotationStream() {
    this(Pullquote.create());
  }

  /** With a facade of your own. */
  public QuotationStream(Pullquote pullquote) {
    this.pullquote = pullquote;
  }

  /**
   * Starts a stream, and takes its handlers for contents, text, completion and errors.
   *
   * @param onText is given Markdown as soon as it may be shown
   * @return the verdicts, once all text has been given
   */
  public CompletableFuture<Verification> start(
      TokenStream stream, String question, Consumer<String> onText) {
    CompletableFuture<Verification> result = new CompletableFuture<>();
    AtomicReference<StreamedVerification> check =
        new AtomicReference<>(new StreamedVerification(pullquote, List.of(), question));
    Consumer<String> show =
        text -> Optional.of(text).filter(some -> !some.isEmpty()).ifPresent(onText);
    stream
        .onRetrieved(
            contents ->
                check.set(new StreamedVerification(pullquote, Sources.of(contents), question)))
        .onPartialResponse(token -> show.accept(requireNonNull(check.get()).accept(token)))
        .onCompleteResponse(
            response -> {
              StreamedVerification finished = requireNonNull(check.get());
              show.accept(finished.finish());
              result.complete(finished.result());
            })
        .onError(result::completeExceptionally)
        .start();
    return result;
  }
}
