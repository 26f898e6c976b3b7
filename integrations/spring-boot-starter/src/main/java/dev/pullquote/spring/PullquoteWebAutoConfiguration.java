package dev.pullquote.spring;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.spring.internal.AnonymousVisitor;
import dev.pullquote.spring.internal.OwnPages;
import dev.pullquote.spring.internal.PullquoteProperties;
import dev.pullquote.spring.internal.Workers;
import dev.pullquote.web.PageSource;
import dev.pullquote.web.PullquoteServlet;
import dev.pullquote.web.WebHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;

/** The servlet, and the application itself as the source of its pages. */
@AutoConfiguration(after = PullquoteAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean(PullquoteProperties.class)
public final class PullquoteWebAutoConfiguration {
  static final String REGISTRATION = "pullquoteServletRegistration";

  PullquoteWebAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean({PageSource.class, WebHandler.class})
  OwnPages pullquotePages(
      Pullquote pullquote, PullquoteProperties properties, Environment environment) {
    return new OwnPages(environment, properties.getPageMaxAge(), pullquote.limits());
  }

  @Bean
  @ConditionalOnBean(OwnPages.class)
  @ConditionalOnMissingBean(name = "pullquoteVisitorFilter")
  FilterRegistrationBean<AnonymousVisitor> pullquoteVisitorFilter(
      OwnPages pages, PullquoteProperties properties) {
    FilterRegistrationBean<AnonymousVisitor> registration =
        new FilterRegistrationBean<>(new AnonymousVisitor(pages.token(), properties.getOrigin()));
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return registration;
  }

  @Bean
  @ConditionalOnMissingBean
  WebHandler pullquoteWebHandler(
      Pullquote pullquote,
      PageSource pages,
      PullquoteProperties properties,
      ObjectProvider<WebHandlerCustomizer> customizers) {
    WebHandler.Builder builder =
        WebHandler.builder(pullquote, pages)
            .siteName(properties.getSiteName())
            .permalinks(properties.getPermalinks());
    apply(
        "public-paths",
        () -> builder.publicPaths(properties.getPublicPaths().toArray(String[]::new)));
    apply(
        "allowed-origins",
        () -> builder.allowedOrigins(properties.getAllowedOrigins().toArray(String[]::new)));
    apply("origin", () -> Optional.ofNullable(properties.getOrigin()).ifPresent(builder::origin));
    apply(
        "cache-size",
        () ->
            Optional.ofNullable(properties.getCacheSize())
                .ifPresent(size -> builder.cacheBytes(size.toBytes()).build()));
    apply(
        "card-colors",
        () ->
            Optional.ofNullable(properties.getCardColors())
                .ifPresent(colors -> setColors(builder, colors)));
    apply(
        "card-logo",
        () ->
            Optional.ofNullable(properties.getCardLogo())
                .ifPresent(logo -> setLogo(builder, logo)));
    // A scope is otherwise first parsed for a reader.
    apply(
        "scope",
        () -> {
          if (pullquote.plugins(Chunker.class).stream()
              .anyMatch(chunker -> chunker.mediaTypes().contains("text/html"))) {
            pullquote.select(pullquote.read(Source.html("<p>a")), 0, 1);
          }
        });
    customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
    return builder.build();
  }

  @Bean
  @ConditionalOnMissingBean
  Workers pullquoteWorkers() {
    return new Workers();
  }

  @Bean(REGISTRATION)
  @ConditionalOnMissingBean(name = REGISTRATION)
  ServletRegistrationBean<PullquoteServlet> pullquoteServletRegistration(
      WebHandler handler,
      ObjectProvider<PullquoteServlet> own,
      Workers workers,
      PullquoteProperties properties) {
    String mount = properties.getMount().replaceFirst("/$", "");
    if (!mount.matches("(/[\\w~-][\\w.~-]*)+")) {
      throw new BadInputException(
          "pullquote.mount cannot be \""
              + properties.getMount()
              + "\": give a path such as /pullquote");
    }
    ServletRegistrationBean<PullquoteServlet> registration =
        new ServletRegistrationBean<>(
            own.getIfAvailable(() -> new PullquoteServlet(handler, workers::execute)),
            mount + "/*");
    registration.setName("pullquote");
    return registration;
  }

  private static void setColors(WebHandler.Builder builder, List<String> colors) {
    if (colors.size() != 3) {
      throw new BadInputException("give three colours: the background, the text and the accent");
    }
    builder.cardColors(colors.get(0), colors.get(1), colors.get(2));
  }

  private static void setLogo(WebHandler.Builder builder, Resource logo) {
    try (InputStream in = logo.getInputStream()) {
      builder.cardLogo(in.readAllBytes());
    } catch (IOException e) {
      throw new BadInputException("cannot read " + logo.getDescription(), e);
    }
  }

  private static void apply(String property, Runnable setting) {
    try {
      setting.run();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("pullquote." + property + " is wrong: " + e.getMessage(), e);
    }
  }
}
