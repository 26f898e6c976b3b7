package dev.pullquote.benchmarks;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/**
 * Prints how often a link that is made from 800 characters of flattened text lands on its words in
 * the whole page, when followed by Chromium's rules.
 */
final class ExcerptLandings {
  private static final int EXCERPT = 800;
  private static final int TRIES = 60;

  private final Pullquote pullquote = Pullquote.create();
  private final Random random = new Random(1);
  private final List<Boolean> within = new ArrayList<>();
  private final List<Boolean> across = new ArrayList<>();

  private ExcerptLandings() {}

  /** Takes a folder of HTML files, and the least percentages within a block and across blocks. */
  public static void main(String[] args) throws IOException {
    ExcerptLandings landings = new ExcerptLandings();
    Sample.inFolder(landings.pullquote, args[0]).forEach(sample -> landings.tryOn(sample.page()));
    double within = print("within a block", landings.within);
    double across = print("across blocks", landings.across);
    System.exit(
        within >= Double.parseDouble(args[1]) && across >= Double.parseDouble(args[2]) ? 0 : 1);
  }

  private void tryOn(Page page) {
    String read = page.readingText(page.whole());
    String flat = read.replace('\n', ' ');
    for (int i = 0; i < TRIES && flat.length() > EXCERPT; i++) {
      int from = random.nextInt(flat.length() - EXCERPT);
      int start = flat.indexOf(' ', from + random.nextInt(EXCERPT - 250)) + 1;
      int end = flat.indexOf(' ', start + 30 + random.nextInt(150));
      if (start > 0 && end > 0 && end <= from + EXCERPT) {
        String quote = flat.substring(start, end).strip();
        CitedSource excerpt =
            CitedSource.excerpt("a", flat.substring(from, from + EXCERPT))
                .withUrl("https://example.org/");
        boolean spansBlocks = read.substring(start, end).strip().contains("\n");
        tryQuote(page, quote, excerpt).ifPresent((spansBlocks ? across : within)::add);
      }
    }
  }

  /** Empty if the page has the words more than once, so that no landing is the right one. */
  private Optional<Boolean> tryQuote(Page page, String quote, CitedSource excerpt) {
    Resolution wanted = pullquote.find(page, quote);
    if (wanted.span().isEmpty()) {
      return Optional.empty();
    }
    Span words = wanted.span().get();
    String answer = "> " + quote.replaceAll("\\p{Punct}", "\\\\$0");
    return Optional.of(
        Verification.of(pullquote, answer, List.of(excerpt)).quotes().stream()
            .flatMap(checked -> checked.link().stream())
            .flatMap(link -> pullquote.follow(page, link).span().stream())
            .anyMatch(
                landed ->
                    page.text(landed).codePoints().filter(Character::isLetterOrDigit).count()
                            == page.text(words)
                                .codePoints()
                                .filter(Character::isLetterOrDigit)
                                .count()
                        && landed.intersection(words).isPresent()));
  }

  private static double print(String label, List<Boolean> landed) {
    double percent = 100.0 * Collections.frequency(landed, true) / landed.size();
    System.out.printf(Locale.ROOT, "%-16s %.1f%% of %d%n", label, percent, landed.size());
    return percent;
  }
}
