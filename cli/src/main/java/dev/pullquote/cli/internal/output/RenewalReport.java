package dev.pullquote.cli.internal.output;

import dev.pullquote.core.Annotation;
import dev.pullquote.core.Renewal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints what became of each annotation that needs a look, and counts them all. */
public final class RenewalReport {
  private final Terminal terminal;

  public RenewalReport(Terminal terminal) {
    this.terminal = terminal;
  }

  public void print(List<Renewal> renewals, String file) {
    Map<Renewal.Outcome, Integer> counts = new EnumMap<>(Renewal.Outcome.class);
    terminal.line("");
    for (Renewal renewal : renewals) {
      counts.merge(renewal.outcome(), 1, Integer::sum);
      if (!renewal.changes().isEmpty() || renewal.outcome() == Renewal.Outcome.LEFT) {
        print(renewal);
      }
    }
    terminal.line(
        counts.entrySet().stream()
            .map(count -> count.getValue() + " " + wordsFor(count.getKey()))
            .collect(Collectors.joining(", ")));
    if (counts.containsKey(Renewal.Outcome.REVIEW)) {
      terminal.line(
          "Read those left for review. If their comments still fit, run this with --accept-changes.");
    }
    terminal.field("wrote", file);
  }

  private void print(Renewal renewal) {
    Annotation annotation = renewal.annotation();
    String name = annotation.id().orElse("number " + annotation.number());
    String reason = renewal.reason().isEmpty() ? "its words have changed" : renewal.reason();
    terminal.line("annotation " + name + ": " + wordsFor(renewal.outcome()) + ": " + reason);
    for (Renewal.Change change : renewal.changes()) {
      if (!change.original().equals(change.was())) {
        terminal.field("  first", "“" + change.original() + "”");
      }
      terminal.field("  was", "“" + change.was() + "”");
      terminal.field("  now", "“" + change.now() + "”");
    }
  }

  private static String wordsFor(Renewal.Outcome outcome) {
    return switch (outcome) {
      case CURRENT -> "current";
      case RENEWED -> "renewed";
      case REVIEW -> "left for review";
      case OTHER_DOCUMENT -> "left as of another document";
      case LEFT -> "left whole";
    };
  }
}
