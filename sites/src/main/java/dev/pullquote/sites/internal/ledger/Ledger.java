package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a build remembers for the next.
 *
 * @param pages each listed page's sections, with only a sample of their phrases
 * @param forwards for each address that an earlier build had and this one lacks, where it went
 */
public record Ledger(
    SortedMap<String, List<Section>> pages, SortedMap<String, Optional<String>> forwards) {
  /** The lowest hashes are a sample that is the same for the same words in any build. */
  static final int SAMPLE = 48;

  public static Ledger empty() {
    return new Ledger(new TreeMap<>(), new TreeMap<>());
  }

  static List<Section> sketchOf(BuiltPage page) {
    return page.sections().stream().map(Ledger::sketchOf).toList();
  }

  private static Section sketchOf(Section section) {
    int[] sample = Arrays.copyOf(section.phrases(), Math.min(SAMPLE, section.phrases().length));
    return new Section(section.ids(), section.words(), section.title(), sample);
  }
}
