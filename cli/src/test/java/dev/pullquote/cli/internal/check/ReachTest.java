package dev.pullquote.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Limits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachTest {
  @ParameterizedTest
  @CsvSource({
    "10.1.2.3,true",
    "172.16.0.1,true",
    "192.168.1.1,true",
    "169.254.1.1,true",
    "100.64.0.1,true",
    "0.0.0.0,true",
    "fd00::1,true",
    "fe80::1,true",
    "::ffff:10.0.0.1,true",
    "127.0.0.1,false",
    "::1,false",
    "172.32.0.1,false",
    "192.0.2.1,false",
    "2001:db8::1,false"
  })
  void knowsPrivateAddresses(String literal, boolean isPrivate) throws IOException {
    assertThat(Reach.isPrivate(InetAddress.getByName(literal))).isEqualTo(isPrivate);
  }

  @Test
  void aPrivateHostIsAllowedOnlyIfItIsTrusted() {
    CheckOptions options = new CheckOptions();
    options.trusted.add("10.0.0.2");
    Reach reach = new Reach(options, Limits.defaults(), List.of(), List.of());
    assertThat(
            Stream.of("http://10.0.0.1/", "http://10.0.0.2:81/", "http://127.0.0.1/")
                .map(URI::create)
                .map(reach::allows))
        .containsExactly(false, true, true);
  }

  @Test
  void readsOnlyInsideTheFolderOrItsRepository(@TempDir Path top) throws IOException {
    Path docs = Files.createDirectories(top.resolve("project/docs"));
    Files.createSymbolicLink(
        docs.resolve("link.txt"), Files.writeString(top.resolve("secret.txt"), "x"));
    List<String> names =
        List.of("a.md", "../README.md", "../.git/config", "../../secret.txt", "link.txt");
    assertThat(names).filteredOn(name -> isRead(docs, name)).containsExactly("a.md");
    Files.createDirectory(top.resolve("project/.git"));
    assertThat(names)
        .filteredOn(name -> isRead(docs, name))
        .containsExactly("a.md", "../README.md");
  }

  private static boolean isRead(Path docs, String name) {
    try {
      new Reach(new CheckOptions(), Limits.defaults(), List.of(docs), List.of())
          .require(docs.resolve(name).toString());
      return true;
    } catch (Reach.Refused e) {
      return false;
    }
  }
}
