package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.text.words.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a ledger keeps of a lost page or heading, to know it if it comes back: a section that has
 * only a few phrases and a digest.
 *
 * <p>Anyone can test a guess against a phrase's hash. So the keepsake of a page that is not public
 * is sealed: it has only the digest, until a build publishes those words again.
 */
final class Keepsakes {
  /** Phrases overlap, and so give their words away. Only this part of them is kept. */
  private static final int THINNING = 3;

  private static final int FEWEST_KEPT = 3;

  private Keepsakes() {}

  /** Empty if the sections have too few words to be known by. */
  static Optional<Section> of(List<Section> sections) {
    int[] sample = Section.sampleOf(sections, Ledger.SAMPLE);
    int kept = sample.length / THINNING;
    if (kept < FEWEST_KEPT) {
      return Optional.empty();
    }
    return Optional.of(keepsake(Arrays.copyOf(sample, kept), digestOf(sections)));
  }

  /**
   * Short sections have no digest, and the others speak for the whole only if they are most of it.
   */
  private static int digestOf(List<Section> sections) {
    List<Section> digested =
        sections.stream().filter(section -> section.digest() != Section.NO_DIGEST).toList();
    if (2 * wordsIn(digested) < wordsIn(sections)) {
      return Section.NO_DIGEST;
    }
    return digested.stream().mapToInt(Section::digest).reduce(Words::mix).orElse(Section.NO_DIGEST);
  }

  private static int wordsIn(List<Section> sections) {
    return sections.stream().mapToInt(Section::words).sum();
  }

  private static Section keepsake(int[] phrases, int digest) {
    return new Section(List.of(), phrases.length, new int[0], phrases, digest);
  }

  static Section sealed(Section keepsake) {
    return keepsake(new int[0], keepsake.digest());
  }

  static boolean isSealed(Section keepsake) {
    return keepsake.phrases().length == 0;
  }

  /** Opens the sealed keepsakes whose words a public page or section of a build has. */
  static void open(Map<String, Section> keepsakes, Build build) {
    if (keepsakes.values().stream().noneMatch(Keepsakes::isSealed)) {
      return;
    }
    Map<Integer, Section> byDigest = new HashMap<>();
    Consumer<Section> enter = keepsake -> byDigest.put(keepsake.digest(), keepsake);
    for (BuiltPage page : build.of(BuiltPage.Kind.LISTED)) {
      of(page.sections()).ifPresent(enter);
      page.sections().forEach(section -> of(List.of(section)).ifPresent(enter));
    }
    byDigest.remove(Section.NO_DIGEST);
    keepsakes.replaceAll(
        (key, kept) -> isSealed(kept) ? byDigest.getOrDefault(kept.digest(), kept) : kept);
  }
}
