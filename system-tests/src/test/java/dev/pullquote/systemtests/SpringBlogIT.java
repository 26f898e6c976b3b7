package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Locator;
import dev.pullquote.core.io.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The example blog, built outside the checkout and run as a jar. */
@Tag("slow")
class SpringBlogIT {
  private static final String WORDS = "The sea comes in twice a day";

  private static final String OLDEST_LIBRARIES =
      "<dependency><groupId>org.jsoup</groupId><artifactId>jsoup</artifactId><version>1.21.2</version></dependency>"
          + "<dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>31.0.1-jre</version></dependency>";

  @TempDir Path folder;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private String blog = "";

  @ParameterizedTest
  @ValueSource(strings = {"4.2.0", "3.5.16"})
  void hasThePopoverAndPermalinksAndOpensNothingElse(String boot) throws Exception {
    Path pom =
        Processes.copy(Processes.ROOT.resolve("examples/spring-blog"), folder).resolve("pom.xml");
    Files.writeString(
        pom,
        Files.readString(pom)
            .replace("4.2.0", boot)
            .replace("</dependencies>", OLDEST_LIBRARIES + "</dependencies>"));
    Processes.copy(
        Processes.ROOT.resolve("examples/team-plugins/src/main"), folder.resolve("src/main"));
    Processes.maven(folder, "package");

    Blog application =
        start(
            "--server.tomcat.threads.max=2",
            "--server.tomcat.threads.min-spare=1",
            "--pullquote.page-max-age=0",
            "--server.forward-headers-strategy=framework");
    try (application) {
      Browser browser = Browser.shared();
      browser.open(blog + "/posts/tides");
      browser.select(WORDS);
      browser.button("reading-list").click();
      browser.await("the action", () -> application.log().contains("Suggested: " + WORDS));
      String permalink = browser.parameter("facebook", "u");
      for (String link : List.of(browser.parameter("twitter", "url"), permalink)) {
        browser.open(link);
        assertThat(browser.highlighted()).isEqualTo(WORDS);
      }
      crawlersGetACardWithMoreVisitsThanThreads(permalink);
      onlyWhatAStrangerSeesIsRead();
      assertThat(send(member("/actuator/metrics/pullquote.shares?tag=sharer:reading-list")).body())
          .contains("\"value\":1.0");
    }
    aMemberCommentsEditsAndPostsToTheChat();
    try (Blog locked = start("--spring.profiles.active=locked")) {
      assertThat(send(request("/posts/tides")).statusCode()).isIn(302, 401);
      assertThat(send(request("/pullquote/pullquote.js")).statusCode()).isEqualTo(200);
      assertThat(share("/blog/posts/tides", WORDS).statusCode()).isEqualTo(404);
      assertThat(locked.log()).contains("An anonymous visitor cannot read /blog/posts/tides");
    }
  }

  private void aMemberCommentsEditsAndPostsToTheChat() throws Exception {
    try (TeamServices services = new TeamServices();
        Blog running = new Blog(folder, services.environment())) {
      Browser browser = Browser.shared();
      browser.open("http://127.0.0.1:" + running.port + "/blog/login");
      browser
          .driver
          .findElement(By.name("username"))
          .sendKeys("user", Keys.TAB, "test", Keys.ENTER);
      browser.await("the post", () -> browser.driver.getCurrentUrl().contains("/posts/tides"));
      int count = 0;
      for (String words :
          List.of("never at the same hour", "Select some words to share them.", WORDS)) {
        browser.settle();
        browser.select(words);
        browser.await("comment.querySelector('q').textContent === '" + words + "'");
        browser.driver.findElement(By.name("comment")).sendKeys("Note", Keys.ENTER);
        browser.await("comments.children.length === " + ++count);
      }
      browser.select("twice a day");
      browser.button("chat").click();
      assertThat(browser.valueOf("popover().lastChild.value")).isEqualTo("Posted to the chat");
      assertThat(services.posts).containsExactly("user shared “twice a day” " + TeamServices.SHORT);

      browser.run(
          "edit.text.value = 'The sea comes in thrice a day, and never at the same hour.'; edit.submit()");
      browser.await("the edit", () -> browser.driver.getPageSource().contains("is gone"));
      assertThat(
              browser.valueOf("[...comments.children].map((item) => item.textContent).join('|')"))
          .isEqualTo("Note|Note (the passage is gone)|Note (the passage has changed)");
      assertThat(browser.valueOf("[...CSS.highlights.get('changed')]"))
          .isEqualTo(WORDS.replace("twice", "thrice"));
    }
  }

  private void crawlersGetACardWithMoreVisitsThanThreads(String permalink) {
    HttpRequest visit =
        HttpRequest.newBuilder(URI.create(permalink))
            .timeout(Duration.ofMinutes(1))
            .headers(
                "User-Agent",
                "Twitterbot",
                "X-Forwarded-Host",
                "www.example",
                "X-Forwarded-Proto",
                "https")
            .build();
    List<CompletableFuture<HttpResponse<String>>> visits =
        IntStream.range(0, 40)
            .mapToObj(i -> client.sendAsync(visit, HttpResponse.BodyHandlers.ofString()))
            .toList();
    assertThat(visits)
        .map(CompletableFuture::join)
        .allSatisfy(
            response -> {
              assertThat(response.body())
                  .contains("“" + WORDS + "”", "https://www.example/blog/pullquote/q/2/");
              assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
            });
  }

  private void onlyWhatAStrangerSeesIsRead() throws Exception {
    assertThat(send(member("/posts/members/plans")).body()).contains("outer islands");
    assertThat(share("/blog/posts/tides", WORDS).body()).contains("\"verified\":true");
    for (String path :
        List.of(
            "/posts/members/plans",
            "/login",
            "/posts/../login",
            "/posts/..;/login",
            "/posts/%2e%2e%2flogin",
            "/posts/tides;x=1",
            "/posts/members%2Fplans")) {
      assertThat(share("/blog" + path, "outer islands").statusCode()).as(path).isIn(400, 404);
    }
    assertThat(send(request("/pullquote/../posts/members/plans")).statusCode()).isIn(302, 400, 401);
  }

  private HttpResponse<String> share(String path, String words) throws Exception {
    String body =
        Json.write(
            Map.of(
                "path", path, "selectors", Locator.of("TextQuoteSelector").with("exact", words)));
    return send(
        member("/pullquote/share")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(blog + path));
  }

  private HttpRequest.Builder member(String path) {
    return request(path)
        .header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString("user:test".getBytes(UTF_8)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private Blog start(String... options) throws Exception {
    Blog started = new Blog(folder, options);
    blog = "http://127.0.0.1:" + started.port + "/blog";
    return started;
  }
}
