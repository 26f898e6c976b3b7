package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application that excludes ICU still makes links that land in scripts without spaces. */
class WithoutIcuIT extends BrowserTests {
  private static final String HTML =
      "<p>私は東京都に住んでいます。毎朝、電車で会社へ行きます。<p>東京の電車はいつも混んでいます。<p>เรือข้ามฟากออกทุกเช้า และกลับมาก่อนค่ำ<p>渡轮每天早上九点出发，天黑以前回来。";
  private static final List<String> PASSAGES =
      List.of("東京都に住んで", "電車で会社", "いつも混んでいます", "ออกทุกเช้า", "九点出发，天黑");

  @TempDir Path folder;

  @Test
  void linksLandAndAreFollowed() throws Exception {
    Files.writeString(folder.resolve("page.html"), HTML);
    Files.write(folder.resolve("passages"), PASSAGES);
    Files.writeString(
        folder.resolve("Use.java"),
        """
        import dev.pullquote.core.*; import java.nio.file.*;
        class Use { public static void main(String[] args) throws Exception {
          Pullquote pullquote = Pullquote.create();
          var page = pullquote.read(Path.of("page.html"));
          for (String words : Files.readAllLines(Path.of("passages"))) {
            String link = pullquote.find(page, words).link().orElseThrow().url();
            System.out.println(pullquote.follow(page, link).status() + " " + link);
          }
        } }""");
    Files.copy(Path.of(Processes.JAR), folder.resolve("light.jar"));
    try (var jar = FileSystems.newFileSystem(folder.resolve("light.jar"));
        Stream<Path> icu = Files.walk(jar.getPath("com/ibm"))) {
      for (Path file : icu.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
    }
    List<String> lines =
        Processes.run(folder, Processes.JAVA, "-cp", "light.jar", "Use.java")
            .lines()
            .filter(line -> line.contains(":~:text="))
            .toList();

    assertThat(lines).hasSameSizeAs(PASSAGES).allMatch(line -> line.startsWith("EXACT #"));
    site.files.put("/lax", "<!doctype html><meta charset=utf-8>" + HTML);
    for (int i = 0; i < lines.size(); i++) {
      browser.open(site.url("/lax") + lines.get(i).substring("EXACT ".length()));
      assertThat((String) browser.highlighted()).contains(PASSAGES.get(i));
    }
  }
}
