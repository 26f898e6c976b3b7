package org.example.advisor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.pullquote.citations.Verification;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.ai.chat.messages.AssistantMessage;
import org.springframework.ai.chat.model.ChatResponse;
import org.springframework.ai.chat.model.Generation;
import org.springframework.ai.document.Document;
import org.springframework.ai.openai.OpenAiChatModel;
import org.springframework.ai.openai.OpenAiChatOptions;
import org.springframework.ai.rag.advisor.RetrievalAugmentationAdvisor;

class QuotationAdvisorTest {
  @Test
  void readsTheDocumentsOfAQuestionAnswerAdvisorToo() {
    ChatResponse answer =
        new ChatResponse(
            List.of(new Generation(new AssistantMessage("It says “the ferry leaves at nine”."))));

    Verification checked =
        (Verification)
            ChatClient.create(prompt -> answer)
                .prompt("When?")
                .advisors(
                    spec ->
                        spec.param(
                            "qa_retrieved_documents",
                            List.of(new Document("The ferry leaves at nine."))))
                .advisors(new QuotationAdvisor())
                .call()
                .chatClientResponse()
                .context()
                .get(QuotationAdvisor.CHECKED);

    assertTrue(checked.quotes().get(0).source().isPresent());
  }

  @Test
  void linksTheTrueQuotationAndFindsTheFalse() throws IOException {
    String reply =
        """
        {"id":"1","object":"chat.completion","created":1,"model":"m","choices":[{"index":0,"finish_reason":"stop",
         "message":{"role":"assistant","content":"It “leaves at nine” and “the crossing takes ten minutes”."}}]}""";
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(reply.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      var options =
          OpenAiChatOptions.builder()
              .baseUrl("http://127.0.0.1:" + server.getAddress().getPort() + "/v1")
              .apiKey("none")
              .model("m")
              .build();
      Document document =
          new Document(
              "The ferry leaves at nine, and the crossing takes twenty minutes.",
              Map.of("source", "https://example.org/ferry"));
      var retrieval =
          RetrievalAugmentationAdvisor.builder()
              .documentRetriever(query -> List.of(document))
              .build();

      Verification checked =
          (Verification)
              ChatClient.create(OpenAiChatModel.builder().options(options).build())
                  .prompt("When?")
                  .advisors(retrieval, new QuotationAdvisor())
                  .call()
                  .chatClientResponse()
                  .context()
                  .get(QuotationAdvisor.CHECKED);

      assertTrue(
          checked.markdown().contains("[leaves at nine](https://example.org/ferry#:~:text="));
      assertEquals(
          List.of("the crossing takes ten minutes"),
          checked.faults().stream().map(fault -> fault.quote()).toList());
    } finally {
      server.stop(0);
    }
  }
}
