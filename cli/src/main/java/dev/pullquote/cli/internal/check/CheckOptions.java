package dev.pullquote.cli.internal.check;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.io.Fetcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code check} follows, and how. The names are lychee's, where it has them. */
public final class CheckOptions {
  @Option(
      names = "--root-dir",
      paramLabel = "DIR",
      order = 10,
      description = "Where an address with a leading slash starts. Default: the folder given.")
  @Nullable Path root;

  @Option(
      names = "--site",
      paramLabel = "DIR",
      order = 11,
      description = "Read targets from this built site, in place of their sources.")
  @Nullable Path site;

  @Option(
      names = "--remap",
      paramLabel = "'REGEX URL'",
      order = 12,
      description =
          "Look for addresses that match elsewhere, also at file:// ones; may be repeated.")
  List<String> remaps = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "REGEX",
      order = 13,
      description = "Leave out addresses that match; may be repeated.")
  List<Pattern> excluded = new ArrayList<>();

  @Option(
      names = "--exclude-path",
      paramLabel = "REGEX",
      order = 14,
      description = "Leave out files and folders that match; may be repeated.")
  List<Pattern> excludedPaths = new ArrayList<>();

  @Option(
      names = "--accept",
      paramLabel = "STATUSES",
      split = ",",
      order = 15,
      description = "HTTP statuses that leave a link unchecked, not faulty, such as 403,500..=599.")
  List<String> accepted = new ArrayList<>();

  @Option(
      names = "--offline",
      order = 16,
      description = "Fetch nothing, and list such links as unchecked.")
  boolean offline;

  @Option(
      names = "--header",
      paramLabel = "'NAME: VALUE'",
      order = 17,
      description =
          "Send this to the links' one host, or else to those given with --trust; may be repeated.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--trust",
      paramLabel = "HOST",
      order = 18,
      description =
          "Fetch from this host even at a private address, and send it the headers; may be repeated.")
  List<String> trusted = new ArrayList<>();

  @Option(
      names = "--accept-changes",
      order = 2,
      description =
          "With --fix: also mend links in whose words a negation, a number or a sign has changed.")
  boolean acceptChanges;

  /** Refuses what is malformed, before any work is done. */
  void validate() {
    Stream.of(root, site)
        .filter(folder -> folder != null && !Files.isDirectory(folder))
        .findFirst()
        .ifPresent(
            folder -> {
              throw new BadInputException(folder + " is not a folder");
            });
    accepted.forEach(Statuses::parse);
    remaps.forEach(CheckOptions::remapOf);
    new Fetcher(Limits.defaults()).withHeaders(headers());
  }

  boolean excludes(String address) {
    return excluded.stream().anyMatch(pattern -> pattern.matcher(address).find());
  }

  boolean excludes(Path path) {
    Stream<String> names = Stream.of(path, path.normalize()).map(Path::toString);
    return names.anyMatch(
        name ->
            excludedPaths.stream()
                .anyMatch(
                    pattern -> pattern.matcher(name).find() || pattern.matcher(name + "/").find()));
  }

  boolean accepts(int status) {
    return accepted.stream().map(Statuses::parse).anyMatch(each -> each.contains(status));
  }

  /** By the first rule that matches. */
  String remapped(String address) {
    for (String rule : remaps) {
      var found = remapOf(rule).matcher(address);
      if (found.find()) {
        try {
          return found.replaceFirst(rule.strip().split("\\s++", 2)[1]);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
          throw new BadInputException(
              "--remap '" + rule + "' cannot be applied: " + e.getMessage(), e);
        }
      }
    }
    return address;
  }

  /** The start of each address that the user maps links to. */
  List<String> remapTargets() {
    return remaps.stream()
        .map(rule -> rule.strip().split("\\s++", 2)[1].replaceFirst("\\$.*", ""))
        .toList();
  }

  Map<String, String> headers() {
    return Names.headersIn(headers);
  }

  private static Pattern remapOf(String rule) {
    String[] parts = rule.strip().split("\\s++", 2);
    if (parts.length < 2) {
      throw new BadInputException(
          "--remap '" + rule + "' needs a regular expression, a space and an address");
    }
    try {
      return Pattern.compile(parts[0]);
    } catch (PatternSyntaxException e) {
      throw new BadInputException("--remap '" + rule + "' is malformed: " + e.getDescription(), e);
    }
  }
}
