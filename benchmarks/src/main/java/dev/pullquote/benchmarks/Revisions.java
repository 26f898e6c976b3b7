package dev.pullquote.benchmarks;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Link;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints how well passages of an old revision are found in a new one. A word diff, which shares no
 * code with the search, says what became of each passage.
 */
final class Revisions {
  private static final int PASSAGES_PER_PAGE = 300;
  private static final Pattern WORD =
      Pattern.compile(
          "(?U)[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]|[\\w&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]++");

  /** A passage that keeps a share of its words between these has no clear fate, and is left out. */
  private static final double EDITED = 0.7;

  private static final double GONE = 0.2;

  private enum Outcome {
    RIGHT,
    MISSED,
    MISPLACED
  }

  private record Word(String text, Span span) {}

  private final Pullquote pullquote = Pullquote.create();
  private final Random random = new Random(1);
  private final Map<String, List<Outcome>> outcomes = new TreeMap<>();
  private int unclear;

  private Revisions() {}

  /** Takes two files, or two folders whose files of one name are revisions of each other. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("give the old and the new revision: two files, or two folders");
      System.exit(2);
    }
    Revisions revisions = new Revisions();
    Path old = Path.of(args[0]);
    try (Stream<Path> files = Files.walk(old)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        Path later = Path.of(args[1]).resolve(old.relativize(file));
        boolean isPage = file.equals(old) || file.toString().matches("(?i).*\\.(?:x?html?|md|txt)");
        if (isPage && Files.isRegularFile(later)) {
          revisions.compare(file, later);
        }
      }
    }
    if (revisions.outcomes.isEmpty()) {
      System.err.println("no page with text has both revisions, so nothing was measured");
      System.exit(2);
    }
    revisions.print();
  }

  private void compare(Path oldFile, Path newFile) throws IOException {
    Page old = pullquote.read(oldFile).withUrl(Sample.URL);
    Page later = pullquote.read(newFile).withUrl(Sample.URL);
    List<Word> oldWords = wordsOf(old);
    List<Word> newWords = wordsOf(later);
    int[] successors = successorsOf(oldWords, newWords);
    String newText = " " + joined(newWords) + " ";

    for (int i = 0; i < Math.min(PASSAGES_PER_PAGE, oldWords.size() / 10); i++) {
      int first = random.nextInt(oldWords.size() - 5);
      int end = Math.min(oldWords.size(), first + 5 + random.nextInt(36));
      int[] kept =
          IntStream.range(first, end)
              .map(word -> successors[word])
              .filter(word -> word >= 0)
              .toArray();
      double share = (double) kept.length / (end - first);
      Span passage =
          new Span(oldWords.get(first).span().start(), oldWords.get(end - 1).span().end());
      if (share >= EDITED && kept[kept.length - 1] - kept[0] < 2 * (end - first)) {
        Span place =
            new Span(
                newWords.get(kept[0]).span().start(),
                newWords.get(kept[kept.length - 1]).span().end());
        boolean isIntact = share == 1 && kept[kept.length - 1] - kept[0] + 1 == kept.length;
        follow(old, passage, later, isIntact ? "intact" : "edited", Optional.of(place));
      } else if (share <= GONE && !hasMoved(oldWords.subList(first, end), newText)) {
        follow(old, passage, later, "gone", Optional.empty());
      } else {
        unclear++;
      }
    }
  }

  /** A diff takes moved text for deleted. */
  private static boolean hasMoved(List<Word> words, String newText) {
    return IntStream.rangeClosed(5, words.size())
        .anyMatch(end -> newText.contains(" " + joined(words.subList(end - 5, end)) + " "));
  }

  private void follow(Page old, Span passage, Page later, String fate, Optional<Span> place) {
    Link marked = pullquote.healing().link(old, passage);
    Link plain = pullquote.link(old, passage);
    Map<String, Optional<Span>> ways =
        Map.of(
            "stored selectors", pullquote.resolve(later, pullquote.describe(old, passage)).span(),
            "a link with a mark", ifMade(marked).flatMap(url -> pullquote.heal(later, url).span()),
            "a directive alone", ifMade(plain).flatMap(url -> pullquote.follow(later, url).span()));
    ways.forEach(
        (way, found) -> {
          for (String row : List.of(way + ", all", way + ", " + fate)) {
            outcomes.computeIfAbsent(row, unused -> new ArrayList<>()).add(outcomeOf(found, place));
          }
        });
  }

  /** A link that leads only to the page finds no passage. */
  private static Optional<String> ifMade(Link link) {
    return link.precision() == Link.Precision.PASSAGE ? Optional.of(link.url()) : Optional.empty();
  }

  private static Outcome outcomeOf(Optional<Span> found, Optional<Span> place) {
    if (found.isEmpty()) {
      return place.isEmpty() ? Outcome.RIGHT : Outcome.MISSED;
    }
    return place.flatMap(found.get()::intersection).isPresent() ? Outcome.RIGHT : Outcome.MISPLACED;
  }

  private static List<Word> wordsOf(Page page) {
    return page.chunks().stream()
        .filter(Chunk::visible)
        .flatMap(chunk -> WORD.matcher(page.text()).region(chunk.start(), chunk.end()).results())
        .map(word -> new Word(word.group(), new Span(word.start(), word.end())))
        .toList();
  }

  private static String joined(List<Word> words) {
    return words.stream().map(Word::text).collect(Collectors.joining(" "));
  }

  /** For each old word, its index among the new ones, or -1. */
  private static int[] successorsOf(List<Word> old, List<Word> later) {
    int[] successors = new int[old.size()];
    Arrays.fill(successors, -1);
    List<AbstractDelta<String>> deltas =
        DiffUtils.diff(
                old.stream().map(Word::text).toList(),
                later.stream().map(Word::text).toList(),
                new MyersDiffWithLinearSpace<>(),
                null,
                true)
            .getDeltas();
    for (AbstractDelta<String> delta : deltas) {
      for (int i = 0; delta.getType() == DeltaType.EQUAL && i < delta.getSource().size(); i++) {
        successors[delta.getSource().getPosition() + i] = delta.getTarget().getPosition() + i;
      }
    }
    return successors;
  }

  private void print() {
    System.out.printf("%-28s %8s %8s %10s%n", "", "passages", "right", "misplaced");
    outcomes.forEach(
        (row, all) ->
            System.out.printf(
                Locale.ROOT,
                "%-28s %8d %7.1f%% %9.1f%%%n",
                row,
                all.size(),
                100.0 * Collections.frequency(all, Outcome.RIGHT) / all.size(),
                100.0 * Collections.frequency(all, Outcome.MISPLACED) / all.size()));
    System.out.println(unclear + " more were left out, since the diff cannot tell their fate");
  }
}
