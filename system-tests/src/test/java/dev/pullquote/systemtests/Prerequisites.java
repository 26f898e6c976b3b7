package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Assumptions;

/** Skips a test that the machine cannot run, and says so. Under CI that is a failure. */
final class Prerequisites {
  private Prerequisites() {}

  static void require(boolean present, String what) {
    if (!present) {
      assertThat(System.getenv("CI")).as("CI must have %s installed", what).isNotEqualTo("true");
      System.err.println("SKIPPED: these tests need " + what);
      Assumptions.abort("needs " + what);
    }
  }
}
