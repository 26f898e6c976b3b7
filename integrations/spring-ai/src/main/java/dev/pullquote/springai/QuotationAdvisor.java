package dev.pullquote.springai;

import static java.util.Objects.requireNonNull;

import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.StreamedVerification;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.ai.chat.client.ChatClientRequest;
import org.springframework.ai.chat.client.ChatClientResponse;
import org.springframework.ai.chat.client.advisor.api.CallAdvisor;
import org.springframework.ai.chat.client.advisor.api.CallAdvisorChain;
import org.springframework.ai.chat.client.advisor.api.StreamAdvisor;
import org.springframework.ai.chat.client.advisor.api.StreamAdvisorChain;
import org.springframework.ai.chat.messages.AssistantMessage;
import org.springframework.ai.chat.messages.Message;
import org.springframework.ai.chat.messages.UserMessage;
import org.springframework.ai.chat.model.ChatResponse;
import org.springframework.ai.chat.model.Generation;
import org.springframework.ai.chat.prompt.Prompt;
import org.springframework.ai.document.Document;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Checks an answer's quotations against the retrieved documents. The answer comes with each true
 * one linked and each false one marked, whether it is called for or streamed. Immutable.
 *
 * <pre>{@code
 * chatClient.prompt(question).advisors(retrieval, new QuotationAdvisor()).stream().content()
 * }</pre>
 */
public final class QuotationAdvisor implements CallAdvisor, StreamAdvisor {
  /**
   * The key of the {@link Verification} in the response's context; of a stream, in the last one's.
   */
  public static final String CHECKED = "pullquote";

  /** Where RetrievalAugmentationAdvisor and QuestionAnswerAdvisor leave the documents. */
  private static final List<String> DOCUMENT_KEYS =
      List.of("rag_document_context", "qa_retrieved_documents");

  private final Pullquote pullquote;
  private final int retries;

  /** With default settings. */
  public QuotationAdvisor() {
    this(Pullquote.create());
  }

  /** With a facade of your own. */
  public QuotationAdvisor(Pullquote pullquote) {
    this(pullquote, 0);
  }

  private QuotationAdvisor(Pullquote pullquote, int retries) {
    this.pullquote = pullquote;
    this.retries = retries;
  }

  /**
   * A copy that tells the model of its faults and asks again, up to so many times. A stream is
   * never asked for again.
   */
  public QuotationAdvisor withRetries(int retries) {
    return new QuotationAdvisor(pullquote, retries);
  }

  @Override
  public ChatClientResponse adviseCall(ChatClientRequest request, CallAdvisorChain chain) {
    ChatClientRequest asked = request;
    for (int tries = 0; ; tries++) {
      ChatClientResponse response = chain.copy(this).nextCall(asked);
      String answer = textOf(response);
      Verification checked =
          Verification.of(pullquote, answer, sourcesOf(response), questionOf(request));
      if (checked.faults().isEmpty() || tries >= retries) {
        return withText(response, checked.markdown()).mutate().context(CHECKED, checked).build();
      }
      // Retrieval goes by the last message, so the question is that again.
      List<Message> messages = new ArrayList<>(request.prompt().getInstructions());
      messages.addAll(
          List.of(
              new AssistantMessage(answer),
              new UserMessage(checked.retryPrompt()),
              request.prompt().getUserMessage()));
      asked = request.mutate().prompt(new Prompt(messages, request.prompt().getOptions())).build();
    }
  }

  @Override
  public Flux<ChatClientResponse> adviseStream(
      ChatClientRequest request, StreamAdvisorChain chain) {
    return chain
        .nextStream(request)
        .switchOnFirst(
            (first, all) ->
                first.hasValue() ? checked(request, requireNonNull(first.get()), all) : all);
  }

  private Flux<ChatClientResponse> checked(
      ChatClientRequest request, ChatClientResponse first, Flux<ChatClientResponse> all) {
    StreamedVerification check =
        new StreamedVerification(pullquote, sourcesOf(first), questionOf(request));
    Mono<ChatClientResponse> rest =
        Mono.fromSupplier(
            () -> {
              ChatResponse last =
                  new ChatResponse(List.of(new Generation(new AssistantMessage(check.finish()))));
              return first.mutate().chatResponse(last).context(CHECKED, check.result()).build();
            });
    return all.map(chunk -> withText(chunk, check.accept(textOf(chunk)))).concatWith(rest);
  }

  private static String questionOf(ChatClientRequest request) {
    return Objects.toString(request.prompt().getUserMessage().getText(), "");
  }

  private static String textOf(ChatClientResponse response) {
    return Optional.ofNullable(response.chatResponse())
        .map(ChatResponse::getResult)
        .map(result -> result.getOutput().getText())
        .orElse("");
  }

  private static ChatClientResponse withText(ChatClientResponse response, String text) {
    ChatResponse chat = response.chatResponse();
    if (chat == null || text.equals(textOf(response))) {
      return response;
    }
    List<Generation> results = new ArrayList<>(chat.getResults());
    AssistantMessage old = results.get(0).getOutput();
    AssistantMessage marked =
        AssistantMessage.builder()
            .content(text)
            .properties(old.getMetadata())
            .toolCalls(old.getToolCalls())
            .media(old.getMedia())
            .build();
    results.set(0, new Generation(marked, results.get(0).getMetadata()));
    return response.mutate().chatResponse(new ChatResponse(results, chat.getMetadata())).build();
  }

  private static List<CitedSource> sourcesOf(ChatClientResponse response) {
    return DOCUMENT_KEYS.stream()
        .map(response.context()::get)
        .flatMap(found -> found instanceof List<?> documents ? documents.stream() : Stream.empty())
        .map(each -> sourceOf((Document) each))
        .toList();
  }

  private static CitedSource sourceOf(Document document) {
    Map<String, Object> known = document.getMetadata();
    return CitedSource.excerpt(document.getId(), Objects.toString(document.getText(), ""))
        .withUrl(
            Stream.of("url", "source", "file_name")
                .map(known::get)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst()
                .orElse(null))
        .withPageNumber(
            known.get("page_number") instanceof Number page && page.intValue() > 0
                ? Integer.valueOf(page.intValue())
                : null);
  }

  @Override
  public String getName() {
    return "quotations";
  }

  /** Outside retrieval, so that the question is still the user's own. */
  @Override
  public int getOrder() {
    return -1;
  }
}
