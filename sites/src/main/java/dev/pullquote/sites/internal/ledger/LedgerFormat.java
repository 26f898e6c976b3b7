package dev.pullquote.sites.internal.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import dev.pullquote.sites.internal.pages.Veils;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The ledger as a stored format, which the manual's page on stored formats defines. Version 2 is
 * written. A version once written must stay readable.
 */
public final class LedgerFormat {
  /** From the site's root. */
  public static final String FILE = "pullquote/ledger.json";

  private static final long VERSION = 2;

  /** It cannot leave the site: it has no scheme, no host and no segment that climbs. */
  private static final Pattern ADDRESS =
      Pattern.compile("(?!/|(?:.*/)?(?:\\.|%2[eE]){2}(?:[/#]|$))!?[\\w/.~%-]*+(?:#!?[\\w.~%-]++)?");

  private LedgerFormat() {}

  /** With a line for each entry, so that two ledgers can be compared. */
  public static byte[] write(Ledger ledger) {
    Numbering numbering = ledger.numbering();
    List<String> fields =
        List.of(
            "\"version\":" + VERSION,
            entry("base", ledger.base()),
            entry("editions", ledger.editions().families()),
            table("hops", ledger.hops(), targets -> targets),
            table("sought", ledger.sought(), LedgerFormat::fieldsOf),
            table("copies", ledger.copies(), pages -> pages),
            table("languages", ledger.languages(), language -> language),
            table(
                "pages",
                ledger.pages(),
                sections -> sections.stream().map(LedgerFormat::fieldsOf).toList()),
            entry("index", List.of(numbering.settled(), numbering.keyFiles(), numbering.pages())));
    return ("{" + String.join(",", fields) + "}\n").getBytes(UTF_8);
  }

  private static <T> String table(String name, Map<String, T> entries, Function<T, Object> form) {
    return entries.entrySet().stream()
        .map(each -> entry(each.getKey(), form.apply(each.getValue())))
        .collect(Collectors.joining(",", "\n\"" + name + "\":{", "\n}"));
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
    if (section.digest() != Section.NO_DIGEST) {
      fields.put("digest", section.digest());
    }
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
  public static Ledger read(String json, String where, Limits limits) {
    JsonObject fields;
    long version;
    try {
      fields = JsonObject.parse(json, Limits.defaults());
      version = as(Long.class, fields.get("version"), "its version");
      if (version <= VERSION) {
        require(version >= 1, "its version");
        Ledger ledger = version == 1 ? version1(fields) : version2(fields);
        limits.check(Limit.SITE_PAGES, ledger.pages().size(), "the ledger " + where);
        return ledger;
      }
    } catch (LimitException e) {
      throw e;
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

  /** Its forwards have been resolved already, so each is taken for one hop. */
  private static Ledger version1(JsonObject fields) {
    SortedMap<String, List<Section>> pages = tableOf(fields, "pages", LedgerFormat::sectionsOf);
    Ledger ledger = Ledger.of("", Editions.of(pages, Editions.NONE), Numbering.NONE);
    ledger.pages().putAll(pages);
    Map<?, ?> forwards = as(Map.class, fields.get("forwards"), "its list of forwards");
    forwards.forEach(
        (from, to) ->
            ledger.decide(
                Veils.keyOf(addressOf(from)),
                Optional.ofNullable(to).map(LedgerFormat::addressOf)));
    return ledger;
  }

  private static Ledger version2(JsonObject fields) {
    List<?> families = as(List.class, fields.get("editions"), "its list of editions");
    List<?> index = as(List.class, fields.get("index"), "its index");
    require(index.size() == 3 && !families.contains(List.of()), "its index or its editions");
    String base = as(String.class, fields.get("base"), "its base");
    require(base.matches("|/(?:[\\w.~%@+:=,!$&'()*;-]+/)*"), "its base");
    return new Ledger(
        base,
        tableOf(fields, "pages", LedgerFormat::sectionsOf),
        tableOf(fields, "languages", language -> as(String.class, language, "a language")),
        new Editions(families.stream().map(LedgerFormat::addressesOf).toList()),
        new Numbering(
            addressesOf(index.get(2)),
            as(Long.class, index.get(0), "its index").intValue(),
            as(Long.class, index.get(1), "its index").intValue()),
        tableOf(fields, "hops", LedgerFormat::addressesOf),
        tableOf(fields, "sought", LedgerFormat::sectionOf),
        tableOf(fields, "copies", LedgerFormat::addressesOf));
  }

  private static <T> SortedMap<String, T> tableOf(
      JsonObject fields, String name, Function<Object, T> reader) {
    SortedMap<String, T> table = new TreeMap<>();
    Map<?, ?> entries = as(Map.class, fields.get(name), "its list of " + name);
    entries.forEach((key, value) -> table.put(addressOf(key), reader.apply(value)));
    return table;
  }

  private static List<String> addressesOf(Object value) {
    List<?> addresses = as(List.class, value, "a list of addresses");
    return addresses.stream().map(LedgerFormat::addressOf).toList();
  }

  private static List<Section> sectionsOf(Object value) {
    List<?> sections = as(List.class, value, "a page");
    return sections.stream().map(LedgerFormat::sectionOf).toList();
  }

  private static Section sectionOf(Object value) {
    Map<?, ?> fields = as(Map.class, value, "a section");
    List<?> ids = as(List.class, fields.get("ids"), "a section's list of ids");
    return new Section(
        ids.stream().map(id -> as(String.class, id, "an id")).toList(),
        as(Long.class, fields.get("words"), "a section's number of words").intValue(),
        hashesOf(fields.get("title")),
        hashesOf(fields.get("phrases")),
        fields.containsKey("digest")
            ? as(Long.class, fields.get("digest"), "a digest").intValue()
            : Section.NO_DIGEST);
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
