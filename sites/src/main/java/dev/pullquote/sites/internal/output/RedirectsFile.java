package dev.pullquote.sites.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.Percent;
import dev.pullquote.sites.internal.ledger.Rules;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.text.Decoding;
import dev.pullquote.text.Urls;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /**
   * Adds the site's own rules that redirect. One that sends every address to one page says nothing
   * of any.
   */
  void addTo(Rules rules) {
    String base = root.getRawPath();
    for (String line : lines) {
      String[] fields = fieldsOf(line);
      boolean isRedirect =
          fields.length == 2 || (fields.length == 3 && fields[2].matches("30[12378]!?"));
      if (!isRedirect
          || !fields[0].startsWith(base)
          || (fields[0].equals(base + "*") && !fields[1].contains(":splat"))) {
        continue;
      }
      String target =
          Addresses.resolve(root, "", fields[1]).map(Rules::templateOf).orElse(Rules.NOWHERE);
      if (isWildcard(line)) {
        rules.addWildcard(fields[0].substring(base.length()), target);
      } else {
        rules.add(Addresses.ofLink(fields[0].substring(base.length())), target);
      }
    }
  }

  /**
   * The file with rules for each page that has moved. The first rule that matches wins, and
   * Cloudflare reads few after one with a wildcard, so ours stand before the first of those.
   */
  byte[] with(
      SortedMap<String, Optional<String>> forwards, List<Rules.Wildcard> owners, Build build) {
    Rules own = new Rules();
    addTo(own);
    Set<String> taken =
        lines.stream()
            .filter(RedirectsFile::isRule)
            .map(line -> fieldsOf(line)[0])
            .collect(Collectors.toSet());
    Set<String> rules = new LinkedHashSet<>();
    forwards.forEach(
        (from, to) -> {
          String page = to.map(Addresses::pageOf).orElse(from);
          // Hosts take a/ and a.html for one page, and would go round in a circle.
          boolean isElsewhere = !Addresses.stemOf(page).equals(Addresses.stemOf(from));
          if (!from.contains("#") && !from.startsWith("!") && isElsewhere && !own.covers(from)) {
            spellingsOf(from, build)
                .filter(taken::add)
                .forEach(path -> rules.add(path + " " + root.getRawPath() + page + " 301\n"));
          }
        });
    // Cloudflare obeys a rule even where there is a file.
    owners.stream()
        .filter(
            rule ->
                !rule.to().equals(Rules.NOWHERE) && !build.hasUnder(rule.from().replace("*", "")))
        .forEach(
            rule ->
                rules.add(
                    root.getRawPath()
                        + rule.from()
                        + " "
                        + root.getRawPath()
                        + Addresses.pageOf(rule.to())
                        + " 301\n"));
    int place = 0;
    while (place < lines.size() && !isWildcard(lines.get(place))) {
      place++;
    }
    StringBuilder file = new StringBuilder(String.join("", lines.subList(0, place)));
    if (!rules.isEmpty()) {
      if (!file.isEmpty() && file.charAt(file.length() - 1) != '\n') {
        file.append('\n');
      }
      file.append(BEGIN + "\n").append(String.join("", rules)).append(END + "\n");
    }
    lines.subList(place, lines.size()).forEach(file::append);
    return file.toString().getBytes(ISO_8859_1);
  }

  /**
   * Cloudflare matches the very path that a reader has, and takes {@code +} and {@code @} as they
   * are.
   */
  private Stream<String> spellingsOf(String page, Build build) {
    String stem = Addresses.stemOf(page);
    boolean isStemFree =
        !stem.isEmpty() && build.at(build.spelled(stem)).filter(BuiltPage::isRemembered).isEmpty();
    return Stream.of(
            page, isStemFree ? stem : page, page.endsWith("/") ? page + "index.html" : page)
        .flatMap(path -> Stream.of(path, Urls.escape(Percent.decode(path), "/-._~+@,=!$&'()")))
        .map(path -> root.getRawPath() + path);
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

  private static boolean isWildcard(String line) {
    return isRule(line) && fieldsOf(line)[0].matches(".*(?:\\*|/:[a-zA-Z]).*");
  }

  private static boolean isRule(String line) {
    return !line.isBlank() && !line.strip().startsWith("#");
  }

  private static String[] fieldsOf(String line) {
    return Decoding.leniently(line.getBytes(ISO_8859_1)).strip().split("\\s++", -1);
  }
}
