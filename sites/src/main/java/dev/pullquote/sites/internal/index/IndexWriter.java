package dev.pullquote.sites.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.core.io.Json;
import dev.pullquote.sites.internal.ledger.Numbering;
import dev.pullquote.sites.internal.ledger.Rules;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.ReferencePages;
import dev.pullquote.sites.internal.pages.Veils;
import dev.pullquote.text.Urls;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Makes the files of the index, as {@link Layout} describes them. */
public final class IndexWriter {
  /** A key on pages of more names says nothing. Copies for versions and languages share a name. */
  private static final int MOST_NAMES = 8;

  /** In a large site the files grow too, since hosts limit their number. */
  private static final int FEWEST_KEYS_PER_FILE = 600;

  /** Every reader who needs the index fetches the recent keys. */
  private static final int MOST_RECENT_KEYS = 2000;

  private static final int FORWARDS_PER_FILE = 200;

  private final Catalogue catalogue;
  private final Numbering numbering;
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  /** Each page's number in the index, and a number for its name, by its place in the catalogue. */
  private final int[] numbers;

  private final int[] names;

  /**
   * Makes the files of pages and keys. It keeps to the last index's numbering, where that still
   * fits.
   */
  public IndexWriter(Catalogue catalogue, Numbering last) {
    this.catalogue = catalogue;
    numbering = numberingAfter(last);
    Map<String, Integer> byAddress = new HashMap<>();
    IntStream.range(0, numbering.pages().size())
        .forEach(number -> byAddress.put(numbering.pages().get(number), number));
    numbers =
        catalogue.pages().stream()
            .mapToInt(page -> requireNonNull(byAddress.get(page.address())))
            .toArray();
    names =
        catalogue.pages().stream()
            .mapToInt(page -> Addresses.nameOf(page.address()).hashCode())
            .toArray();
    addPages();
    addKeys();
  }

  public Numbering numbering() {
    return numbering;
  }

  private Numbering numberingAfter(Numbering last) {
    Map<String, Integer> keys = new LinkedHashMap<>();
    catalogue.pages().forEach(page -> keys.put(page.address(), page.keys().length));
    long total = keys.values().stream().mapToLong(count -> count).sum();
    // An even number would leave the files to the parity of one symbol.
    int fitting = (int) (total / Math.max(FEWEST_KEYS_PER_FILE, Math.sqrt((double) total) / 2)) | 1;
    Set<String> unnumbered = new LinkedHashSet<>(keys.keySet());
    List<String> pages = new ArrayList<>();
    last.pages().forEach(page -> pages.add(unnumbered.remove(page) ? page : Numbering.HOLE));
    pages.addAll(unnumbered);
    int recent =
        pages.stream()
            .skip(Math.max(0, last.settled()))
            .mapToInt(page -> keys.getOrDefault(page, 0))
            .sum();
    boolean fits =
        Math.abs(last.keyFiles() - fitting) <= 2 + fitting / 4
            && last.keyFiles() > 0
            && pages.size() <= 2 * keys.size();
    if (fits && recent <= MOST_RECENT_KEYS) {
      return new Numbering(pages, last.settled(), last.keyFiles());
    }
    return new Numbering(List.copyOf(keys.keySet()), keys.size(), fitting);
  }

  /**
   * By their paths from the site's root.
   *
   * @param forwards by their keys
   */
  public SortedMap<String, byte[]> files(
      Build build,
      SortedMap<String, Optional<String>> forwards,
      Map<String, List<String>> copies,
      List<Rules.Wildcard> wildcards) {
    int forwardFiles = addForwards(withDetours(forwards, build), copies);
    CRC32 digest = new CRC32();
    files.values().forEach(digest::update);
    List<List<String>> rules =
        wildcards.stream()
            .map(
                rule ->
                    Stream.of(rule.from().replace("*", ""), rule.to())
                        .filter(part -> !part.equals(Rules.NOWHERE))
                        .toList())
            .toList();
    Layout layout =
        new Layout(
            Long.toHexString(digest.getValue()),
            numbering.keyFiles(),
            forwardFiles,
            catalogue.editions(),
            rules);
    files.put(Layout.FILE, layout.write().getBytes(UTF_8));
    return files;
  }

  private void addPages() {
    Map<Integer, Map<String, String>> shards = new TreeMap<>();
    for (int place = 0; place < numbers.length; place++) {
      String address = catalogue.pages().get(place).address();
      shards
          .computeIfAbsent(numbers[place] / Layout.PAGES_PER_FILE, unused -> new TreeMap<>())
          .put(
              Integer.toString(numbers[place]),
              catalogue.repeaters().get(place) ? Layout.STAR + address : address);
    }
    shards.forEach(
        (number, pages) -> files.put(Layout.pages(number), Json.write(pages).getBytes(UTF_8)));
  }

  private void addKeys() {
    int count = numbering.keyFiles();
    // The last is that of the recent pages.
    ByteArrayOutputStream[] shards = new ByteArrayOutputStream[count + 1];
    Arrays.setAll(shards, unused -> new ByteArrayOutputStream());
    int[] quotients = new int[count + 1];
    for (int key : catalogue.postings().numbers().toArray()) {
      for (int place : listedUnder(key)) {
        boolean isRecent = numbers[place] >= numbering.settled();
        int shard = isRecent ? count : key % count;
        int quotient = isRecent ? key : key / count;
        write(quotient - quotients[shard], shards[shard]);
        write(numbers[place], shards[shard]);
        quotients[shard] = quotient;
      }
    }
    for (int shard = 0; shard <= count; shard++) {
      files.put(
          shard < count ? Layout.keys(shard) : Layout.RECENT_KEYS, shards[shard].toByteArray());
    }
  }

  /** A page that repeats others is listed only for what no original has, and a listing never. */
  private int[] listedUnder(int key) {
    int[] places = catalogue.postings().placesOf(key, Integer.MAX_VALUE);
    if (places.length == 1 && !catalogue.repeaters().get(places[0])) {
      return places;
    }
    int[] listed =
        Arrays.stream(places).filter(place -> !catalogue.repeaters().get(place)).toArray();
    if (listed.length == 0) {
      listed =
          Arrays.stream(places)
              .filter(place -> !ReferencePages.isListing(catalogue.pages().get(place).address()))
              .toArray();
    }
    boolean isStock =
        listed.length > MOST_NAMES
            && Arrays.stream(listed).map(place -> names[place]).distinct().count() > MOST_NAMES;
    return isStock ? new int[0] : listed;
  }

  private static void write(int number, ByteArrayOutputStream out) {
    int rest = number;
    while (rest > 0x7f) {
      out.write((rest & 0x7f) | 0x80);
      rest >>= 7;
    }
    out.write(rest);
  }

  /**
   * A redirect takes the reader of {@code old#id} to {@code new#id} before any script runs. So that
   * address gets the same forward, unless it leads somewhere itself.
   */
  private static SortedMap<String, Optional<String>> withDetours(
      SortedMap<String, Optional<String>> forwards, Build build) {
    SortedMap<String, Optional<String>> all = new TreeMap<>(forwards);
    forwards.forEach(
        (from, to) ->
            forwards
                .getOrDefault(Addresses.pageOf(from), Optional.empty())
                .map(successor -> Addresses.pageOf(successor) + Urls.fragmentOf(from))
                .filter(detour -> build.live(detour).isEmpty())
                .ifPresent(detour -> all.putIfAbsent(detour, to)));
    return all;
  }

  /** Returns the number of files, which is a power of two so that it seldom changes. */
  private int addForwards(
      SortedMap<String, Optional<String>> forwards, Map<String, List<String>> copies) {
    int count = 2 * Integer.highestOneBit((forwards.size() + copies.size()) / FORWARDS_PER_FILE);
    List<Map<String, @Nullable Object>> shards =
        Stream.<Map<String, @Nullable Object>>generate(TreeMap::new)
            .limit(Math.max(1, count))
            .toList();
    forwards.forEach(
        (from, to) ->
            shards
                .get(Layout.forwardFileOf(from, shards.size()))
                .put(Veils.whole(from), to.orElse(null)));
    copies.forEach(
        (page, others) ->
            shards
                .get(Layout.forwardFileOf(page, shards.size()))
                .put(Veils.whole(page) + Layout.STAR, others));
    for (int shard = 0; shard < shards.size(); shard++) {
      files.put(Layout.forwards(shard), Json.write(shards.get(shard)).getBytes(UTF_8));
    }
    return shards.size();
  }
}
