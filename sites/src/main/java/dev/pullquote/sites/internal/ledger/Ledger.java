package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Veils;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a build remembers for the next. Its maps go by {@linkplain Veils#keyOf keys}.
 *
 * @param base the site's path on its host; empty if that is not known
 * @param pages each public page's sections, with only a sample of their phrases
 * @param languages those that pages state
 * @param hops for each address that some build lacked, where it was decided to have gone, the
 *     latest decision first
 * @param sought a {@linkplain Keepsakes keepsake} of each page and heading that has no sure
 *     successor yet
 * @param copies for a page, the others that already had words which it then lost
 */
public record Ledger(
    String base,
    SortedMap<String, List<Section>> pages,
    SortedMap<String, String> languages,
    Editions editions,
    Numbering numbering,
    SortedMap<String, List<String>> hops,
    SortedMap<String, Section> sought,
    SortedMap<String, List<String>> copies) {
  /** The lowest hashes are a sample that is the same for the same words in any build. */
  static final int SAMPLE = 48;

  /** With no pages and no past. */
  public static Ledger of(String base, Editions editions, Numbering numbering) {
    return new Ledger(
        base,
        new TreeMap<>(),
        new TreeMap<>(),
        editions,
        numbering,
        new TreeMap<>(),
        new TreeMap<>(),
        new TreeMap<>());
  }

  /** With the pages of a build that has no ledger. */
  public static Ledger ofUnprepared(Build build) {
    return of("", Editions.of(build, Editions.NONE), Numbering.NONE).withPagesOf(build);
  }

  /** Adds a build's public pages. */
  public Ledger withPagesOf(Build build) {
    for (BuiltPage page : build.all().stream().filter(BuiltPage::isRemembered).toList()) {
      pages.put(page.address(), page.sections().stream().map(Ledger::sketchOf).toList());
      if (!page.traits().language().isEmpty()) {
        languages.put(page.address(), page.traits().language());
      }
    }
    return this;
  }

  private static Section sketchOf(Section section) {
    return new Section(
        section.ids(),
        section.words(),
        section.title(),
        Section.sampleOf(List.of(section), SAMPLE),
        section.digest());
  }

  /** Adds the past of an older ledger, whose decisions come after this one's. */
  void inherit(Ledger older, UnaryOperator<String> renaming) {
    older.sought.forEach(
        (key, trace) -> {
          if (!hops.containsKey(renaming.apply(key))) {
            sought.put(renaming.apply(key), trace);
          }
        });
    older.hops.forEach(
        (key, targets) ->
            hops.merge(
                renaming.apply(key), targets.stream().map(renaming).toList(), Ledger::joined));
    older.copies.forEach(
        (page, others) ->
            copies.merge(
                renaming.apply(page), others.stream().map(renaming).toList(), Ledger::joined));
  }

  /** Puts a decision before any earlier ones. None is ever taken out. */
  void decide(String key, Optional<String> target) {
    hops.put(
        key, joined(target.map(Veils::keyOf).stream().toList(), hops.getOrDefault(key, List.of())));
  }

  static List<String> joined(List<String> first, List<String> then) {
    return Stream.concat(first.stream(), then.stream()).distinct().toList();
  }
}
