package dev.pullquote.spring;

import dev.pullquote.core.Pullquote;
import dev.pullquote.spring.internal.Jackson2Forms;
import dev.pullquote.spring.internal.Jackson3Forms;
import dev.pullquote.spring.internal.JsonForms;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Has Jackson read and write selectors and annotations as W3C JSON, and write resolutions. */
@AutoConfiguration(after = PullquoteAutoConfiguration.class)
@ConditionalOnBean(Pullquote.class)
public final class PullquoteJacksonAutoConfiguration {
  PullquoteJacksonAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "com.fasterxml.jackson.databind.Module")
  static class Version2 {
    @Bean
    com.fasterxml.jackson.databind.Module pullquoteJackson2Module(
        ObjectProvider<Pullquote> facade) {
      return Jackson2Forms.module(new JsonForms(facade::getObject));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "tools.jackson.databind.JacksonModule")
  static class Version3 {
    @Bean
    tools.jackson.databind.JacksonModule pullquoteJackson3Module(ObjectProvider<Pullquote> facade) {
      return Jackson3Forms.module(new JsonForms(facade::getObject));
    }
  }
}
