package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserFileTest {
  @TempDir Path folder;

  @Test
  void keepsTheModeAndHardLinksAndLeavesNoCopy() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "the old words");
    Path twin = Files.createLink(folder.resolve("b"), file);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

    UserFile.at(file).replace("new".getBytes(UTF_8));

    assertThat(twin).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ofTwoWritersTheSecondIsRefused(boolean exists) throws IOException {
    Path file = folder.resolve("a");
    if (exists) {
      Files.writeString(file, "old");
    }
    UserFile first = UserFile.at(file);
    UserFile second = UserFile.at(file);
    first.replace("one".getBytes(UTF_8));

    assertThatThrownBy(() -> second.replace("two".getBytes(UTF_8)))
        .hasMessageContaining("left as it is");
    assertThat(file).hasContent("one");
  }

  /** Another process runs this with a limit on the size of files, which the new bytes exceed. */
  public static void main(String[] args) throws IOException {
    UserFile.at(Path.of(args[0])).replace(new byte[1 << 20]);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aWriteThatFailsHalfWayLeavesTheOldBytes() throws Exception {
    Path file = Files.writeString(folder.resolve("a"), "the old words");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                "bash",
                "-c",
                "ulimit -f 64; exec \"$@\"",
                "-",
                java,
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                UserFileTest.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("could not be written", "left as it is");
    assertThat(file).hasContent("the old words");
    assertThat(folder.toFile().list()).containsExactly("a");
  }
}
