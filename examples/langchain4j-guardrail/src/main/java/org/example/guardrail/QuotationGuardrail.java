package org.example.guardrail;

import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.guardrail.OutputGuardrail;
import dev.langchain4j.guardrail.OutputGuardrailRequest;
import dev.langchain4j.guardrail.OutputGuardrailResult;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks again when a quotation is false, and otherwise links each to its source. */
public final class QuotationGuardrail implements OutputGuardrail {
  private final Pullquote pullquote = Pullquote.create();

  @Override
  public OutputGuardrailResult validate(OutputGuardrailRequest request) {
    List<CitedSource> sources =
        Stream.ofNullable(request.requestParams().augmentationResult())
            .flatMap(retrieved -> retrieved.contents().stream())
            .map(content -> sourceOf(content.textSegment()))
            .toList();
    Verification checked =
        Verification.of(pullquote, request.responseFromLLM().aiMessage().text(), sources);
    if (checked.faults().isEmpty()) {
      return successWith(checked.markdown());
    }
    String faults =
        checked.faults().stream()
            .map(fault -> "“" + fault.quote() + "”: " + fault.problem())
            .collect(Collectors.joining("\n"));
    return reprompt(
        faults,
        "These quotations are not as the sources have them. Answer again, and quote exactly.\n"
            + faults);
  }

  private static CitedSource sourceOf(TextSegment segment) {
    String url = segment.metadata().getString("url");
    return CitedSource.excerpt(Objects.toString(url, ""), segment.text()).withUrl(url);
  }
}
