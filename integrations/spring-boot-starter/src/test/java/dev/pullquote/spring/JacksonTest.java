package dev.pullquote.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Annotation;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.spring.internal.Jackson2Forms;
import dev.pullquote.spring.internal.Jackson3Forms;
import dev.pullquote.spring.internal.JsonForms;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JacksonTest {
  record Note(List<Locator> selectors, Annotation annotation) {}

  private static final Pullquote PULLQUOTE = Pullquote.create();
  private static final JsonForms FORMS = new JsonForms(() -> PULLQUOTE);
  private static final Page PAGE = PULLQUOTE.read(Source.html("<p>Some words of it."));
  private static final List<Locator> SELECTORS = PULLQUOTE.describe(PAGE, new Span(5, 10));
  private static final Note NOTE =
      new Note(SELECTORS, Annotation.of("urn:a", "https://e.org/", SELECTORS));

  @Test
  void jackson2ReadsAndWritesTheirJson() throws IOException {
    var mapper =
        new com.fasterxml.jackson.databind.ObjectMapper()
            .registerModule(Jackson2Forms.module(FORMS));

    assertThat(mapper.writeValueAsString(SELECTORS)).isEqualTo(SelectorJson.write(SELECTORS));
    assertThat(mapper.readValue(mapper.writeValueAsString(NOTE), Note.class)).isEqualTo(NOTE);
    assertThat(mapper.writeValueAsString(PULLQUOTE.resolve(PAGE, SELECTORS)))
        .contains("\"status\":\"exact\"");
  }

  @Test
  void soDoesJackson3() {
    var mapper =
        tools.jackson.databind.json.JsonMapper.builder()
            .addModule(Jackson3Forms.module(FORMS))
            .build();

    assertThat(mapper.writeValueAsString(SELECTORS)).isEqualTo(SelectorJson.write(SELECTORS));
    assertThat(mapper.readValue(mapper.writeValueAsString(NOTE), Note.class)).isEqualTo(NOTE);
    assertThat(mapper.writeValueAsString(PULLQUOTE.resolve(PAGE, SELECTORS)))
        .contains("\"status\":\"exact\"");
  }
}
