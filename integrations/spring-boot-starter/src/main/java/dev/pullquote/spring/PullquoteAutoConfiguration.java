package dev.pullquote.spring;

import dev.pullquote.api.Hook;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Transformer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.PullquoteBuilder;
import dev.pullquote.spring.internal.PullquoteProperties;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/**
 * The {@link Pullquote} bean, with every plugin, transformer and hook bean in it, in their order.
 */
@AutoConfiguration
@ConditionalOnProperty(name = "pullquote.enabled", havingValue = "true", matchIfMissing = true)
@EnableConfigurationProperties(PullquoteProperties.class)
public final class PullquoteAutoConfiguration {
  PullquoteAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Pullquote pullquote(PullquoteProperties properties, ApplicationContext context) {
    PullquoteBuilder builder = Pullquote.builder().strictness(properties.getStrictness());
    Optional.ofNullable(properties.getHeal()).ifPresent(builder::heal);
    Optional.ofNullable(context.getClassLoader()).ifPresent(builder::classLoader);
    Optional.ofNullable(properties.getScope()).ifPresent(builder::scope);
    Optional.ofNullable(properties.getSharers())
        .ifPresent(names -> builder.sharers(names.toArray(String[]::new)));
    Optional.ofNullable(properties.getTrackingParameters())
        .ifPresent(names -> builder.set("trackingParameters", String.join(",", names)));
    properties.getLimits().forEach(builder::limit);
    properties.getSettings().forEach((key, value) -> builder.set(camelCased(key), value));
    context.getBeanProvider(Plugin.class).orderedStream().forEach(builder::plugin);
    context.getBeanProvider(Hook.class).orderedStream().forEach(builder::hook);
    context
        .getBeanProvider(Transformer.class)
        .orderedStream()
        .reduce(Transformer::then)
        .ifPresent(beans -> builder.transformer(Transformer.tidy().then(beans)));
    context
        .getBeanProvider(PullquoteCustomizer.class)
        .orderedStream()
        .forEach(customizer -> customizer.customize(builder));
    return builder.build();
  }

  /**
   * So that {@code facebook.app-id} is {@code facebook.appId}. A plugin's name keeps its hyphens.
   */
  private static String camelCased(String key) {
    return Pattern.compile("-([a-z])(?=[^.]*$)")
        .matcher(key)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
