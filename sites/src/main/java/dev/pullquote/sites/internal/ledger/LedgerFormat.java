package dev.pullquote.sites.internal.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Version 1 of the ledger, which is a stored format. The manual's page on sites defines it. A
 * version once written must stay readable.
 */
public final class LedgerFormat {
  /** From the site's root. */
  public static final String FILE = "pullquote/ledger.json";

  private static final long VERSION = 1;

  /** It cannot leave the site: it has no scheme, no host and no segment that climbs. */
  private static final Pattern ADDRESS =
      Pattern.compile("(?!/|(?:.*/)?(?:\\.|%2[eE]){2}(?:[/#]|$))[\\w/.~%-]*+(?:#[\\w.~%-]++)?");

  private LedgerFormat() {}

  /** With a line for each page and each forward, so that two ledgers can be compared. */
  public static byte[] write(Ledger ledger) {
    List<String> pages = new ArrayList<>();
    ledger
        .pages()
        .forEach(
            (page, sections) ->
                pages.add(entry(page, sections.stream().map(LedgerFormat::fieldsOf).toList())));
    List<String> forwards = new ArrayList<>();
    ledger.forwards().forEach((from, to) -> forwards.add(entry(from, to.orElse(null))));
    return ("{\"version\":"
            + VERSION
            + ",\n\"forwards\":{"
            + String.join(",", forwards)
            + "\n},\n\"pages\":{"
            + String.join(",", pages)
            + "\n}}\n")
        .getBytes(UTF_8);
  }

  private static String entry(String name, @Nullable Object value) {
    return "\n" + Json.write(name) + ":" + Json.write(value);
  }

  private static Map<String, Object> fieldsOf(Section section) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("ids", section.ids());
    fields.put("words", section.words());
    fields.put("title", encoded(section.title()));
    fields.put("phrases", encoded(section.phrases()));
    return fields;
  }

  private static String encoded(int[] hashes) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * hashes.length);
    bytes.asIntBuffer().put(hashes);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /**
   * Reads a ledger that came from somewhere.
   *
   * @throws BadInputException if it is damaged or of a later version
   */
  public static Ledger read(String json, String where) {
    JsonObject fields;
    long version;
    try {
      fields = JsonObject.parse(json, Limits.defaults());
      version = as(Long.class, fields.get("version"), "its version");
      if (version <= VERSION) {
        require(version == VERSION, "its version");
        return read(fields);
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the ledger "
              + where
              + " is damaged ("
              + e.getMessage()
              + "); restore it, or remove it to start anew without its forwards",
          e);
    }
    throw new BadInputException(
        "the ledger "
            + where
            + " is of version "
            + version
            + ", which a later Pullquote wrote; upgrade Pullquote");
  }

  private static Ledger read(JsonObject fields) {
    Ledger ledger = Ledger.empty();
    Map<?, ?> pages = as(Map.class, fields.get("pages"), "its list of pages");
    pages.forEach(
        (page, value) -> {
          List<?> sections = as(List.class, value, "a page");
          ledger
              .pages()
              .put(addressOf(page), sections.stream().map(LedgerFormat::sectionOf).toList());
        });
    Map<?, ?> forwards = as(Map.class, fields.get("forwards"), "its list of forwards");
    forwards.forEach(
        (from, to) ->
            ledger
                .forwards()
                .put(addressOf(from), Optional.ofNullable(to).map(LedgerFormat::addressOf)));
    return ledger;
  }

  private static Section sectionOf(Object value) {
    Map<?, ?> fields = as(Map.class, value, "a section");
    List<?> ids = as(List.class, fields.get("ids"), "a section's list of ids");
    return new Section(
        ids.stream().map(id -> as(String.class, id, "an id")).toList(),
        as(Long.class, fields.get("words"), "a section's number of words").intValue(),
        hashesOf(fields.get("title")),
        hashesOf(fields.get("phrases")));
  }

  private static int[] hashesOf(@Nullable Object value) {
    byte[] bytes = Base64.getDecoder().decode(as(String.class, value, "a list of hashes"));
    require(bytes.length % Integer.BYTES == 0, "a list of hashes");
    int[] hashes = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(hashes);
    return Sets.of(hashes, hashes.length);
  }

  private static String addressOf(Object value) {
    String address = as(String.class, value, "an address");
    require(ADDRESS.matcher(address).matches(), "an address");
    return address;
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String what) {
    require(type.isInstance(value), what);
    return type.cast(requireNonNull(value));
  }

  private static void require(boolean isSound, String what) {
    if (!isSound) {
      throw new BadInputException(what + " is missing or malformed");
    }
  }
}
