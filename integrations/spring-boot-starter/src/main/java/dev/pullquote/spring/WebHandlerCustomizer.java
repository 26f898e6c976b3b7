package dev.pullquote.spring;

import dev.pullquote.web.WebHandler;

/** A bean that changes the web handler's builder, after the properties have. */
@FunctionalInterface
public interface WebHandlerCustomizer {
  /** Changes the builder. */
  void customize(WebHandler.Builder builder);
}
