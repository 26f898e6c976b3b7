package dev.pullquote.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Hook;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.api.Transformer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.web.PageSource;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.WebResponse;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.core.Ordered;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.SecurityFilterChain;

class AutoConfigurationTest {
  private static final AutoConfigurations ALL =
      AutoConfigurations.of(
          PullquoteAutoConfiguration.class,
          PullquoteWebAutoConfiguration.class,
          PullquoteSecurityAutoConfiguration.class,
          PullquoteMetricsAutoConfiguration.class);

  private final WebApplicationContextRunner web =
      new WebApplicationContextRunner().withConfiguration(ALL);

  private record Named(String name, int order) implements Sharer, Ordered {
    @Override
    public String url(Quote quote) {
      return quote.text();
    }

    @Override
    public int getOrder() {
      return order;
    }
  }

  private static WebResponse send(WebHandler handler, String path, String body) {
    return handler.handle(
        WebRequest.of(
            body.isEmpty() ? "GET" : "POST",
            "https://e.org/pq",
            path,
            Map.of("Content-Type", "application/json")::get,
            new ByteArrayInputStream(body.replace('\'', '"').getBytes(UTF_8))));
  }

  @Test
  void withoutAWebServerBeansArePluginsInTheirOrder() {
    List<String> opened = new ArrayList<>();
    new ApplicationContextRunner()
        .withConfiguration(ALL)
        .withBean("late", Sharer.class, () -> new Named("a", 2))
        .withBean("early", Sharer.class, () -> new Named("b", 1))
        .withBean(Transformer.class, () -> text -> text + "!")
        .withBean(
            PullquoteCustomizer.class, () -> builder -> builder.referenceUrl("https://o.org/"))
        .withBean(
            Hook.class,
            () ->
                new Hook() {
                  @Override
                  public void onOpen(Quote quote) {
                    opened.add(quote.text());
                  }
                })
        .withPropertyValues(
            "pullquote.settings.facebook.app-id=7",
            "pullquote.limits.page-bytes=99",
            "pullquote.scope=b")
        .run(
            context -> {
              assertThat(context).doesNotHaveBean(WebHandler.class);
              Pullquote pullquote = context.getBean(Pullquote.class);
              Map<String, String> urls =
                  pullquote
                      .session(pullquote.read(Source.html("x <b>a\n b</b>")))
                      .select(0, 6)
                      .orElseThrow()
                      .urls();
              assertThat(urls.keySet())
                  .containsExactly(
                      "b",
                      "a",
                      "copy",
                      "email",
                      "facebook",
                      "linkedin",
                      "native",
                      "reddit",
                      "twitter");
              assertThat(urls.get("facebook")).contains("app_id=7", "o.org");
              assertThat(opened).containsExactly("a b!");
              assertThat(pullquote.limits().get(Limit.PAGE_BYTES)).isEqualTo(99);
            });
  }

  @Test
  void theSwitchTurnsAllOff() {
    web.withPropertyValues("pullquote.enabled=false")
        .run(
            context ->
                assertThat(context)
                    .doesNotHaveBean(Pullquote.class)
                    .doesNotHaveBean(ServletRegistrationBean.class)
                    .doesNotHaveBean(FilterRegistrationBean.class));
  }

  @Test
  void theApplicationsOwnBeansWin() {
    Pullquote own = Pullquote.create();
    web.withBean(Pullquote.class, () -> own)
        .withBean(PageSource.class, () -> (path, query) -> Optional.empty())
        .withPropertyValues("pullquote.mount=/q/")
        .run(
            context -> {
              assertThat(context).getBean(Pullquote.class).isSameAs(own);
              assertThat(context)
                  .hasSingleBean(PageSource.class)
                  .doesNotHaveBean(FilterRegistrationBean.class);
              assertThat(
                      ((ServletRegistrationBean<?>) context.getBean(ServletRegistrationBean.class))
                          .getUrlMappings())
                  .containsExactly("/q/*");
            });
  }

  @ParameterizedTest
  @CsvSource({
    "pullquote.public-path=/a,public-path",
    "pullquote.public-paths=posts,public-paths",
    "pullquote.origin=example,pullquote.origin",
    "pullquote.mount=/,pullquote.mount",
    "pullquote.permalinks=often,permalinks",
    "pullquote.scope=p[,pullquote.scope",
    "pullquote.sharers=twiter,twiter",
    "pullquote.settings.twitter.vai=x,twitter.vai",
    "pullquote.limits.pages=1,limits"
  })
  void aWrongPropertyStopsTheStartAndIsNamed(String property, String name) {
    web.withPropertyValues(property)
        .run(context -> assertThat(context).getFailure().hasStackTraceContaining(name));
  }

  @Test
  void withoutPublicPathsNothingIsReadAndThereAreNoPermalinks() {
    List<String> read = new ArrayList<>();
    web.withBean(
            PageSource.class,
            () -> (path, query) -> Optional.of(Source.html("<p>" + read.add(path))))
        .run(
            context -> {
              WebHandler handler = context.getBean(WebHandler.class);
              assertThat(new String(send(handler, "/site.json", "").body(), UTF_8))
                  .contains("twitter")
                  .doesNotContain("permalinks");
              assertThat(send(handler, "/resolve", "{'path':'/a','passages':[]}").status())
                  .isEqualTo(404);
              assertThat(read).isEmpty();
            });
  }

  @Test
  void aFilterChainIsAddedOnlyBesideAnother() {
    web.run(context -> assertThat(context).doesNotHaveBean(SecurityFilterChain.class));
    web.withBean(SecurityFilterChain.class, () -> new DefaultSecurityFilterChain(request -> true))
        .run(context -> assertThat(context).getBeans(SecurityFilterChain.class).hasSize(2));
    web.withClassLoader(new FilteredClassLoader(SecurityFilterChain.class, MeterRegistry.class))
        .run(context -> assertThat(context).hasSingleBean(WebHandler.class));
  }

  @Test
  void sharesVisitsAndTheCacheAreCounted() {
    MeterRegistry registry = new SimpleMeterRegistry();
    web.withBean(MeterRegistry.class, () -> registry)
        .withBean(
            PageSource.class, () -> (path, query) -> Optional.of(Source.html("<p>Tides turn")))
        .withPropertyValues("pullquote.public-paths=/**")
        .run(
            context -> {
              WebHandler handler = context.getBean(WebHandler.class);
              context.getBean(MeterBinder.class).bindTo(registry);
              WebResponse reply =
                  send(
                      handler,
                      "/share",
                      "{'path':'/a','selectors':{'type':'TextQuoteSelector','exact':'Tides'}}");
              send(
                  handler,
                  JsonObject.parse(new String(reply.body(), UTF_8), Limits.defaults())
                      .string("permalink")
                      .substring("https://e.org/pq".length()),
                  "");
              assertThat(
                      Stream.of("email", "made-up")
                          .map(
                              name ->
                                  send(handler, "/count", "{'sharer':'" + name + "'}").status()))
                  .containsExactly(204, 400);

              assertThat(
                      Stream.of(
                          registry.counter("pullquote.shares", "sharer", "email"),
                          registry.counter("pullquote.visits", "status", "exact"),
                          registry.counter("pullquote.cache.gets", "result", "hit"),
                          registry.counter("pullquote.cache.gets", "result", "miss")))
                  .allMatch(counter -> counter.count() == 1);
              assertThat(registry.get("pullquote.cache.size").gauge().value()).isPositive();
            });
  }

  @Test
  void theIdeIsToldOfTheProperties() throws IOException {
    assertThat(
            Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")))
        .contains("pullquote.public-paths", "With none, no page is read");
  }
}
