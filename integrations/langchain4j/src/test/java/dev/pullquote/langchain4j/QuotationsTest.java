package dev.pullquote.langchain4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.model.openai.OpenAiStreamingChatModel;
import dev.langchain4j.rag.content.Content;
import dev.langchain4j.service.AiServices;
import dev.langchain4j.service.TokenStream;
import dev.pullquote.fixtures.MockModel;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class QuotationsTest {
  interface Assistant {
    String answer(String question);

    TokenStream stream(String question);
  }

  private final List<String> shown = new CopyOnWriteArrayList<>();

  private static AiServices<Assistant> serviceOn(MockModel model) {
    Content content =
        Content.from(
            TextSegment.from(MockModel.SOURCE, Metadata.from("url", "https://example.org/ferry")));
    return AiServices.builder(Assistant.class)
        .chatModel(OpenAiChatModel.builder().baseUrl(model.url()).modelName("m").build())
        .streamingChatModel(
            OpenAiStreamingChatModel.builder().baseUrl(model.url()).modelName("m").build())
        .contentRetriever(query -> List.of(content));
  }

  @Test
  void theGuardrailTellsTheModelWhatTheSourceHasAndLinksTheTrueQuotation() throws IOException {
    try (MockModel model = new MockModel()) {
      assertThat(
              serviceOn(model).outputGuardrails(new QuotationGuardrail()).build().answer("When?"))
          .contains("6:15](https://example.org/ferry#:~:text=");
      assertThat(model.asked).last().asString().contains("7:15, where the source has 6:15");
    }
  }

  @Test
  void theGuardrailNeverLetsARejectedAnswerBeStreamed() throws Exception {
    try (MockModel model = new MockModel()) {
      CompletableFuture<Object> end = new CompletableFuture<>();
      serviceOn(model).outputGuardrails(new QuotationGuardrail()).build().stream("When?")
          .onPartialResponse(shown::add)
          .onCompleteResponse(end::complete)
          .onError(end::complete)
          .start();

      assertThat(end.get(1, TimeUnit.MINUTES)).isInstanceOf(Exception.class);
      assertThat(shown).isEmpty();
    }
  }

  @Test
  void aStreamPassesTextOnAndBringsAFaultWithItsMark() throws Exception {
    try (MockModel model = new MockModel()) {
      var checked =
          new QuotationStream()
              .start(serviceOn(model).build().stream("When?"), "When?", shown::add)
              .get(1, TimeUnit.MINUTES);

      assertThat(checked.faults()).hasSize(1);
      assertThat(shown).startsWith("It ", "is ", "early. ");
      assertThat(shown)
          .filteredOn(token -> token.contains("7:15"))
          .singleElement()
          .asString()
          .contains("altered");
    }
  }
}
