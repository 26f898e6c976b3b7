package dev.pullquote.sites.internal.ledger;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.text.Decoding;
import dev.pullquote.text.Spaces;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** Reads the file in which an owner says where addresses lead: on each line, one and its target. */
public final class ForwardsFile {
  private final Build build;
  private final URI root;
  private final Rules rules = new Rules();

  private ForwardsFile(Build build, URI root) {
    this.build = build;
    this.root = root;
  }

  /**
   * Reads its rules.
   *
   * @throws BadInputException if a line is malformed, or names a target that the site lacks
   */
  public static Rules read(Path file, Build build, URI root, Limits limits) throws IOException {
    ForwardsFile reader = new ForwardsFile(build, root);
    List<String> lines =
        Decoding.decodeUnicode(Inputs.read(file, limits, Limit.PAGE_BYTES), file.toString())
            .lines()
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = Spaces.collapse(lines.get(i)).replaceFirst("(?:^| )#.*", "");
      try {
        if (!line.isEmpty()) {
          reader.add(line.split(" ", -1));
        }
      } catch (BadInputException e) {
        throw new BadInputException(
            file + ", line " + (i + 1) + " (" + line + "): " + e.getMessage(), e);
      }
    }
    return reader.rules;
  }

  private void add(String[] fields) {
    if (fields.length != 2) {
      throw new BadInputException(
          "give an old address and then a new one, or gone; write a space in an address as %20");
    }
    boolean isWildcard = fields[0].endsWith("*");
    String from =
        addressOf(isWildcard ? fields[0].substring(0, fields[0].length() - 1) : fields[0]);
    if (from.contains("%2A") || (isWildcard && from.contains("#"))) {
      throw new BadInputException("a star may stand only at the end of a path");
    }
    String to =
        fields[1].equalsIgnoreCase("gone") ? Rules.NOWHERE : Rules.templateOf(addressOf(fields[1]));
    int splat = isWildcard ? to.indexOf(":splat") : -1;
    if (splat < 0 && !to.equals(Rules.NOWHERE)) {
      to = build.spelled(to);
      if (build.has(Addresses.pageOf(to), BuiltPage.Kind.UNLISTED)) {
        throw new BadInputException(fields[1] + " is not public, and the index would name it");
      } else if (!build.leadsSomewhere(to)) {
        throw new BadInputException("the site has no " + fields[1]);
      }
    } else if (splat >= 0 && !build.hasUnder(to.substring(0, splat))) {
      throw new BadInputException("the site has nothing under " + fields[1]);
    }
    if (isWildcard) {
      rules.addWildcard(from + "*", to);
    } else {
      rules.add(from, to);
    }
  }

  /** A path starts at the site's root, and may have the base path before that, as reports do. */
  private String addressOf(String field) {
    String base = root.getRawPath();
    boolean hasBase = field.startsWith(base) && !build.hasUnder(base.substring(1));
    String reference =
        field.startsWith("/") && !field.startsWith("//") && !hasBase ? "." + field : field;
    return Addresses.resolve(root, "", reference)
        .orElseThrow(
            () -> new BadInputException(field + " is not on this site; give a path from its root"));
  }
}
