package org.example.advisor;

import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.ai.chat.client.ChatClientRequest;
import org.springframework.ai.chat.client.ChatClientResponse;
import org.springframework.ai.chat.client.advisor.api.CallAdvisor;
import org.springframework.ai.chat.client.advisor.api.CallAdvisorChain;
import org.springframework.ai.chat.model.ChatResponse;
import org.springframework.ai.document.Document;
import org.springframework.ai.rag.advisor.RetrievalAugmentationAdvisor;

/**
 * Checks an answer's quotations against the retrieved documents, and leaves the result in the
 * context.
 */
public final class QuotationAdvisor implements CallAdvisor {
  /** The key of the {@link Verification}, whose {@code markdown()} is the answer with its links. */
  public static final String CHECKED = "pullquote";

  /** Where RetrievalAugmentationAdvisor and QuestionAnswerAdvisor leave the documents. */
  private static final List<String> DOCUMENT_KEYS =
      List.of(RetrievalAugmentationAdvisor.DOCUMENT_CONTEXT, "qa_retrieved_documents");

  private final Pullquote pullquote = Pullquote.create();

  @Override
  public ChatClientResponse adviseCall(ChatClientRequest request, CallAdvisorChain chain) {
    ChatClientResponse response = chain.nextCall(request);
    String answer =
        Optional.ofNullable(response.chatResponse())
            .map(ChatResponse::getResult)
            .map(result -> result.getOutput().getText())
            .orElse("");
    List<CitedSource> sources =
        DOCUMENT_KEYS.stream()
            .map(response.context()::get)
            .flatMap(
                found -> found instanceof List<?> documents ? documents.stream() : Stream.empty())
            .map(each -> sourceOf((Document) each))
            .toList();
    String question = Objects.toString(request.prompt().getUserMessage().getText(), "");
    return response
        .mutate()
        .context(CHECKED, Verification.of(pullquote, answer, sources, question))
        .build();
  }

  private static CitedSource sourceOf(Document document) {
    return CitedSource.excerpt(document.getId(), Objects.toString(document.getText(), ""))
        .withUrl((String) document.getMetadata().get("source"))
        .withPageNumber(
            document.getMetadata().get("page_number") instanceof Number page
                ? page.intValue()
                : null);
  }

  @Override
  public String getName() {
    return "quotations";
  }

  @Override
  public int getOrder() {
    return -1;
  }
}
