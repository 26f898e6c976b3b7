package dev.pullquote.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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

  @Test
  void keepsTheModeAndWritesThroughASymbolicLink() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    Path link = Files.createSymbolicLink(folder.resolve("b"), file);

    UserFile.at(link).replace("new".getBytes(UTF_8));

    assertThat(link).isSymbolicLink().hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwx------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "THE NEW words,the old words",
    "THE NEW AND LONG,the old words",
    "THE NEW AND LONGER WORDS,THE NEW AND LONGER WORDS",
    "edited since,edited since"
  })
  void theNextReadUndoesOnlyAWriteInPlaceThatWasCutShort(String found, String restored)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a"), found);
    Files.writeString(UserFile.beside(file, ".old"), "the old words");
    Files.writeString(UserFile.beside(file, ".new"), "THE NEW AND LONGER WORDS");

    assertThat(UserFile.at(file).bytes()).asString(UTF_8).isEqualTo(restored);
    assertThat(file).hasContent(restored);
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  static Stream<Configuration> otherSystems() {
    return Stream.of(
        Configuration.windows().toBuilder().setAttributeViews("basic", "dos", "acl").build(),
        Configuration.osX().toBuilder().setAttributeViews("basic", "unix").build());
  }

  @ParameterizedTest
  @MethodSource("otherSystems")
  void makesAndReplacesAFileOnWindowsAndMacOs(Configuration rules) throws IOException {
    try (FileSystem system = Jimfs.newFileSystem(rules)) {
      Path file = Files.createDirectories(system.getPath("My notes")).resolve("Café.md");

      UserFile.at(file).replace("one".getBytes(UTF_8));
      UserFile.at(file).replace("two".getBytes(UTF_8));

      assertThat(Files.readString(file)).isEqualTo("two");
      try (Stream<Path> files = Files.list(file.getParent())) {
        assertThat(files.count()).isEqualTo(1);
      }
    }
  }
}
