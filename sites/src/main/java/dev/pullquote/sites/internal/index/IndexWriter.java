package dev.pullquote.sites.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.core.io.Json;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Keys;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Makes the files of the index, as {@link Layout} describes them. */
public final class IndexWriter {
  /** A key on pages of more names says nothing. Copies for versions and languages share a name. */
  private static final int MOST_NAMES = 8;

  /** In a large site the files grow too, since hosts limit their number. */
  private static final int FEWEST_KEYS_PER_FILE = 600;

  private static final int FORWARDS_PER_FILE = 250;

  private final Catalogue catalogue;
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  /** Each page's number in the index, and a number for its name, by its place in the catalogue. */
  private final int[] numbers;

  private final int[] names;

  private IndexWriter(Catalogue catalogue) {
    this.catalogue = catalogue;
    numbers = new int[catalogue.pages().size()];
    names =
        catalogue.pages().stream()
            .mapToInt(page -> Addresses.nameOf(page.address()).hashCode())
            .toArray();
  }

  /** By their paths from the site's root. */
  public static SortedMap<String, byte[]> filesOf(
      Build build, Catalogue catalogue, SortedMap<String, Optional<String>> forwards) {
    IndexWriter writer = new IndexWriter(catalogue);
    writer.addPages();
    int keyFiles = writer.addKeys();
    int forwardFiles = writer.addForwards(withDetours(forwards, build));
    CRC32 digest = new CRC32();
    writer.files.values().forEach(digest::update);
    int originals = catalogue.pages().size() - catalogue.repeaters().cardinality();
    Layout layout =
        new Layout(
            Long.toHexString(digest.getValue()),
            keyFiles,
            forwardFiles,
            originals,
            catalogue.editions());
    writer.files.put(Layout.FILE, layout.write().getBytes(UTF_8));
    return writer.files;
  }

  private void addPages() {
    List<String> addresses = new ArrayList<>();
    IntStream.range(0, numbers.length)
        .boxed()
        .sorted(Comparator.comparing(catalogue.repeaters()::get))
        .forEach(
            place -> {
              numbers[place] = addresses.size();
              addresses.add(catalogue.pages().get(place).address());
            });
    for (int first = 0; first < addresses.size(); first += Layout.PAGES_PER_FILE) {
      Map<String, String> some = new LinkedHashMap<>();
      for (int number = first;
          number < Math.min(addresses.size(), first + Layout.PAGES_PER_FILE);
          number++) {
        some.put(Integer.toString(number), addresses.get(number));
      }
      files.put(Layout.pages(first / Layout.PAGES_PER_FILE), Json.write(some).getBytes(UTF_8));
    }
  }

  /** Returns the number of files. */
  private int addKeys() {
    long total = catalogue.pages().stream().mapToLong(page -> page.keys().length).sum();
    double perFile = Math.max(FEWEST_KEYS_PER_FILE, Math.sqrt((double) total) / 2);
    // An even number would leave the files to the parity of one symbol.
    int count = (int) (total / perFile) | 1;
    ByteArrayOutputStream[] shards = new ByteArrayOutputStream[count];
    Arrays.setAll(shards, unused -> new ByteArrayOutputStream());
    int[] quotients = new int[count];
    for (int key = 0; key < Keys.COUNT; key++) {
      if (catalogue.postings().countOf(key) > 0) {
        int shard = key % count;
        for (int place : listedUnder(key)) {
          write(key / count - quotients[shard], shards[shard]);
          write(numbers[place], shards[shard]);
          quotients[shard] = key / count;
        }
      }
    }
    for (int shard = 0; shard < count; shard++) {
      files.put(Layout.keys(shard), shards[shard].toByteArray());
    }
    return count;
  }

  /** A page that repeats others is listed only for what no original has. */
  private int[] listedUnder(int key) {
    int[] places = catalogue.postings().pagesOf(key);
    if (places.length == 1) {
      return places;
    }
    int[] originals =
        Arrays.stream(places).filter(place -> !catalogue.repeaters().get(place)).toArray();
    int[] listed = originals.length > 0 ? originals : places;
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
                .map(successor -> Addresses.of(Addresses.pageOf(successor), Addresses.idOf(from)))
                .filter(detour -> !build.leadsSomewhere(detour))
                .ifPresent(detour -> all.putIfAbsent(detour, to)));
    return all;
  }

  /** Returns the number of files. */
  private int addForwards(SortedMap<String, Optional<String>> forwards) {
    int count = (forwards.size() + FORWARDS_PER_FILE - 1) / FORWARDS_PER_FILE;
    List<Map<String, @Nullable String>> shards = new ArrayList<>();
    for (int shard = 0; shard < count; shard++) {
      shards.add(new TreeMap<>());
    }
    forwards.forEach(
        (from, to) ->
            shards
                .get(Layout.forwardFileOf(Addresses.pageOf(from), count))
                .put(from, to.orElse(null)));
    for (int shard = 0; shard < count; shard++) {
      files.put(Layout.forwards(shard), Json.write(shards.get(shard)).getBytes(UTF_8));
    }
    return count;
  }
}
