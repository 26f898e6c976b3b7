package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.cli.internal.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  static Run of(String... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new Terminal(new ByteArrayInputStream(input), out, err), args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  void assertRefused(String... reasons) {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("pullquote: ").contains(reasons);
  }
}
