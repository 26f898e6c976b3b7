package dev.pullquote.systemtests;

import static dev.pullquote.systemtests.Processes.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three ways to install the command, each from outside the checkout. */
@Tag("slow")
class InstallingIT {
  @TempDir Path folder;

  @Test
  void theNpmPackagesNeedNoJavaAndPassOnStatusesInputAndSignals() throws Exception {
    Processes.copy(ROOT.resolve("examples/site"), folder);
    Files.writeString(folder.resolve("package.json"), "{}");
    String script =
        """
        node "$0/integrations/npm/pack.js" 0.1.0 staged
        npm install --silent --offline --no-audit ./staged/*.tgz
        mkdir bare && ln -s "$(command -v node)" "$(command -v sleep)" "$(command -v mv)" bare
        unset JAVA_HOME; PATH=$PWD/bare:$PWD/node_modules/.bin
        pullquote site new --was old
        echo /nothing.html | pullquote locate new --from - || echo "status $?"
        pullquote serve --port 0 >served & until [ -s served ]; do sleep 0.1; done
        kill $!; wait $! || echo "status $?"
        mv node_modules/pullquote-cli-* elsewhere; pullquote --version || echo "status $?"
        """;

    assertThat(Processes.run(folder, "bash", "-ec", script, ROOT.toString()))
        .containsSubsequence(
            "Prepared 3 pages",
            "/nothing.html: gone",
            "status 1",
            "status 143",
            "Java 17 or later",
            "status 2");
  }

  @Test
  void theMavenPluginRevivesTheLinksToAnEarlierReleasesJavadoc() throws Exception {
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>docs</artifactId><version>1</version></project>");
    String goal = "dev.pullquote:pullquote-maven-plugin:0.1.0-SNAPSHOT:";
    Processes.maven(
        folder,
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack",
        "-Dartifact=com.google.code.gson:gson:2.13.1:jar:javadoc",
        "-DoutputDirectory=target/reports/apidocs");

    assertThat(
            Processes.maven(
                folder,
                goal + "site",
                "-Dpullquote.was=com.google.code.gson:gson:2.8.5",
                "-Dpullquote.noPopover",
                "-Dpullquote.url=https://example.org/docs/",
                goal + "check",
                "-Dpullquote.offline"))
        .contains("Prepared", "0 text links");

    try (StaticHost host = new StaticHost()) {
      host.folder = folder.resolve("target/reports/apidocs");
      Browser browser = Browser.shared();
      browser.open(host.url("com/google/gson/Gson.html#toJson-java.lang.Object-"));
      browser.await(
          "the forward", () -> browser.driver.getCurrentUrl().contains("com.google.gson/"));
      assertThat(
              browser.valueOf(
                  "document.querySelector('[data-pullquote-notice]') && document.querySelector(':target').id"))
          .isEqualTo("toJson(java.lang.Object)");
      browser.await(
          "((top) => top > 0 && top < innerHeight)(document.querySelector(':target + ul h4').getBoundingClientRect().top)");
    }
  }

  @Test
  void theActionsStepsRunOnAJarFromTheCacheAndFillTheSummary() throws Exception {
    Processes.copy(ROOT.resolve("examples/site"), folder);
    String script =
        """
        git clone --quiet "file://$0" action
        action/integrations/action/key
        mkdir -p action/cli/target/launcher && cp "$0/cli/target/pullquote.jar" action/cli/target/launcher
        export GITHUB_STEP_SUMMARY=summary PULLQUOTE_CACHED=true PULLQUOTE_DIR=new PULLQUOTE_WAS=old
        action/integrations/action/run
        PULLQUOTE_ARGS=--fail-lost action/integrations/action/run || echo "status $?"
        """;

    assertThat(Processes.run(folder, "bash", "-ec", script, ROOT.toString()))
        .containsPattern("^\\p{XDigit}{40}")
        .endsWith("status 1\n")
        .doesNotContain("building");
    assertThat(folder.resolve("summary"))
        .content()
        .contains("### Pullquote site\n\n    Prepared 3 pages");
  }
}
