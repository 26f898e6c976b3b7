package dev.pullquote.sites;

import dev.pullquote.sites.internal.ledger.Memory;
import dev.pullquote.sites.internal.ledger.Rules;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what a preparation has to report. */
record Findings(
    Memory memory,
    Build build,
    URI root,
    @Nullable String scope,
    List<String> notes,
    List<String> warnings) {
  Site.Report report() {
    SortedMap<String, String> moved = new TreeMap<>();
    SortedSet<String> doubtful = new TreeSet<>();
    List<String> lost = new ArrayList<>();
    for (String from : memory.missing()) {
      Optional<String> to = memory.forwards().of(from);
      if (to.isEmpty()) {
        lost.add(from);
      } else if (!to.get().equals(Rules.NOWHERE)) {
        moved.put(from, to.get());
        if (!memory.isSure(from)) {
          doubtful.add(from);
        }
      }
    }
    int unlisted = build.of(BuiltPage.Kind.UNLISTED).size();
    Stream<String> note =
        Stream.of(
                "Files left out of the index, being noindex, barred by robots.txt, unlinked or excluded: "
                    + unlisted
                    + ".")
            .filter(unused -> unlisted > 0);
    return new Site.Report(
        root.getRawPath(),
        build.listed().size(),
        memory.carried(),
        Collections.unmodifiableSortedMap(moved),
        Collections.unmodifiableSortedSet(doubtful),
        List.copyOf(lost),
        Stream.concat(notes.stream(), note).toList(),
        Stream.concat(warnings.stream(), emptiness().stream()).toList());
  }

  private Optional<String> emptiness() {
    List<BuiltPage> listed = build.listed();
    long empty = listed.stream().filter(page -> page.sections().isEmpty()).count();
    if (listed.isEmpty()) {
      return Optional.of(
          "every page is noindex, barred or excluded, so no reader can be forwarded");
    }
    String where = scope == null ? "their HTML" : "the scope \"" + scope + "\"";
    return Optional.of(
            empty
                + " of "
                + listed.size()
                + " pages have no words in "
                + where
                + ", so no passage is followed to them")
        .filter(unused -> 2 * empty > listed.size());
  }
}
