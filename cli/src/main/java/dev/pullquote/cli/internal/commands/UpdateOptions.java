package dev.pullquote.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.cli.internal.output.Results;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewal;
import dev.pullquote.core.Renewer;
import dev.pullquote.core.io.UserFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code find} writes annotations back. */
final class UpdateOptions {
  @Option(
      names = "--update",
      paramLabel = "OUT",
      order = 6,
      description =
          "With --anchor: write the annotations again, with fresh selectors where they moved or changed.")
  @Nullable Path file;

  @Option(
      names = "--unchanged-only",
      order = 7,
      description =
          "With --update: renew only passages whose words are the same, and list the rest for review.")
  boolean unchangedOnly;

  @Option(
      names = "--accept-changes",
      order = 7,
      description =
          "With --update: also renew passages in which a negation, a number or a sign has changed.")
  boolean acceptChanges;

  @Option(
      names = "--root",
      paramLabel = "CSS",
      order = 8,
      description =
          "With --update: the element that Annotator.js or web-highlighter was started on.")
  @Nullable String root;

  void validate(@Nullable String anchor, @Nullable Path highlight, String page) {
    if (file == null) {
      if (unchangedOnly || acceptChanges || root != null) {
        throw new BadInputException(
            "--unchanged-only, --accept-changes and --root go with --update");
      }
      return;
    }
    if (anchor == null) {
      throw new BadInputException("--update writes annotations; give them with --anchor");
    }
    if (highlight != null && Names.isSameFile(file, highlight)) {
      throw new BadInputException(
          "--update and --highlight both name " + file + "; give each a file of its own");
    }
    Names.requireApart(file, page);
  }

  /** The file to write, as it is now. */
  Optional<UserFile> open() throws IOException {
    return file == null ? Optional.empty() : Optional.of(UserFile.at(file));
  }

  Renewer renewer(Pullquote pullquote, Page page) {
    return Results.renewer(pullquote, page, root, unchangedOnly, acceptChanges);
  }

  /** If nothing is renewed, the JSON that was read keeps its layout. */
  void write(
      UserFile out, String read, Annotations annotations, List<Renewal> renewals, Limits limits)
      throws IOException {
    String json = read;
    if (renewals.stream().anyMatch(renewal -> renewal.outcome() == Renewal.Outcome.RENEWED)) {
      json = annotations.map(old -> renewals.get(old.number() - 1).annotation()).write() + "\n";
    }
    byte[] bytes = json.getBytes(UTF_8);
    limits.check(
        Limit.REQUEST_BYTES,
        bytes.length,
        file + " was not written, since it could not be read again: it");
    out.replace(bytes);
  }
}
