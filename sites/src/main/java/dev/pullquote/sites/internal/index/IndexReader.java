package dev.pullquote.sites.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limits;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.sites.internal.pages.Addresses;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Asks an index, as {@code sites/index.js} in the page script does. */
public final class IndexReader {
  /** Each key costs a reader one file. */
  private static final int MOST_KEYS = 20;

  /** The pages whose addresses are looked up, and those of them that are opened. */
  private static final int SHORTLIST = 40;

  private static final int NOMINEES = 3;

  /** A page that may have a passage. */
  public record Nominee(String page, int votes, boolean isRepeat, boolean isAbroad) {}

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

  /** The page that has taken the place of one that is no more. */
  public Optional<String> successorOf(String page) throws IOException {
    if (layout.forwardFiles() == 0) {
      return Optional.empty();
    }
    JsonObject forwards =
        parsed(text(Layout.forwards(Layout.forwardFileOf(page, layout.forwardFiles()))));
    return Addresses.spellingsOf(page).stream()
        .filter(forwards::has)
        .map(forwards::string)
        .map(Addresses::pageOf)
        .findFirst();
  }

  /**
   * The likeliest pages first.
   *
   * @param keys the most telling first
   * @param from the page that the link names
   * @param staysInEdition whether other editions than that page's are out of the question
   */
  public List<Nominee> nominees(int[] keys, String from, boolean staysInEdition)
      throws IOException {
    Map<Integer, Integer> votes = new TreeMap<>();
    for (int key : Arrays.stream(keys).distinct().limit(MOST_KEYS).toArray()) {
      pagesWith(key).forEach(page -> votes.merge(page, 1, Integer::sum));
    }
    List<Map.Entry<Integer, Integer>> shortlist = new ArrayList<>(votes.entrySet());
    shortlist.sort(Map.Entry.<Integer, Integer>comparingByValue().reversed());
    List<Nominee> nominees = new ArrayList<>();
    for (Map.Entry<Integer, Integer> entry :
        shortlist.subList(0, Math.min(SHORTLIST, shortlist.size()))) {
      if (4 * entry.getValue() >= shortlist.get(0).getValue()) {
        String page = addressOf(entry.getKey());
        boolean isAbroad = !layout.editions().of(page).equals(layout.editions().of(from));
        nominees.add(
            new Nominee(page, entry.getValue(), entry.getKey() >= layout.originals(), isAbroad));
      }
    }
    return nominees.stream()
        .filter(nominee -> !nominee.page().equals(from) && !(staysInEdition && nominee.isAbroad()))
        .sorted(
            Comparator.comparing(Nominee::isAbroad)
                .thenComparing(Nominee::votes, Comparator.reverseOrder())
                .thenComparingDouble(nominee -> -Addresses.likeness(from, nominee.page())))
        .limit(NOMINEES)
        .toList();
  }

  private List<Integer> pagesWith(int key) throws IOException {
    ByteBuffer shard = ByteBuffer.wrap(file(Layout.keys(key % layout.keyFiles())));
    List<Integer> pages = new ArrayList<>();
    int quotient = 0;
    while (shard.hasRemaining()) {
      quotient += numberIn(shard);
      int page = numberIn(shard);
      if (quotient == key / layout.keyFiles()) {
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
