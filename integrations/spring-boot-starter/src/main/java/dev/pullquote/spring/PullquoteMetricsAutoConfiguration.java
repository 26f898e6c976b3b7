package dev.pullquote.spring;

import dev.pullquote.spring.internal.Meters;
import dev.pullquote.spring.internal.PullquoteProperties;
import dev.pullquote.web.WebHandler;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Meters for shares, permalink visits and the page cache, where the application has a registry. */
@AutoConfiguration(after = PullquoteWebAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnClass(MeterRegistry.class)
@ConditionalOnBean({MeterRegistry.class, WebHandler.class, PullquoteProperties.class})
public final class PullquoteMetricsAutoConfiguration {
  PullquoteMetricsAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean(name = "pullquoteMeters")
  WebHandlerCustomizer pullquoteMeters(ObjectProvider<MeterRegistry> registry) {
    return builder -> builder.observer(new Meters(registry::getObject));
  }

  @Bean
  @ConditionalOnMissingBean(name = "pullquoteCacheMeter")
  MeterBinder pullquoteCacheMeter(ObjectProvider<WebHandler> handler) {
    return registry ->
        Gauge.builder("pullquote.cache.size", () -> handler.getObject().cachedBytes())
            .baseUnit("bytes")
            .register(registry);
  }
}
