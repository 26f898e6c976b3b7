package dev.pullquote.core.io;

import dev.pullquote.api.BadInputException;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The proxy of Java's own properties, else of {@code https_proxy}, {@code http_proxy} and {@code
 * no_proxy}.
 */
final class Proxies extends ProxySelector {
  private static final List<Proxy> DIRECT = List.of(Proxy.NO_PROXY);
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(?:\\.\\d+){3}|\\[::1]");

  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public List<Proxy> select(URI url) {
    ProxySelector standard = ProxySelector.getDefault();
    List<Proxy> configured = standard == null ? DIRECT : standard.select(url);
    String host = Objects.toString(url.getHost(), "");
    String given = variable(url.getScheme() + "_proxy");
    if (!configured.equals(DIRECT)
        || given.isEmpty()
        || LOOPBACK.matcher(host).matches()
        || isExcepted(host)) {
      return configured;
    }
    URI proxy =
        URI.create(
            Urls.normalize(given.contains("://") ? given : "http://" + given)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            url.getScheme()
                                + "_proxy must name an HTTP proxy, such as http://proxy.example:3128")));
    return List.of(
        new Proxy(
            Proxy.Type.HTTP,
            InetSocketAddress.createUnresolved(
                proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())));
  }

  @Override
  public void connectFailed(URI url, SocketAddress address, IOException failure) {
    // There is no other proxy to try, and the fetch reports the failure.
  }

  private boolean isExcepted(String host) {
    return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .map(name -> name.replaceFirst("^\\*?\\.", ""))
        .anyMatch(name -> name.equals("*") || host.equals(name) || host.endsWith("." + name));
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
