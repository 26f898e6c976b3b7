package dev.pullquote.langchain4j;

import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.guardrail.OutputGuardrail;
import dev.langchain4j.guardrail.OutputGuardrailRequest;
import dev.langchain4j.guardrail.OutputGuardrailResult;
import dev.langchain4j.invocation.InvocationContext;
import dev.langchain4j.rag.AugmentationResult;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.util.List;
import java.util.Optional;

/**
 * Asks again when a quotation is false, and otherwise links each to its source. Immutable.
 *
 * <p>After a retry, LangChain4j streams the answer that was rejected. So on a stream a fault is an
 * error, and nothing is shown. Use {@link QuotationStream} there instead.
 */
public final class QuotationGuardrail implements OutputGuardrail {
  private final Pullquote pullquote;

  /** With default settings. */
  public QuotationGuardrail() {
    this(Pullquote.create());
  }

  /** With a facade of your own. */
  public QuotationGuardrail(Pullquote pullquote) {
    this.pullquote = pullquote;
  }

  @Override
  public OutputGuardrailResult validate(OutputGuardrailRequest request) {
    String answer = request.responseFromLLM().aiMessage().text();
    if (answer == null || answer.isBlank()) {
      return success();
    }
    Optional<AugmentationResult> retrieved =
        Optional.ofNullable(request.requestParams().augmentationResult());
    Verification checked =
        Verification.of(
            pullquote,
            answer,
            Sources.of(retrieved.map(AugmentationResult::contents).orElse(List.of())),
            questionOf(request));
    if (checked.faults().isEmpty()) {
      return successWith(checked.markdown());
    }
    return isStreamed(request)
        ? fatal(checked.retryPrompt())
        : reprompt(checked.retryPrompt(), checked.retryPrompt());
  }

  /** Only the service method's return type tells. */
  private static boolean isStreamed(OutputGuardrailRequest request) {
    return Optional.ofNullable(request.requestParams().invocationContext())
        .map(InvocationContext::methodReturnType)
        .filter(
            type -> type.getTypeName().matches("[^<]*[.$](TokenStream|Flux|Multi|Publisher)(<.*)?"))
        .isPresent();
  }

  private static String questionOf(OutputGuardrailRequest request) {
    return Optional.ofNullable(request.requestParams().invocationContext())
        .map(InvocationContext::originalUserMessage)
        .filter(UserMessage::hasSingleText)
        .map(UserMessage::singleText)
        .orElse("");
  }
}
