package dev.pullquote.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.cli.internal.batch.Pages;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks and links the quotations of an answer. */
@Command(
    name = "verify",
    sortOptions = false,
    description = "Check each quotation in an answer against its sources, and link it.")
public final class VerifyCommand implements Callable<Integer> {
  enum Format {
    MARKDOWN,
    HTML
  }

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "ANSWER",
      description = "A file of Markdown or plain text, or - for standard input.")
  String answer = "";

  @Parameters(
      index = "1..*",
      paramLabel = "SOURCE",
      description = "Files or http(s) URLs. A marker such as [2] names the second.")
  List<String> sources = new ArrayList<>();

  @Option(names = "--json", order = 1, description = "Print the object that batch would.")
  boolean json;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 2,
      description =
          "Print the answer as markdown or html, with quotations linked and faults marked.")
  @Nullable Format format;

  @Mixin CommonOptions common = new CommonOptions();

  public VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Pullquote pullquote = common.builder().build();
    String text = terminal.read(answer, pullquote.limits());
    List<CitedSource> cited = new ArrayList<>();
    for (String source : sources) {
      cited.add(CitedSource.of(source, pullquote.read(Pages.load(pullquote, source))));
    }
    Verification checked = Verification.of(pullquote, text, cited);
    String linked =
        format == null ? null : format == Format.HTML ? checked.html() : checked.markdown();
    if (json) {
      Map<String, Object> reply = checked.reply();
      Optional.ofNullable(format)
          .ifPresent(chosen -> reply.put(Results.nameOf(chosen), requireNonNull(linked)));
      terminal.json(reply);
    } else if (linked != null) {
      terminal.document(linked);
    } else {
      checked
          .quotes()
          .forEach(quote -> new Report(terminal, quote.resolution().page()).quotation(quote));
      int count = checked.quotes().size();
      terminal.line(
          count
              + (count == 1 ? " quotation, " : " quotations, ")
              + checked.faults().size()
              + " faulty");
    }
    return checked.faults().isEmpty() ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }
}
