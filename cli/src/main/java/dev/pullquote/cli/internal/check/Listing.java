package dev.pullquote.cli.internal.check;

import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints each link that is not simply sound, and counts them all. */
public final class Listing {
  /** For people, for programs, or as annotations of GitHub Actions. */
  public enum Format {
    TEXT,
    JSON,
    GITHUB
  }

  private final Terminal terminal;
  private final Format format;
  private final Map<Outcome.Status, Integer> counts = new EnumMap<>(Outcome.Status.class);

  Listing(Terminal terminal, Format format) {
    this.terminal = terminal;
    this.format = format;
  }

  void add(Outcome outcome) {
    counts.merge(outcome.shown(), 1, Integer::sum);
    if (outcome.status() == Outcome.Status.OK || outcome.status() == Outcome.Status.EXCLUDED) {
      return;
    }
    String mended = outcome.mend() == null ? null : outcome.link().with(outcome.mend());
    switch (format) {
      case JSON -> json(outcome, mended);
      case GITHUB -> annotation(outcome, mended);
      case TEXT -> text(outcome, mended);
    }
  }

  /** Returns whether no fault remains. */
  boolean end(boolean fix) {
    int all = counts.values().stream().mapToInt(count -> count).sum();
    int faulty =
        counts.entrySet().stream()
            .filter(count -> count.getKey().isFault())
            .mapToInt(Map.Entry::getValue)
            .sum();
    if (format != Format.JSON) {
      String each =
          counts.entrySet().stream()
              .map(count -> count.getValue() + " " + Results.nameOf(count.getKey()))
              .collect(Collectors.joining(", "));
      terminal.line(
          all
              + (all == 1 ? " text link, " : " text links, ")
              + faulty
              + " faulty"
              + (fix ? ", " + counts.getOrDefault(Outcome.Status.FIXED, 0) + " fixed" : ""));
      if (all > 0) {
        terminal.line(each);
      }
    }
    return faulty == 0;
  }

  private void json(Outcome outcome, @Nullable String mended) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("file", outcome.link().file().path.toString());
    fields.put("line", outcome.link().line());
    fields.put("link", outcome.link().url());
    fields.put("status", Results.nameOf(outcome.status()));
    fields.put("reason", outcome.reason());
    fields.put("was", outcome.oldWords());
    fields.put("now", outcome.words().isEmpty() ? null : outcome.words());
    fields.put("mended", mended);
    fields.put("fixed", outcome.isFixed());
    if (!outcome.movedTo().isEmpty()) {
      fields.put("movedTo", outcome.movedTo());
    }
    terminal.json(fields);
  }

  private void text(Outcome outcome, @Nullable String mended) {
    TextLink link = outcome.link();
    terminal.line(
        link.file().path
            + ":"
            + link.line()
            + ": "
            + Results.nameOf(outcome.shown())
            + ": "
            + outcome.reason());
    if (!outcome.oldWords().isEmpty()) {
      terminal.field("  was", "“" + outcome.oldWords() + "”");
    }
    if (!outcome.words().isEmpty()) {
      terminal.field("  now", "“" + outcome.words() + "”");
    }
    terminal.field(mended == null ? "  link" : "  mended", mended == null ? link.url() : mended);
  }

  private void annotation(Outcome outcome, @Nullable String mended) {
    String level =
        switch (outcome.shown()) {
          case FIXED -> "notice";
          case UNCHECKED -> "warning";
          default -> "error";
        };
    String file =
        escaped(outcome.link().file().path.normalize().toString())
            .replace(":", "%3A")
            .replace(",", "%2C");
    String message =
        outcome.reason()
            + "\nwas: "
            + outcome.oldWords()
            + (outcome.words().isEmpty() ? "" : "\nnow: " + outcome.words())
            + (mended == null ? "" : "\nmended: " + mended);
    terminal.line(
        "::"
            + level
            + " file="
            + file
            + ",line="
            + outcome.link().line()
            + ",title=Text link "
            + Results.nameOf(outcome.shown())
            + "::"
            + escaped(message));
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
