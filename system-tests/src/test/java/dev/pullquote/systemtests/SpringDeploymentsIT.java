package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Locator;
import dev.pullquote.core.io.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example blog on both containers, behind filters, TLS and a proxy. */
@Tag("slow")
class SpringDeploymentsIT {
  private static final String WORDS = "The sea comes in twice a day";
  private static final String FILTERS =
      """
      package org.example.blog;
      import jakarta.servlet.Filter;
      import jakarta.servlet.http.HttpServletResponse;
      import org.springframework.context.annotation.*;
      @Configuration class Filters {
        @Bean org.springframework.security.web.firewall.HttpFirewall allowingSessionsInUrls() {
          var firewall = new org.springframework.security.web.firewall.StrictHttpFirewall();
          firewall.setAllowSemicolon(true);
          return firewall;
        }
        @Bean Filter buffering() { return new org.springframework.web.filter.ShallowEtagHeaderFilter(); }
        @Bean @Profile("proxied") Filter onlyHttps() {
          return (request, response, chain) -> {
            if (request.isSecure()) chain.doFilter(request, response);
            else ((HttpServletResponse) response).sendRedirect("https://localhost/");
          };
        }
      }""";
  private static final String JETTY =
      """
      -starter-web</artifactId><exclusions><exclusion><groupId>*</groupId><artifactId>spring-boot-starter-tomcat</artifactId></exclusion></exclusions></dependency>
      <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-jetty</artifactId>""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Tomcat", "Jetty"})
  void theApplicationReadsItsOwnPages(String container) throws Exception {
    Path pom =
        Processes.copy(Processes.ROOT.resolve("examples/spring-blog"), folder).resolve("pom.xml");
    if (container.equals("Jetty")) {
      Files.writeString(
          pom,
          Files.readString(pom)
              .replace("-starter-web</artifactId>", JETTY)
              .replace("4.2.0", "3.5.16"));
    }
    Files.writeString(folder.resolve("src/main/java/org/example/blog/Filters.java"), FILTERS);
    Processes.maven(folder, "package");
    Processes.run(
        folder,
        Path.of(Processes.JAVA).resolveSibling("keytool").toString(),
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=localhost",
        "-ext",
        "san=dns:localhost",
        "-keystore",
        "site.p12",
        "-storepass",
        "testing");
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .sslContext(trusting(folder.resolve("site.p12")))
            .build();

    try (Blog blog =
        new Blog(
            folder, "--server.ssl.key-store=site.p12", "--server.ssl.key-store-password=testing")) {
      String mount = "https://localhost:" + blog.port + "/blog/pullquote";
      for (int i = 0; i < 30; i++) {
        assertThat(resolve(client, mount, "/blog/posts/tides").body()).contains("\"exact\"");
      }
      assertThat(
              client
                  .send(
                      HttpRequest.newBuilder(URI.create(mount + "/pullquote.js;jsessionid=1A2B"))
                          .build(),
                      HttpResponse.BodyHandlers.discarding())
                  .statusCode())
          .isEqualTo(200);
      for (int i = 0; i < 2; i++) {
        assertThat(resolve(client, mount, "/blog/posts/members/plans").statusCode()).isEqualTo(404);
      }
      assertThat(blog.log())
          .contains(container + " started")
          .containsOnlyOnce("An anonymous visitor cannot read");
    }
    try (Blog blog =
        new Blog(
            folder,
            "--spring.profiles.active=proxied",
            "--server.forward-headers-strategy=native")) {
      assertThat(
              resolve(
                      client,
                      "http://127.0.0.1:" + blog.port + "/blog/pullquote",
                      "/blog/posts/tides")
                  .body())
          .contains("\"exact\"");
    }
  }

  private static HttpResponse<String> resolve(HttpClient client, String mount, String path)
      throws Exception {
    String body =
        Json.write(
            Map.of(
                "path",
                path,
                "passages",
                List.of(List.of(Locator.of("TextQuoteSelector").with("exact", WORDS)))));
    return client.send(
        HttpRequest.newBuilder(URI.create(mount + "/resolve"))
            .headers("Content-Type", "application/json", "X-Forwarded-Proto", "https")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static SSLContext trusting(Path keys) throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keys.toFile(), "testing".toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
