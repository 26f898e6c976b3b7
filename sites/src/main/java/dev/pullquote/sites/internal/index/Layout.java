package dev.pullquote.sites.internal.index;

import dev.pullquote.api.BadInputException;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.text.words.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How the index is cut into files, as {@code index.json} says. The index is no stored format: it is
 * written anew with the script that reads it. {@code sites/index.js} in that script reads the same.
 *
 * <ul>
 *   <li>{@code keys-N.bin} has the keys that leave the remainder N. It is a row of numbers, seven
 *       bits to a byte and the lowest first, in pairs: by how much the key's quotient exceeds the
 *       one before, and a page that has the key.
 *   <li>{@code pages-N.json} has the addresses of the pages by their numbers, from N times {@link
 *       #PAGES_PER_FILE}.
 *   <li>{@code forwards-N.json} has the forwards of the pages whose stems' hashes leave the
 *       remainder N. One to nowhere is null.
 * </ul>
 *
 * @param build a digest of the files, which keeps caches from mixing two builds
 * @param originals the pages from this number on only repeat others
 */
public record Layout(
    String build, int keyFiles, int forwardFiles, int originals, Editions editions) {
  /** From the site's root. */
  public static final String FOLDER = "pullquote/index/";

  public static final String FILE = FOLDER + "index.json";

  static final int PAGES_PER_FILE = 128;
  private static final int VERSION = 1;

  static Layout read(JsonObject fields) {
    if (fields.count("version") != VERSION
        || !(fields.get("editions") instanceof List<?> editions)) {
      throw new BadInputException("the site's index is of another version of Pullquote");
    }
    return new Layout(
        fields.string("build"),
        Math.max(1, (int) fields.count("keyFiles")),
        (int) fields.count("forwardFiles"),
        (int) fields.count("originals"),
        new Editions(editions.stream().map(String::valueOf).toList()));
  }

  String write() {
    return Json.write(
        new TreeMap<>(
            Map.of(
                "version", VERSION,
                "build", build,
                "keyFiles", keyFiles,
                "forwardFiles", forwardFiles,
                "originals", originals,
                "editions", editions.folders())));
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

  /** The number of the file that has a page's forwards. */
  static int forwardFileOf(String page, int files) {
    return (Words.hashOf(Addresses.stemOf(page)) >>> 8) % files;
  }
}
