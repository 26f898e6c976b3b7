package dev.pullquote.spring.internal;

import dev.pullquote.text.Urls;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Makes the requests of {@link OwnPages} look like a stranger's, since an application may show more
 * to its own machine. It also ends any session that rendering the page began.
 */
public final class AnonymousVisitor implements Filter {
  /** Reserved for documentation (RFC 5737), so no rule grants it anything. */
  private static final String STRANGER = "192.0.2.1";

  private final String token;
  private final @Nullable String origin;

  /** The origin is the site's public one, if it is known. */
  public AnonymousVisitor(String token, @Nullable String origin) {
    this.token = token;
    this.origin = origin;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!(request instanceof HttpServletRequest http)
        || !token.equals(http.getHeader(OwnPages.HEADER))) {
      chain.doFilter(request, response);
      return;
    }
    try {
      chain.doFilter(
          new Stranger(http, origin == null ? null : URI.create(Urls.require(origin))), response);
    } finally {
      HttpSession session = http.isAsyncStarted() ? null : http.getSession(false);
      if (session != null) {
        session.invalidate();
      }
    }
  }

  private static final class Stranger extends HttpServletRequestWrapper {
    private final @Nullable URI origin;

    Stranger(HttpServletRequest request, @Nullable URI origin) {
      super(request);
      this.origin = origin;
    }

    @Override
    public String getRemoteAddr() {
      return STRANGER;
    }

    @Override
    public String getRemoteHost() {
      return STRANGER;
    }

    @Override
    public boolean isSecure() {
      return getScheme().equals("https");
    }

    @Override
    public String getScheme() {
      if (Boolean.parseBoolean(getHeader(OwnPages.SECURE_HEADER))) {
        return "https";
      }
      return origin == null ? super.getScheme() : origin.getScheme();
    }

    @Override
    public String getServerName() {
      return origin == null ? super.getServerName() : origin.getHost();
    }

    @Override
    public int getServerPort() {
      if (origin == null) {
        return super.getServerPort();
      }
      int usual = isSecure() ? 443 : 80;
      return origin.getPort() >= 0 ? origin.getPort() : usual;
    }
  }
}
