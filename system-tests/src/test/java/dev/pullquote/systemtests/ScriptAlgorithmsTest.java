package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.fixtures.Prerequisites;
import org.junit.jupiter.api.Test;

/** Runs the page script's own tests, which need no browser and no package. */
class ScriptAlgorithmsTest {
  @Test
  void passTheirTestsInNode() throws Exception {
    Prerequisites.require(Browser.installed("NODE", "node").isPresent(), "Node.js");
    assertThat(
            Processes.run(
                Processes.ROOT.resolve("web/script/test"), "node", "--test", "--test-reporter=tap"))
        .containsPattern("# pass [1-9]")
        .contains("# fail 0");
  }
}
