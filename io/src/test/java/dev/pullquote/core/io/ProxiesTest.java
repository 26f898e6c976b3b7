package dev.pullquote.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxiesTest {
  @ParameterizedTest
  @CsvSource({
    "https://a.example/,secure.example:8443",
    "http://a.example/,plain.example:3128",
    "http://wiki.intra.example/,",
    "http://127.0.0.1:8080/,"
  })
  void theEnvironmentNamesTheProxy(String url, String proxy) {
    Proxies proxies =
        new Proxies(
            Map.of(
                "HTTPS_PROXY",
                "http://secure.example:8443/",
                "http_proxy",
                "plain.example:3128",
                "no_proxy",
                "x.example, .intra.example"));
    InetSocketAddress address =
        (InetSocketAddress) proxies.select(URI.create(url)).get(0).address();
    assertThat(address == null ? null : address.getHostString() + ":" + address.getPort())
        .isEqualTo(proxy);
  }
}
