package dev.pullquote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check} on what real sites are written in, and on what it must never pass in silence. */
class CheckSitesTest {
  private static final String STALE =
      "#:~:text=The%20old%20ferry%20crosses%20the%20sound%20in%20twenty%20minutes";
  private static final String GONE = "#:~:text=Dogs%20must%20be%20carried";

  @TempDir Path folder;

  @BeforeEach
  void writeTarget() throws IOException {
    write(
        "guide/ferry.md", "# Ferry\n\nThe old ferry crosses the whole sound in twenty minutes.\n");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Run check(String... options) {
    return Run.of(
        Stream.concat(Stream.of("check", folder.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| a | b |\n|---|---|\n| `x` | [y](%s) |",
        "~~[y](%s)~~",
        "!!! note\n    [y](%s)",
        "::: tip\n[y](%s)\n:::",
        "a[^1]\n\n[^1]: See [y](%s).",
        "<a href=\"%s\">y</a>",
        "<div>\n<a href='%s'>y</a>\n</div>",
        "---\ntitle: T\n---\n[y]\n\n[y]: <%s> \"t\"",
        "> - ![i](i.png) [y](%s 't')"
      })
  void aLinkIsMendedWhereverItStands(String form) throws IOException {
    String text = form.formatted("guide/ferry.md" + STALE) + "\n";
    Path file = write("a.md", text);

    assertThat(check().status()).isEqualTo(1);
    check("--fix");
    assertThat(file).hasContent(text.replace("the%20sound", "the%20whole%20sound"));
    assertThat(check().status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/guide/ferry", "/guide/ferry/", "guide/ferry.html", "./guide/../guide/ferry.md"})
  void aSitesRouteLeadsToItsSource(String route) throws IOException {
    write("a.md", "[y](" + route + STALE + ")");
    assertThat(check().out()).contains("a.md:1: changed");
  }

  @Test
  void aLeadingSlashStartsAtTheRootThatIsGiven() throws IOException {
    write("a.md", "[y](/ferry" + STALE + ")");
    assertThat(check().out()).contains("a.md:1: unchecked");
    assertThat(check("--root-dir", folder.resolve("guide").toString()).out())
        .contains("a.md:1: changed");
  }

  @Test
  void aSentenceBeforeAFootnotesMarkIsMended() throws IOException {
    write(
        "guide/ferry.md",
        "The old ferry crosses the whole sound in twenty minutes.[^1]\n\n[^1]: Or so.\n");
    Path file = write("a.md", "[y](guide/ferry.md" + STALE + ".)");
    check("--fix");
    assertThat(file).content().contains("whole%20sound%20in%20twenty%20minutes%2E)");
    assertThat(check().status()).isZero();
  }

  @Test
  void aBuiltSiteIsReadInPlaceOfItsSources(@TempDir Path site) throws IOException {
    write("a.md", "[y](guide/ferry.md" + GONE + ")");
    Files.createDirectories(site.resolve("guide/ferry"));
    Files.writeString(
        site.resolve("guide/ferry/index.html"), "<footer>Dogs must be carried</footer>");
    assertThat(check().status()).isEqualTo(1);
    assertThat(check("--site", site.toString()).status()).isZero();
  }

  @Test
  void whatIsNotCheckedIsListed() throws IOException {
    write("a.md", "[y]({{ page.next }}/x" + GONE + ")\n\n[z](http://127.0.0.1:9/" + GONE + ")");
    assertThat(check("--offline").out()).contains("a.md:1: unchecked", "a.md:3: unchecked");
  }

  @Test
  void optionsExcludeRemapAndFormat() throws IOException {
    write("a.md", "[y](https://docs.invalid/guide/ferry.md" + GONE + ")");
    assertThat(check("--exclude", "docs\\.invalid").status()).isZero();
    assertThat(check("--exclude-path", "a\\.md").status()).isZero();
    assertThat(
            check("--remap", "https://docs.invalid/ " + folder.toUri(), "--format", "github").out())
        .startsWith("::error file=")
        .contains("line=1", "gone");
  }

  @Test
  void fixKeepsHardLinksAndUtf32(@TempDir Path elsewhere) throws IOException {
    Charset charset = Charset.forName("X-UTF-32LE-BOM");
    String text = "é [y](guide/ferry.md" + STALE + ")";
    Path other =
        Files.createLink(
            elsewhere.resolve("same"), Files.write(folder.resolve("a.md"), text.getBytes(charset)));
    check("--fix");
    assertThat(other)
        .hasBinaryContent(text.replace("the%20sound", "the%20whole%20sound").getBytes(charset));
  }

  @Test
  void amongAnyMarkupFixChangesOnlyTheDirectiveAndNoLinkGoesUnreported() throws IOException {
    List<String> pieces =
        List.of(
            "\n", "\n\n", "\r\n", "* ", "> ", "| ", "~~", "**", "&amp;", "é😀", "\t", "[", "](x)",
            "<b>", "\\", "# ", "word ");
    Random random = new Random(26);
    Supplier<String> noise =
        () ->
            random
                .ints(random.nextInt(9), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    Map<Path, String> files = new LinkedHashMap<>();
    for (int i = 0; i < 200; i++) {
      String text =
          noise.get()
              + "\n\nSee "
              + noise.get().replaceAll("[\r\n]", "")
              + " [y](guide/ferry.md"
              + STALE
              + ") "
              + noise.get();
      files.put(write("p" + i + ".md", text), text);
    }
    String out = check("--fix").out();
    for (var file : files.entrySet()) {
      assertThat(out).as(file.getValue()).contains(file.getKey() + ":");
      assertThat(Files.readString(file.getKey()))
          .isIn(file.getValue(), file.getValue().replace("the%20sound", "the%20whole%20sound"));
    }
  }

  @Test
  void unclosedCommentsHideNoLink() throws IOException {
    write("a.md", "a <!-- ".repeat(20_000) + "[y](guide/ferry.md" + GONE + ")");
    assertThat(check().status()).isNotZero();
  }
}
