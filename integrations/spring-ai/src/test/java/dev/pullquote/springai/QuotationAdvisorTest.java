package dev.pullquote.springai;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.fixtures.MockModel;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.ai.document.Document;
import org.springframework.ai.openai.OpenAiChatModel;
import org.springframework.ai.openai.OpenAiChatOptions;
import org.springframework.ai.rag.advisor.RetrievalAugmentationAdvisor;

class QuotationAdvisorTest {
  private static ChatClient.ChatClientRequestSpec asking(
      MockModel model, QuotationAdvisor advisor) {
    var options =
        OpenAiChatOptions.builder().baseUrl(model.url()).apiKey("none").model("m").build();
    Document document =
        new Document(MockModel.SOURCE, Map.of("source", "https://example.org/ferry"));
    return ChatClient.create(OpenAiChatModel.builder().options(options).build())
        .prompt("When?")
        .advisors(
            RetrievalAugmentationAdvisor.builder()
                .documentRetriever(query -> List.of(document))
                .build(),
            advisor);
  }

  @Test
  void aCallMarksAFault() throws IOException {
    try (MockModel model = new MockModel()) {
      assertThat(asking(model, new QuotationAdvisor()).call().content())
          .contains("7:15](https://example.org/ferry#:~:text=", "altered");
    }
  }

  @Test
  void aRetryTellsTheModelWhatTheSourceHas() throws IOException {
    try (MockModel model = new MockModel()) {
      assertThat(asking(model, new QuotationAdvisor().withRetries(1)).call().content())
          .contains("6:15](")
          .doesNotContain("altered");
      assertThat(model.asked).last().asString().contains("7:15, where the source has 6:15");
    }
  }

  @Test
  void aStreamPassesTextOnAndBringsAFaultWithItsMark() throws IOException {
    try (MockModel model = new MockModel()) {
      List<String> tokens =
          asking(model, new QuotationAdvisor()).stream().content().collectList().block();

      assertThat(tokens).startsWith("It ", "is ", "early. ");
      assertThat(tokens)
          .filteredOn(token -> token.contains("7:15"))
          .singleElement()
          .asString()
          .contains("altered");
    }
  }
}
