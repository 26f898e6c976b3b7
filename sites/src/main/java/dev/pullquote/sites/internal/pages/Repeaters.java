package dev.pullquote.sites.internal.pages;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the pages that only repeat others, as print, tag and list pages do. Most of such a page's
 * words are on other pages of its edition, and one of these holds:
 *
 * <ul>
 *   <li>its address is that of a list;
 *   <li>it is a compilation: it has words of two pages that have little in common;
 *   <li>it is an excerpt of a longer page, or the index of that page's folder.
 * </ul>
 */
public final class Repeaters {
  private static final Pattern LIST =
      Pattern.compile(
          "(?i)(?:^|/)(?:(?:tags?|categor(?:y|ies)|_?print)(?:/|\\.html$)|page/\\d+/$)");

  /** Two pages share fewer keys than this by chance. */
  private static final int FEWEST_SHARED = 3;

  /** A key on more pages is the site's furniture. */
  private static final int MOST_PAGES = 200;

  private static final int SOURCES_COMPARED = 12;
  private static final double LONGER = 1.25;

  /** Another page, and how many keys it shares with the one in question. */
  private record Source(int page, int shared) {}

  private final List<BuiltPage> pages;
  private final Postings postings;
  private final String[] editions;

  /** Room to count in, which is all zeros between two pages. */
  private final ThreadLocal<int[]> counts;

  private Repeaters(List<BuiltPage> pages, Postings postings, Editions all) {
    this.pages = pages;
    this.postings = postings;
    editions = pages.stream().map(page -> all.of(page.address())).toArray(String[]::new);
    counts = ThreadLocal.withInitial(() -> new int[pages.size()]);
  }

  /** By their places in the list. */
  public static BitSet among(List<BuiltPage> pages, Postings postings, Editions editions) {
    return new Repeaters(pages, postings, editions).find();
  }

  private BitSet find() {
    List<List<Source>> sources =
        IntStream.range(0, pages.size()).parallel().mapToObj(this::sourcesOf).toList();
    BitSet lists = where(page -> isList(page, sources.get(page)));
    return where(
        page ->
            lists.get(page)
                || sources.get(page).stream()
                    .anyMatch(source -> !lists.get(source.page()) && isExcerpt(page, source)));
  }

  private BitSet where(IntPredicate test) {
    return IntStream.range(0, pages.size())
        .parallel()
        .filter(test)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private boolean isList(int page, List<Source> sources) {
    String address = pages.get(page).address();
    return ReferencePages.isListing(address)
        || (!sources.isEmpty() && (LIST.matcher(address).find() || areUnrelated(sources)));
  }

  /** The pages that share most with one, if they have half of its keys between them; else none. */
  private List<Source> sourcesOf(int page) {
    int[] shared = counts.get();
    List<int[]> holders = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    int[] keys = pages.get(page).keys();
    for (int key : keys) {
      int[] withKey = postings.placesOf(key, MOST_PAGES);
      if (withKey.length > 1) {
        holders.add(withKey);
        for (int other : withKey) {
          if (other != page && editions[other].equals(editions[page])) {
            shared[other]++;
            if (shared[other] == FEWEST_SHARED) {
              others.add(other);
            }
          }
        }
      }
    }
    long repeated = holders.stream().filter(withKey -> hasSource(withKey, shared)).count();
    List<Source> sources =
        others.stream()
            .map(other -> new Source(other, shared[other]))
            .sorted(Comparator.comparingInt(Source::shared).reversed())
            .limit(SOURCES_COMPARED)
            .toList();
    for (int[] withKey : holders) {
      for (int other : withKey) {
        shared[other] = 0;
      }
    }
    return 2 * repeated >= keys.length ? sources : List.of();
  }

  private static boolean hasSource(int[] others, int[] shared) {
    for (int other : others) {
      if (shared[other] >= FEWEST_SHARED) {
        return true;
      }
    }
    return false;
  }

  /** Whether two sources have little in common, and give enough for that to matter. */
  private boolean areUnrelated(List<Source> sources) {
    for (int i = 0; i < sources.size(); i++) {
      int[] keys = pages.get(sources.get(i).page()).keys();
      for (Source smaller : sources.subList(i + 1, sources.size())) {
        int[] others = pages.get(smaller.page()).keys();
        int common = Sets.common(keys, others);
        if (4 * common < smaller.shared() && 10 * smaller.shared() >= sources.get(i).shared()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isExcerpt(int index, Source source) {
    BuiltPage page = pages.get(index);
    BuiltPage whole = pages.get(source.page());
    boolean isItsIndex = whole.address().startsWith(page.address());
    boolean isLonger = whole.keys().length >= LONGER * page.keys().length;
    return 2 * source.shared() >= page.keys().length && (isLonger || isItsIndex);
  }
}
