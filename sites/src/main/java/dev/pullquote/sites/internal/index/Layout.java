package dev.pullquote.sites.internal.index;

import dev.pullquote.api.BadInputException;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.sites.internal.pages.Veils;
import dev.pullquote.text.words.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the index is cut into files, as {@code index.json} says. The index is no stored format: it is
 * written anew with the script that reads it. {@code sites/index.js} in that script reads the same.
 *
 * <ul>
 *   <li>{@code keys-N.bin} has the keys that leave the remainder N. It is a row of numbers, seven
 *       bits to a byte and the lowest first, in pairs: by how much the key's quotient exceeds the
 *       one before, and a page that has the key. {@code keys-recent.bin} has all keys of the pages
 *       that were added lately, so that adding one changes few files.
 *   <li>{@code pages-N.json} has the addresses of the pages by their numbers, from N times {@link
 *       #PAGES_PER_FILE}. A star stands before one that only repeats others.
 *   <li>{@code forwards-N.json} has the forwards of the pages whose veiled stems' hashes leave the
 *       remainder N, by their veiled addresses. One to nowhere is null. Under a page's address and
 *       a star, it lists the pages that only have copies of words which that page has lost.
 * </ul>
 *
 * @param build a digest of the files, which keeps caches from mixing two builds
 * @param wildcards the owner's: each a path's start, and then its target unless it is gone
 */
public record Layout(
    String build, int keyFiles, int forwardFiles, Editions editions, List<List<String>> wildcards) {
  /** From the site's root. */
  public static final String FOLDER = "pullquote/index/";

  public static final String FILE = FOLDER + "index.json";

  static final String RECENT_KEYS = FOLDER + "keys-recent.bin";
  static final String STAR = "*";
  static final int PAGES_PER_FILE = 128;
  private static final int VERSION = 2;

  static Layout read(JsonObject fields) {
    if (fields.count("version") != VERSION) {
      throw new BadInputException(
          "the site's index is of another version of Pullquote; run 'pullquote site' on it again");
    }
    return new Layout(
        fields.string("build"),
        Math.max(1, (int) fields.count("keyFiles")),
        Math.max(1, (int) fields.count("forwardFiles")),
        new Editions(listsIn(fields.list("editions"))),
        listsIn(fields.list("wildcards")));
  }

  private static List<List<String>> listsIn(List<?> lists) {
    return lists.stream().map(Layout::stringsIn).filter(list -> !list.isEmpty()).toList();
  }

  static List<String> stringsIn(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  String write() {
    return Json.write(
        new TreeMap<>(
            Map.of(
                "version",
                VERSION,
                "build",
                build,
                "keyFiles",
                keyFiles,
                "forwardFiles",
                forwardFiles,
                "editions",
                editions.families(),
                "wildcards",
                wildcards)));
  }

  static String keys(int number) {
    return FOLDER + "keys-" + number + ".bin";
  }

  static String pages(int number) {
    return FOLDER + "pages-" + number + ".json";
  }

  static String forwards(int number) {
    return FOLDER + "forwards-" + number + ".json";
  }

  /** The number of the file that has an address's forwards. */
  static int forwardFileOf(String address, int files) {
    return (Words.hashOf(Addresses.stemOf(Veils.whole(Addresses.pageOf(address)))) >>> 8) % files;
  }
}
