package dev.pullquote.cli.internal.output;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Percent;
import dev.pullquote.sites.Site;
import dev.pullquote.text.Urls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Prints what moved where in a site, and what was lost. */
public final class SiteReport {
  private final Terminal terminal;
  private final Site.Report report;
  private final SortedMap<String, String> moved;
  private final Set<String> lost;

  public SiteReport(Terminal terminal, Site.Report report) {
    this.terminal = terminal;
    this.report = report;
    moved = report.moved();
    lost = new TreeSet<>(report.lost());
  }

  public void json() {
    List<Map<String, Object>> moves = new ArrayList<>();
    moved.forEach(
        (from, to) ->
            moves.add(
                new TreeMap<>(
                    Map.of(
                        "from",
                        pathOf(from),
                        "to",
                        pathOf(to),
                        "sure",
                        !report.doubtful().contains(from)))));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("pages", report.pages());
    fields.put("carried", report.carried());
    fields.put("moved", moves);
    fields.put("lost", lost.stream().map(this::pathOf).toList());
    fields.put("notes", report.notes());
    fields.put("warnings", report.warnings());
    terminal.json(fields);
  }

  /** A heading is left out if it only shares the fate of its page. */
  public void text(Path folder, boolean isWritten) {
    terminal.line(
        isWritten
            ? "Prepared " + counted(report.pages(), "page") + " in " + folder + "."
            : "Nothing was written to " + folder + ", since links would be lost.");
    terminal.line("Forwards carried over from earlier builds: " + report.carried() + ".");
    report.notes().forEach(terminal::line);
    List<String> all = moved.keySet().stream().filter(from -> !wentWithItsPage(from)).toList();
    List<String> doubts = all.stream().filter(from -> report.doubtful().contains(from)).toList();
    if (!doubts.isEmpty()) {
      terminal.line("");
      terminal.line(
          "Probably moved: "
              + summaryOf(doubts)
              + ". To confirm or correct one, put its line into your --forwards file.");
      doubts.forEach(from -> terminal.line("  /" + from + "  /" + moved.get(from)));
    }
    List<String> moves = all.stream().filter(from -> !report.doubtful().contains(from)).toList();
    if (!moves.isEmpty()) {
      terminal.line("");
      terminal.line("Moved: " + summaryOf(moves) + ". Old links are forwarded.");
      moves.forEach(
          from ->
              terminal.line("  " + shown(from) + " → " + shown(requireNonNull(moved.get(from)))));
    }
    List<String> losses =
        lost.stream()
            .filter(from -> isPage(from) || !lost.contains(Urls.withoutFragment(from)))
            .toList();
    if (!losses.isEmpty()) {
      terminal.line("");
      terminal.line("Lost: " + summaryOf(losses) + ", whose words are nowhere on the site now.");
      losses.forEach(from -> terminal.line("  /" + from + "  gone"));
      terminal.line(
          "Put these lines into your --forwards file to accept that, or write a new address in place of 'gone'.");
    }
  }

  private boolean wentWithItsPage(String from) {
    String page = Urls.withoutFragment(from);
    return !isPage(from)
        && (moved.get(page) + from.substring(page.length())).equals(moved.get(from));
  }

  private static String summaryOf(List<String> addresses) {
    long pages = addresses.stream().filter(SiteReport::isPage).count();
    long headings = addresses.size() - pages;
    List<String> parts = new ArrayList<>();
    if (pages > 0) {
      parts.add(counted(pages, "page"));
    }
    if (headings > 0) {
      parts.add(counted(headings, "heading"));
    }
    return String.join(" and ", parts);
  }

  private static boolean isPage(String address) {
    return !address.contains("#");
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private String pathOf(String address) {
    return report.basePath() + address;
  }

  private String shown(String address) {
    return Percent.decode(pathOf(address));
  }
}
