package org.example.guardrail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.openai.OpenAiChatModel;
import dev.langchain4j.rag.content.Content;
import dev.langchain4j.service.AiServices;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class QuotationGuardrailTest {
  interface Assistant {
    String answer(String question);
  }

  @Test
  void asksAgainAfterAFalseQuotationAndLinksTheTrueOne() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          String reply =
              """
          {"choices":[{"message":{"role":"assistant","content":"“The crossing takes %s minutes”."}}]}"""
                  .formatted(asked.size() == 1 ? "ten" : "twenty");
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(reply.getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    try {
      Content content =
          Content.from(
              TextSegment.from(
                  "The crossing takes twenty minutes.",
                  Metadata.from("url", "https://example.org/ferry")));
      String answer =
          AiServices.builder(Assistant.class)
              .chatModel(
                  OpenAiChatModel.builder()
                      .baseUrl("http://127.0.0.1:" + server.getAddress().getPort() + "/v1")
                      .modelName("m")
                      .build())
              .contentRetriever(query -> List.of(content))
              .outputGuardrails(new QuotationGuardrail())
              .build()
              .answer("How long?");

      assertEquals(2, asked.size());
      assertTrue(asked.get(1).contains("altered"), asked.get(1));
      assertTrue(answer.contains("twenty minutes](https://example.org/ferry#:~:text="), answer);
    } finally {
      server.stop(0);
    }
  }
}
