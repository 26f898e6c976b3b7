package dev.pullquote.core;

import dev.pullquote.api.Page;
import dev.pullquote.text.Folding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Says which of many sources are worth searching for each of many quotes, in one pass over the
 * sources. It counts the runs of letters that they share.
 */
final class Shortlists {
  /**
   * So few sources are all searched; of more, so many of the likeliest, and all that have every
   * run.
   */
  private static final int FEW = 6;

  // The letters in a run. A short quote may have no long run left after one edit.
  private static final int LONG_RUN = 12;
  private static final int SHORT_RUN = 4;
  private static final int SHORT_QUOTE = 40;

  private static final long RADIX = 0x9e3779b97f4a7c15L;
  private static final int FILTER_BITS = 22;

  private Shortlists() {}

  /** For each quote, the indexes of sources, the likeliest first. */
  static List<List<Integer>> of(List<String> quotes, List<Page> sources) {
    List<Integer> all = IntStream.range(0, sources.size()).boxed().toList();
    List<List<Integer>> lists = new ArrayList<>(Collections.nCopies(quotes.size(), all));
    if (sources.size() <= FEW) {
      return lists;
    }
    List<char[]> letters = quotes.stream().map(Shortlists::lettersOf).toList();
    List<Index> indexes =
        List.of(new Index(SHORT_RUN, quotes.size()), new Index(LONG_RUN, quotes.size()));
    for (int quote = 0; quote < quotes.size(); quote++) {
      indexes.get(letters.get(quote).length < SHORT_QUOTE ? 0 : 1).add(quote, letters.get(quote));
    }
    int[][] shared = new int[sources.size()][quotes.size()];
    for (int source = 0; source < sources.size(); source++) {
      char[] text = lettersOf(sources.get(source).text());
      for (Index index : indexes) {
        index.count(source, text, shared[source]);
      }
    }
    for (int i = 0; i < quotes.size(); i++) {
      int quote = i;
      int runs = indexes.get(0).runs[quote] + indexes.get(1).runs[quote];
      List<Integer> ranked =
          all.stream()
              .filter(source -> shared[source][quote] > 0)
              .sorted(Comparator.comparingInt(source -> -shared[source][quote]))
              .toList();
      long whole = ranked.stream().filter(source -> shared[source][quote] == runs).count();
      lists.set(
          quote,
          letters.get(quote).length < 2 * SHORT_RUN
              ? all
              : ranked.stream().limit(Math.max(FEW, whole)).toList());
    }
    return lists;
  }

  private static char[] lettersOf(String text) {
    char[] letters = new char[text.length()];
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      String folded = Character.isLetterOrDigit(c) ? Folding.fold(c) : "";
      for (int i = 0; i < folded.length(); i++) {
        letters = count < letters.length ? letters : Arrays.copyOf(letters, 2 * count);
        letters[count++] = folded.charAt(i);
      }
    }
    return Arrays.copyOf(letters, count);
  }

  /** The quotes that have each run of one length, by its rolling hash. */
  private static final class Index {
    private static final class Owners {
      final Set<Integer> quotes = new HashSet<>();
      int lastSource = -1;
    }

    final int[] runs;
    private final int length;
    private final Map<Long, Owners> owners = new HashMap<>();

    /** Turns nearly all runs of a source away before the map is asked. */
    private final BitSet filter = new BitSet();

    Index(int length, int quotes) {
      this.length = length;
      runs = new int[quotes];
    }

    void add(int quote, char[] letters) {
      forEachRun(
          letters,
          hash -> {
            filter.set(slotOf(hash));
            if (owners.computeIfAbsent(hash, unused -> new Owners()).quotes.add(quote)) {
              runs[quote]++;
            }
          });
    }

    void count(int source, char[] letters, int[] shared) {
      forEachRun(
          owners.isEmpty() ? new char[0] : letters,
          hash -> {
            Owners found = filter.get(slotOf(hash)) ? owners.get(hash) : null;
            if (found != null && found.lastSource != source) {
              found.lastSource = source;
              found.quotes.forEach(quote -> shared[quote]++);
            }
          });
    }

    private static int slotOf(long hash) {
      return (int) ((hash * RADIX) >>> (Long.SIZE - FILTER_BITS));
    }

    private void forEachRun(char[] letters, LongConsumer action) {
      long leaving = LongStream.range(0, length).reduce(1, (power, unused) -> power * RADIX);
      long hash = 0;
      for (int at = 0; at < letters.length; at++) {
        hash = hash * RADIX + letters[at] - (at >= length ? letters[at - length] * leaving : 0);
        if (at >= length - 1) {
          action.accept(hash);
        }
      }
    }
  }
}
