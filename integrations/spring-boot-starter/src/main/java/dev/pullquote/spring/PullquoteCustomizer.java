package dev.pullquote.spring;

import dev.pullquote.core.PullquoteBuilder;

/** A bean that changes the facade's builder, after the properties and the plugin beans have. */
@FunctionalInterface
public interface PullquoteCustomizer {
  /** Changes the builder. */
  void customize(PullquoteBuilder builder);
}
