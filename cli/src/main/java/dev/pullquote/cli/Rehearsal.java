package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.io.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs each command once, so that the launcher's class-data archive holds what they load. */
final class Rehearsal {
  private static final String PAGE =
      "<title>T</title><link rel=stylesheet href=none.css><style>@media (min-width:1px){p.a>b:not([c]),#d p{display:none}}</style>"
          + "<p class=a>One two, three: four five six seven&nbsp;eight.<p id=e style=color:red>東京都"
          + "<p>ha".repeat(5)
          + "<ul><li><img alt=I><input value=V></ul></body>";

  private static final String SECTION =
      "<h2 id=s>Fees</h2><p>Members pay the keeper ten crowns every year, before the lake freezes over.";

  private static final String POINT =
      "{'type':'XPathSelector','value':'/html/body/p[1]','refinedBy':{'type':'TextPositionSelector','start':4,'end':4}}";

  private Rehearsal() {}

  /** Takes the name of a scratch file. */
  public static void main(String[] args) throws IOException {
    Path page = Files.writeString(Path.of(args[0]), PAGE);
    String requests =
        Stream.of(
                "'op':'describe','start':2,'end':41",
                "'op':'describe','start':49,'end':51",
                "'op':'describe','quote':'ha','nth':2",
                "'op':'resolve','link':'text=東京'",
                "'op':'resolve','selectors':[{'type':'TextPositionSelector','start':4,'end':7},{'type':'TextQuoteSelector','exact':'two','prefix':'Words that have since gone away. One ','suffix':', three: words that were rewritten'},{'type':'RangeSelector','startSelector':POINT,'endSelector':POINT}]"
                    .replace("POINT", POINT),
                "'op':'resolve','selectors':[{'type':'TextPositionSelector','start':0,'end':2},{'type':'TextQuoteSelector','exact':'ha'}]",
                "'op':'resolve','heal':true,'link':'text=One two; thre,six sevn eight'",
                "'op':'resolve','selectors':[{'type':'TextQuoteSelector','exact':'three, four or five six','prefix':'two'},{'start':'/p[1]','startOffset':0,'end':'/p[1]','endOffset':2}]")
            .map(
                fields ->
                    "{"
                        + fields.replace('\'', '"')
                        + ",\"page\":"
                        + Json.write(page.toString())
                        + "}\n")
            .collect(Collectors.joining());
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(requests.getBytes(UTF_8)), System.out, System.err);
    Path site = Path.of(page + ".site");
    try {
      for (String quote : List.of("one two, three", "One two three fuor five six seven")) {
        run(terminal, "share", page.toString(), "--quote", quote, "--url", "https://example.org/");
      }
      run(terminal, "find", page.toString(), "--link", "text=four");
      run(terminal, "batch");
      Path old = Files.createDirectories(site.resolve("old"));
      Path now = Files.createDirectory(site.resolve("now"));
      Files.writeString(old.resolve("index.html"), PAGE + SECTION);
      Files.writeString(old.resolve("gone.html"), SECTION.replace('e', 'a'));
      Files.writeString(now.resolve("index.html"), PAGE);
      Files.writeString(now.resolve("moved.html"), SECTION);
      Files.writeString(now.resolve("renamed.html"), SECTION.replace('e', 'a'));
      run(terminal, "site", now.toString(), "--was", old.toString());
      run(terminal, "site", now.toString());
    } finally {
      Files.delete(page);
      try (Stream<Path> left = Files.exists(site) ? Files.walk(site) : Stream.empty()) {
        for (Path file : left.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void run(Terminal terminal, String... args) {
    if (Main.run(terminal, args) != 0) {
      throw new IllegalStateException("the rehearsal of " + List.of(args) + " stopped early");
    }
  }
}
