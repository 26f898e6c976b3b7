package dev.pullquote.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Excerpts;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each check of each contract fails on a plugin with that fault, and on no sound one. */
class FaultyPluginsTest {
  private static final String BASE = "https://notes.example/new?text=";

  private static String sound(Quote quote) {
    return BASE
        + Percent.encode(
            Excerpts.fit(quote.text(), "…", cut -> cut.length() < 200) + " " + quote.link());
  }

  @Test
  void anUnregisteredSharerFailsOnlyDiscovery() {
    assertThat(failures(sharer(FaultyPluginsTest::sound))).containsExactly("isDiscovered");
  }

  @Test
  void sharerFaultsAreNamed() {
    assertThat(failures(sharer(q -> BASE + q.text() + q.link())))
        .contains("makesAbsoluteAsciiUrls", "keepsTheWholeLink");
    assertThat(failures(sharer(q -> BASE + Percent.encode(q.text() + q.link()))))
        .containsExactly("isDiscovered", "staysWithinTheChannelsLimit");
    assertThat(failures(sharer(q -> BASE + Percent.encode(q.link()))))
        .containsExactly("carriesAShortQuoteIfItSaysSo", "isDiscovered");
    assertThat(
            failures(
                sharer(
                    q ->
                        sound(q.withText(q.text().substring(0, Math.min(99, q.text().length())))))))
        .containsExactly("isDiscovered", "splitsNoGrapheme");
    assertThat(failures(sharer(q -> sound(q) + "&by=" + Thread.currentThread().getName())))
        .containsExactly("givesTheSameResultsOnManyThreads", "isDiscovered");
  }

  @Test
  void aBadNameSettingAndButtonAreNamed() {
    Sharer careless =
        new Sharer() {
          @Override
          public String name() {
            return "My Sharer";
          }

          @Override
          public String url(Quote quote) {
            return sound(quote);
          }

          @Override
          public Plugin with(String key, String value) {
            return this;
          }

          @Override
          public String render(Quote quote) {
            return "<a>" + quote.text() + "</a>";
          }
        };
    assertThat(failures(contractOf(careless)))
        .containsExactly(
            "hasAValidName", "isDiscovered", "refusesAnUnknownSetting", "rendersTextAsText");
  }

  @Test
  void chunkerFaultsAreNamed() {
    Chunker byChar =
        new Chunker() {
          @Override
          public String name() {
            return "by-char";
          }

          @Override
          public Set<String> mediaTypes() {
            return Set.of("Text/Plain");
          }

          @Override
          public Page read(Source source) {
            Page.Builder page = Page.builder();
            source
                .decode()
                .chars()
                .forEach(c -> page.text(String.valueOf((char) c), Chunk.Kind.TEXT, null));
            return page.build();
          }
        };
    assertThat(
            failures(
                new ChunkerContract() {
                  @Override
                  protected Chunker plugin() {
                    return byChar;
                  }

                  @Override
                  protected Source sourceOf(List<String> paragraphs) {
                    return Source.plainText(String.join("\n\n", paragraphs));
                  }
                }))
        .containsExactly(
            "isDiscovered",
            "keepsTheSourcesAddress",
            "namesItsMediaTypes",
            "readsBackEveryParagraphAsABlock",
            "splitsNoSurrogatePairBetweenChunks");
  }

  @Test
  void selectorFaultsAreNamed() {
    assertThat(failures(selector((page, span) -> Optional.empty())))
        .containsExactly("describesMostSpans", "isDiscovered");
    assertThat(
            failures(
                selector(
                    (page, span) ->
                        Optional.of(
                            Locator.of("FragmentSelector").with("value", page.text(span))))))
        .containsExactly(
            "givesLinksAFragmentThatNeedsNoEscaping", "isDiscovered", "leadsBackToTheSpanFirst");
  }

  @Test
  void matcherFaultsAreNamed() {
    assertThat(
            failures(
                matcher(false, (span, search) -> Stream.of(span).filter(search.scope()::contains))))
        .containsExactly("isDiscovered");
    assertThat(failures(matcher(true, (span, search) -> Stream.of(span))))
        .containsExactly(
            "acceptsItsOwnLocatorsOnly",
            "isDiscovered",
            "missesWithoutThrowing",
            "staysInsideTheScope");
    assertThat(
            failures(
                matcher(
                    false,
                    (span, search) ->
                        Stream.of(span, new Span(0, 0)).filter(search.scope()::contains))))
        .containsExactly("findsTheSpanAmongMatchesInOrder", "isDiscovered");
  }

  private static SharerContract sharer(Function<Quote, String> url) {
    return contractOf(
        new Sharer() {
          @Override
          public String name() {
            return "notes";
          }

          @Override
          public String url(Quote quote) {
            return url.apply(quote);
          }
        });
  }

  private static SharerContract contractOf(Sharer sharer) {
    return new SharerContract() {
      @Override
      protected Sharer plugin() {
        return sharer;
      }
    };
  }

  private static SelectorContract selector(BiFunction<Page, Span, Optional<Locator>> describe) {
    return new SelectorContract() {
      @Override
      protected Selector plugin() {
        return new Selector() {
          @Override
          public String name() {
            return "faulty";
          }

          @Override
          public Use use() {
            return Use.LINK;
          }

          @Override
          public Optional<Locator> describe(Page page, Span span) {
            return describe.apply(page, span);
          }
        };
      }
    };
  }

  private static MatcherContract matcher(
      boolean acceptsAll, BiFunction<Span, Search, Stream<Span>> find) {
    return new MatcherContract() {
      @Override
      protected Optional<Locator> locatorOf(Page page, Span span) {
        return Optional.of(Locator.of("Chars").with("start", span.start()).with("end", span.end()));
      }

      @Override
      protected Matcher plugin() {
        return new Matcher() {
          @Override
          public String name() {
            return "chars";
          }

          @Override
          public boolean accepts(Locator locator) {
            return acceptsAll || locator.type().equals("Chars");
          }

          @Override
          public Stream<Match> match(Locator locator, Search search) {
            return find.apply(
                    new Span((int) locator.offset("start"), (int) locator.offset("end")), search)
                .map(Match::exact);
          }
        };
      }
    };
  }

  private static Set<String> failures(PluginContract<?> contract) {
    Set<String> failed = new TreeSet<>();
    for (Class<?> type = contract.getClass(); type != null; type = type.getSuperclass()) {
      for (Method check : type.getDeclaredMethods()) {
        try {
          if (check.isAnnotationPresent(Test.class)) {
            check.invoke(contract);
          }
        } catch (InvocationTargetException e) {
          failed.add(check.getName());
        } catch (IllegalAccessException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
    }
    return failed;
  }
}
