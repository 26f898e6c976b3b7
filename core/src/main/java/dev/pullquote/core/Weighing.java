package dev.pullquote.core;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Decides between candidates. Each method returns the equally best ones, in page order. */
final class Weighing {
  /**
   * What it is worth that a position or a path leads to unchanged words. It counts for nothing when
   * the words differ, since whatever replaces a deleted passage takes its position and path too.
   */
  private static final double AGREEMENT = 20;

  /** Candidates whose evidence is closer than this cannot be told apart by it. */
  private static final double MARGIN = 2;

  private static final Comparator<Candidate> PAGE_ORDER =
      Comparator.comparingInt(candidate -> candidate.span().start());

  private final Predicate<Match> isAcceptable;

  Weighing(Predicate<Match> isAcceptable) {
    this.isAcceptable = isAcceptable;
  }

  List<Candidate> best(Page page, List<Candidate> found, List<Candidate> hints) {
    List<Candidate> accepted = new ArrayList<>();
    double most = 0;
    for (Candidate candidate : found) {
      Candidate weighed = withAgreement(page, candidate, hints);
      if (isAcceptable.test(weighed.match())) {
        accepted.add(weighed);
        most = Math.max(most, weighed.match().evidence());
      }
    }
    double floor = (Double.isInfinite(most) ? Match.CERTAIN : most) - MARGIN;
    accepted.removeIf(candidate -> candidate.match().evidence() <= floor);
    return nearest(distinct(page, accepted), hints);
  }

  /**
   * Nothing can be checked without words, so the place named by most selectors wins, on just enough
   * evidence for each.
   */
  List<Candidate> withoutWords(Page page, List<Candidate> all) {
    // A matcher's second thoughts, which it gives less evidence, are only for words to confirm.
    IdentityHashMap<Locator, Double> surest = new IdentityHashMap<>();
    all.forEach(
        candidate -> surest.merge(candidate.locator(), candidate.match().evidence(), Math::max));
    List<Candidate> found =
        all.stream()
            .filter(
                candidate ->
                    candidate.match().evidence()
                        >= Math.min(
                            Match.SUFFICIENT, surest.getOrDefault(candidate.locator(), 0.0)))
            .toList();
    Map<Span, Integer> votes = new HashMap<>();
    found.forEach(candidate -> votes.merge(trimmed(page, candidate), 1, Integer::sum));
    int most = votes.values().stream().max(Integer::compare).orElse(0);
    return distinct(
        page,
        found.stream()
            .filter(candidate -> votes.getOrDefault(trimmed(page, candidate), 0) == most)
            .map(
                candidate ->
                    new Candidate(
                        candidate.match().withEvidence(most * Match.SUFFICIENT),
                        candidate.locator()))
            .toList());
  }

  private static Candidate withAgreement(Page page, Candidate candidate, List<Candidate> hints) {
    Match match = candidate.match();
    if (!match.isExact() || hints.isEmpty()) {
      return candidate;
    }
    Span span = trimmed(page, candidate);
    List<Candidate> agreeing = new ArrayList<>(hints);
    agreeing.removeIf(hint -> !hint.span().contains(span) || !trimmed(page, hint).equals(span));
    if (agreeing.isEmpty()) {
      return candidate;
    }
    return new Candidate(
        match.withEvidence(match.evidence() + AGREEMENT * agreeing.size()),
        agreeing.get(0).locator());
  }

  /** Among twins, the one that is less than half as far from a hint as any other. */
  private static List<Candidate> nearest(List<Candidate> twins, List<Candidate> hints) {
    if (twins.size() < 2 || hints.isEmpty()) {
      return twins;
    }
    ToIntFunction<Candidate> distance =
        twin ->
            hints.stream()
                .mapToInt(
                    hint ->
                        hint.span().contains(twin.span())
                            ? 0
                            : Math.abs(hint.span().start() - twin.span().start()))
                .min()
                .orElseThrow();
    int least = twins.stream().mapToInt(distance).min().orElseThrow();
    List<Candidate> near =
        twins.stream().filter(twin -> distance.applyAsInt(twin) <= 2L * least).toList();
    return near.size() == 1 ? near : twins;
  }

  private static List<Candidate> distinct(Page page, List<Candidate> candidates) {
    if (candidates.size() < 2) {
      return candidates;
    }
    Set<Span> seen = new HashSet<>();
    return candidates.stream()
        .filter(candidate -> seen.add(trimmed(page, candidate)))
        .sorted(PAGE_ORDER)
        .toList();
  }

  private static Span trimmed(Page page, Candidate candidate) {
    Span span = Spaces.trim(page.text(), candidate.span());
    return span.isEmpty() ? candidate.span() : span;
  }
}
