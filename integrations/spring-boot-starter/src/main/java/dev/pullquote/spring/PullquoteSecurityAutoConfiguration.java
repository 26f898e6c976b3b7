package dev.pullquote.spring;

import jakarta.servlet.ServletException;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.servletapi.SecurityContextHolderAwareRequestFilter;

/**
 * Lets anyone reach the servlet, and opens nothing else.
 *
 * <p>Boot's default security backs off for any filter chain that it sees. So this runs last, and
 * adds its chain only beside another.
 */
@AutoConfiguration(after = PullquoteWebAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnClass(SecurityFilterChain.class)
@ConditionalOnBean(
    value = SecurityFilterChain.class,
    name = PullquoteWebAutoConfiguration.REGISTRATION)
public final class PullquoteSecurityAutoConfiguration {
  PullquoteSecurityAutoConfiguration() {}

  /**
   * It only learns who is signed in. It asks for no login and no CSRF token, and makes no session.
   */
  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  @ConditionalOnMissingBean(name = "pullquoteSecurityFilterChain")
  SecurityFilterChain pullquoteSecurityFilterChain(ApplicationContext context)
      throws ServletException {
    var principals = new SecurityContextHolderAwareRequestFilter();
    principals.afterPropertiesSet();
    ServletRegistrationBean<?> servlet =
        context.getBean(PullquoteWebAutoConfiguration.REGISTRATION, ServletRegistrationBean.class);
    // The container's own choice of servlet, which no trick with the path can make differ from
    // ours.
    return new DefaultSecurityFilterChain(
        request ->
            servlet.getUrlMappings().contains(request.getServletPath() + "/*")
                && request.getPathInfo() != null,
        new SecurityContextHolderFilter(new HttpSessionSecurityContextRepository()),
        principals);
  }
}
