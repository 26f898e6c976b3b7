package dev.pullquote.sites.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Veils;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Asks an index, as {@code sites/index.js} in the page script does. */
public final class IndexReader {
  /** Each key costs a reader one file. */
  private static final int MOST_KEYS = 20;

  /** The pages whose addresses are looked up, and those of them that are opened. */
  private static final int SHORTLIST = 40;

  private static final int NOMINEES = 3;

  /** A page that may have a passage, with how many more of its keys it has than the link's page. */
  public record Nominee(String page, int lead, boolean isRepeat) {}

  private final SiteFiles files;
  private final Layout layout;

  private IndexReader(SiteFiles files, Layout layout) {
    this.files = files;
    this.layout = layout;
  }

  public static Optional<IndexReader> of(SiteFiles files) throws IOException {
    return files
        .index(Layout.FILE)
        .map(json -> new IndexReader(files, Layout.read(parsed(new String(json, UTF_8)))));
  }

  /** Where an address that is no more went. */
  Optional<String> forwardOf(String address) throws IOException {
    return entryOf(address, "").map(String::valueOf);
  }

  /** Where the owner's rule for many pages sends one. */
  Optional<String> ruleFor(String page) {
    return layout.wildcards().stream()
        .filter(rule -> page.startsWith(rule.get(0)))
        .findFirst()
        .filter(rule -> rule.size() > 1)
        .map(rule -> rule.get(1).replace(":splat", page.substring(rule.get(0).length())));
  }

  private Optional<Object> entryOf(String address, String suffix) throws IOException {
    JsonObject forwards =
        parsed(text(Layout.forwards(Layout.forwardFileOf(address, layout.forwardFiles()))));
    return Addresses.spellingsOf(Addresses.pageOf(address)).stream()
        .map(page -> forwards.get(Veils.whole(page + Urls.fragmentOf(address)) + suffix))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /**
   * The likeliest pages first. None is in another edition, or has had the words all along.
   *
   * @param keys the most telling first
   * @param named the page that the link names
   * @param home that page or its successor
   */
  List<Nominee> nominees(int[] keys, String named, String home) throws IOException {
    Map<Integer, Integer> votes = new TreeMap<>();
    for (int key : Arrays.stream(keys).distinct().limit(MOST_KEYS).toArray()) {
      List<Integer> pages = pagesIn(Layout.keys(key % layout.keyFiles()), key / layout.keyFiles());
      pages.addAll(pagesIn(Layout.RECENT_KEYS, key));
      pages.forEach(page -> votes.merge(page, 1, Integer::sum));
    }
    List<String> copies = new ArrayList<>();
    for (String page : List.of(named, home)) {
      copies.addAll(Layout.stringsIn(entryOf(page, Layout.STAR).orElse(null)));
    }
    Map<String, Integer> shortlist = new LinkedHashMap<>();
    for (Map.Entry<Integer, Integer> entry :
        votes.entrySet().stream()
            .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
            .limit(SHORTLIST)
            .filter(each -> 8 * each.getValue() >= Collections.max(votes.values()))
            .toList()) {
      String page = addressOf(entry.getKey());
      if (!layout.editions().areApart(home, unstarred(page)) && !copies.contains(unstarred(page))) {
        shortlist.put(page, entry.getValue());
      }
    }
    int most = shortlist.values().stream().findFirst().orElse(0);
    int own = shortlist.getOrDefault(home, 0);
    return shortlist.entrySet().stream()
        .filter(entry -> 4 * entry.getValue() >= most && !unstarred(entry.getKey()).equals(home))
        .map(
            entry ->
                new Nominee(
                    unstarred(entry.getKey()),
                    entry.getValue() - own,
                    entry.getKey().startsWith(Layout.STAR)))
        .sorted(
            Comparator.comparing(Nominee::lead)
                .reversed()
                .thenComparingDouble(nominee -> -Addresses.likeness(home, nominee.page())))
        .limit(NOMINEES)
        .toList();
  }

  private static String unstarred(String page) {
    return page.replace(Layout.STAR, "");
  }

  private List<Integer> pagesIn(String path, int wanted) throws IOException {
    ByteBuffer shard = ByteBuffer.wrap(file(path));
    List<Integer> pages = new ArrayList<>();
    int quotient = 0;
    while (shard.hasRemaining()) {
      quotient += numberIn(shard);
      int page = numberIn(shard);
      if (quotient == wanted) {
        pages.add(page);
      }
    }
    return pages;
  }

  private static int numberIn(ByteBuffer bytes) {
    int number = 0;
    for (int shift = 0; bytes.hasRemaining(); shift += 7) {
      byte next = bytes.get();
      number |= (next & 0x7f) << shift;
      if (next >= 0) {
        break;
      }
    }
    return number;
  }

  private String addressOf(int page) throws IOException {
    String file = Layout.pages(page / Layout.PAGES_PER_FILE);
    return parsed(text(file)).string(Integer.toString(page));
  }

  private String text(String path) throws IOException {
    return new String(file(path), UTF_8);
  }

  private byte[] file(String path) throws IOException {
    return files.index(path).orElseThrow(() -> new IOException("the site's index lacks " + path));
  }

  private static JsonObject parsed(String json) {
    return JsonObject.parse(json, Limits.defaults());
  }
}
