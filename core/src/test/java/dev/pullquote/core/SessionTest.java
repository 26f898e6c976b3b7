package dev.pullquote.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.api.Transformer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SessionTest {
  private final List<String> events = new ArrayList<>();

  private final Sharer picky =
      new Sharer() {
        @Override
        public String name() {
          return "picky";
        }

        @Override
        public String url(Quote quote) {
          return quote.text() + "|" + quote.rawText() + "|" + quote.link();
        }

        @Override
        public boolean active(Quote quote) {
          return !quote.text().equals("no");
        }

        @Override
        public void action(Quote quote) {
          events.add("action " + quote.text());
        }
      };

  private PullquoteBuilder builder() {
    return Pullquote.builder()
        .discovery(false)
        .plugin(new PlainTextChunker())
        .plugin(picky)
        .onOpen(quote -> events.add("open " + quote.text()))
        .onClose(quote -> events.add("close " + quote.text()))
        .onShare((quote, sharer) -> events.add("share " + sharer));
  }

  private static Session start(PullquoteBuilder builder) {
    Pullquote pullquote = builder.build();
    return pullquote.session(
        pullquote.read(Source.plainText("one  two no").withUrl("https://e.org/")));
  }

  @Test
  void opensUpdatesSharesAndCloses() {
    Session session = start(builder());
    session.select(0, 3);
    session.select(9, 0);
    assertThat(session.share("picky")).hasValue("one two|one  two|https://e.org/");
    assertThat(session.share("other")).isEmpty();
    session.select(4, 4);
    assertThat(session.share("picky")).isEmpty();
    assertThat(events)
        .containsExactly("open one", "action one two", "share picky", "close one two");
  }

  @Test
  void nothingOpensForWhiteSpaceOrWithoutAnActiveSharer() {
    Session session = start(builder());
    assertThat(session.select(3, 5)).isEmpty();
    assertThat(session.select(9, 11)).isEmpty();
    assertThat(events).isEmpty();
  }

  @Test
  void aDestroyedSessionClosesAndCannotStartAgain() {
    Session session = start(builder());
    session.select(0, 3);
    session.destroy();
    session.destroy();
    assertThatThrownBy(() -> session.select(0, 3)).hasMessageContaining("destroyed");
    assertThat(events).containsExactly("open one", "close one");
  }

  @Test
  void usesTheReferenceUrlAndTransformer() {
    Session session =
        start(
            builder()
                .referenceUrl("https://other.example")
                .transformer(Transformer.tidy().then(text -> text.toUpperCase(Locale.ROOT))));
    assertThat(session.select(0, 8).orElseThrow().urls())
        .containsEntry("picky", "ONE TWO|one  two|https://other.example/");
  }

  @Test
  void aSharerOrHookThatThrowsStopsNoOther() {
    Session session =
        start(
            builder()
                .plugin(
                    Sharers.of(
                        "broken",
                        quote -> {
                          throw new NoClassDefFoundError("gone");
                        }))
                .plugin(Sharers.named("last"))
                .onOpen(
                    quote -> {
                      throw new IllegalStateException();
                    })
                .onOpen(quote -> events.add("later hook")));
    assertThat(session.select(0, 3).orElseThrow().urls().keySet()).containsExactly("picky", "last");
    assertThat(events).containsExactly("open one", "later hook");
  }
}
