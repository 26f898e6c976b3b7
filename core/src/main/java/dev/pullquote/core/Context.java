package dev.pullquote.core;

import com.google.common.base.Strings;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;

/** Finds the evidence for matches whose matcher has only said where it found some words. */
final class Context {
  private Context() {}

  /**
   * A passage's only selector is taken at its word. Beside others, a match has the length of its
   * words, and of as much of any selector's context as still stands around them.
   */
  static List<Candidate> weighed(Page page, List<Candidate> found, List<Locator> worded) {
    // Words that had a look-alike need more than their length, which only their own matcher has.
    boolean hasRival = worded.stream().anyMatch(locator -> locator.has(Locators.RIVAL));
    List<Candidate> all = new ArrayList<>();
    for (Candidate candidate : found) {
      Match match = candidate.match();
      if (Double.isFinite(match.evidence())) {
        all.add(candidate);
      } else if (!hasRival) {
        double evidence =
            match.similarity() * Spaces.remove(page.text(match.span())).length()
                + worded.stream()
                    .mapToInt(each -> agreeing(page, match.span(), each))
                    .max()
                    .orElse(0);
        double least = worded.size() == 1 ? Match.SUFFICIENT : 0;
        all.add(new Candidate(match.withEvidence(Math.max(least, evidence)), candidate.locator()));
      }
    }
    return all;
  }

  /** A locator's prefix or suffix, or the empty string. */
  static String sideOf(Locator locator, String name) {
    return locator.properties().get(name) instanceof String text ? text : "";
  }

  private static int agreeing(Page page, Span span, Locator locator) {
    String prefix = sideOf(locator, "prefix");
    String suffix = sideOf(locator, "suffix");
    String before =
        page.text().substring(Math.max(0, span.start() - prefix.length()), span.start());
    String after =
        page.text()
            .substring(span.end(), Math.min(page.text().length(), span.end() + suffix.length()));
    return Spaces.remove(Strings.commonSuffix(prefix, before) + Strings.commonPrefix(suffix, after))
        .length();
  }
}
