package dev.pullquote.cli.internal.commands;

import dev.pullquote.api.BadInputException;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Severity;
import dev.pullquote.citations.Verification;
import dev.pullquote.cli.internal.batch.Answer;
import dev.pullquote.cli.internal.batch.Pages;
import dev.pullquote.cli.internal.output.Report;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    HTML,
    CORRECTED
  }

  private static final String NOTHING_CHECKED =
      "the answer has no quotation, so nothing was checked";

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
          "Print the answer as markdown or html, with quotations linked and faults marked; or corrected, with altered ones put right.")
  @Nullable Format format;

  @Option(
      names = "--question",
      paramLabel = "TEXT",
      order = 3,
      description = "What the user asked. Its words are no claim about a source.")
  String question = "";

  @Option(
      names = "--quotations",
      order = 4,
      description =
          "ANSWER is a JSON list of quotations, each with a \"quote\" and perhaps a \"source\" or a \"sourceIndex\".")
  boolean isData;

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
    Answer asked = isData ? quotationsIn(text, pullquote) : new Answer(text, question, null);
    Verification checked = asked.verify(pullquote, cited);
    if (json) {
      Map<String, Object> reply = checked.reply();
      if (format != null) {
        reply.put(Results.nameOf(format), linked(checked));
      }
      terminal.json(reply);
    } else if (format != null) {
      terminal.document(linked(checked));
      if (checked.quotes().isEmpty()) {
        terminal.error(NOTHING_CHECKED);
      }
    } else {
      checked
          .quotes()
          .forEach(quote -> new Report(terminal, quote.resolution().page()).quotation(quote));
      terminal.line(summaryOf(checked));
    }
    return checked.faults().isEmpty() ? ExitStatus.FOUND : ExitStatus.NOT_FOUND;
  }

  private Answer quotationsIn(String json, Pullquote pullquote) {
    try {
      return Answer.ofQuotations(json, pullquote.limits());
    } catch (BadInputException e) {
      throw new BadInputException(answer + ": " + e.getMessage(), e);
    }
  }

  private String linked(Verification checked) {
    if (format == Format.CORRECTED) {
      return checked.corrected();
    }
    return format == Format.HTML ? checked.html() : checked.markdown();
  }

  private static String summaryOf(Verification checked) {
    int count = checked.quotes().size();
    String summary =
        count
            + (count == 1 ? " quotation, " : " quotations, ")
            + checked.faults().size()
            + " faulty";
    if (count == 0) {
      return summary + ": " + NOTHING_CHECKED;
    }
    long warnings =
        checked.quotes().stream().filter(quote -> quote.severity() == Severity.WARNING).count();
    return warnings == 0 ? summary : summary + ", " + warnings + " with a warning";
  }
}
