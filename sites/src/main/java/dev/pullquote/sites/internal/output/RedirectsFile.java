package dev.pullquote.sites.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.sites.internal.ledger.Succession;
import dev.pullquote.sites.internal.pages.Addresses;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** A host's {@code _redirects}: the site's own rules, and ours between two comments. */
public final class RedirectsFile {
  public static final String NAME = "_redirects";

  private static final String BEGIN = "# From here, pullquote site writes the rules anew.";
  private static final String END = "# Up to here.";

  private static final int GITLAB_RULES = 1000;
  private static final int GITLAB_BYTES = 64 << 10;
  private static final int CLOUDFLARE_RULES = 2000;
  private static final int CLOUDFLARE_LINE = 1000;
  private static final int NETLIFY_RULES = 10_000;

  private final URI root;

  /** The site's own lines, each with its line break. Their bytes are kept as characters. */
  private final List<String> lines = new ArrayList<>();

  public RedirectsFile(byte[] bytes, URI root) {
    this.root = root;
    String own =
        new String(bytes, ISO_8859_1)
            .replaceFirst("(?ms)^\\Q" + BEGIN + "\\E$.*?^\\Q" + END + "\\E$\\R?", "");
    if (!own.isEmpty()) {
      lines.addAll(List.of(own.split("(?<=\n)", 0)));
    }
  }

  /** Where the site's own rules for single pages lead. */
  public Map<String, String> redirects() {
    Map<String, String> redirects = new HashMap<>();
    for (String line : lines) {
      String[] fields = fieldsOf(line);
      boolean isPlain =
          fields.length == 2 || (fields.length == 3 && fields[2].matches("30[12378]!?"));
      if (isPlain && fields[0].matches("/[^*:]*")) {
        String target = Addresses.resolve(root, "", fields[1]).orElse(Succession.OFF_SITE);
        Addresses.resolve(root, "", fields[0])
            .ifPresent(from -> redirects.putIfAbsent(from, target));
      }
    }
    return redirects;
  }

  /** The file with a rule for each page that has moved. The first rule that matches wins. */
  byte[] with(SortedMap<String, Optional<String>> forwards) {
    Set<String> taken = new HashSet<>();
    for (String line : lines) {
      Addresses.resolve(root, "", fieldsOf(line)[0])
          .filter(unused -> isRule(line))
          .map(Addresses::stemOf)
          .ifPresent(taken::add);
    }
    StringBuilder rules = new StringBuilder();
    forwards.forEach(
        (from, to) -> {
          String page = to.map(Addresses::pageOf).orElse(from);
          // Hosts take a/ and a.html for one page, and would go round in a circle.
          boolean isElsewhere = !Addresses.stemOf(page).equals(Addresses.stemOf(from));
          if (!from.contains("#") && isElsewhere && !taken.contains(Addresses.stemOf(from))) {
            rules.append(root.getRawPath() + from + " " + root.getRawPath() + page + " 301\n");
          }
        });
    int catchAll = 0;
    while (catchAll < lines.size() && !isCatchAll(lines.get(catchAll))) {
      catchAll++;
    }
    StringBuilder file = new StringBuilder(String.join("", lines.subList(0, catchAll)));
    if (!rules.isEmpty()) {
      if (!file.isEmpty() && file.charAt(file.length() - 1) != '\n') {
        file.append('\n');
      }
      file.append(BEGIN + "\n").append(rules).append(END + "\n");
    }
    lines.subList(catchAll, lines.size()).forEach(file::append);
    return file.toString().getBytes(ISO_8859_1);
  }

  /** What hosts would not read of such a file. */
  static List<String> warningsAbout(byte[] file) {
    List<String> rules =
        new String(file, ISO_8859_1).lines().filter(RedirectsFile::isRule).toList();
    String has = NAME + " has " + rules.size() + " rules in " + file.length + " bytes; ";
    List<String> warnings = new ArrayList<>();
    if (rules.size() > GITLAB_RULES || file.length > GITLAB_BYTES) {
      warnings.add(has + "by default GitLab Pages reads at most 1,000 rules and 64 KB");
    }
    if (rules.size() > CLOUDFLARE_RULES
        || rules.stream().anyMatch(rule -> rule.length() > CLOUDFLARE_LINE)) {
      warnings.add(has + "Cloudflare Pages reads at most 2,000 rules of 1,000 characters each");
    }
    if (rules.size() > NETLIFY_RULES) {
      warnings.add(has + "Netlify advises wildcards from 10,000 rules on");
    }
    return warnings;
  }

  private boolean isCatchAll(String line) {
    String from = fieldsOf(line)[0];
    return from.equals("/*") || from.equals(root.getRawPath() + "*");
  }

  private static boolean isRule(String line) {
    return !line.isBlank() && !line.strip().startsWith("#");
  }

  private static String[] fieldsOf(String line) {
    return new String(line.getBytes(ISO_8859_1), UTF_8).strip().split("\\s++", -1);
  }
}
