package dev.pullquote.web.internal.permalinks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import dev.pullquote.web.internal.pages.Address;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A passage's address that needs no database. Every version that was ever written must stay
 * readable.
 *
 * <p>Version 1 is {@code /q/1/TOKEN/PATH}. The token is unpadded base64url of UTF-8 fields, joined
 * by line feeds, in the order of this record's components, with the query last. Numbers are base
 * 36. Version 2 has a mark as one more field, and is written wherever the passage can have one.
 *
 * @param position where the passage started, in code points
 * @param extent its length in code points
 * @param letters its rendered length without white space
 * @param start all of its rendered text if it is short, else its first words
 * @param end its last words, or nothing
 * @param mark its mark, or nothing
 */
public record Permalink(
    long position,
    long extent,
    long letters,
    String prefix,
    String start,
    String end,
    String suffix,
    Address address,
    String mark) {
  public static final String PAGE = "/q/";
  public static final String CARD = "/card/";

  /** The number of fields in each version. */
  private static final Map<String, Integer> FIELDS = Map.of("1", 8, "2", 9);

  private static final int RADIX = 36;

  // In bytes of UTF-8, which is about the same amount of meaning in any script.
  private static final int CONTEXT_BYTES = 24;
  private static final int END_BYTES = 40;

  /** Context is looked for this far off, since white space and hidden text do not count. */
  private static final int REACH = 400;

  public static Permalink of(Pullquote pullquote, Address address, Page page, Span span) {
    String text = Spaces.collapse(page.renderedText(span));
    String before =
        Spaces.collapse(
            page.renderedText(new Span(Math.max(0, span.start() - REACH), span.start())));
    String after =
        Spaces.collapse(
            page.renderedText(
                new Span(span.end(), Math.min(page.text().length(), span.end() + REACH))));
    boolean whole = cut(text, 2 * END_BYTES, true).length() == text.length();
    int position = page.toCodePoints(span.start());
    return new Permalink(
        position,
        page.toCodePoints(span.end()) - position,
        Spaces.remove(text).length(),
        cut(before, CONTEXT_BYTES, false),
        whole ? text : cut(text, END_BYTES, true),
        whole ? "" : cut(text, END_BYTES, false),
        cut(after, CONTEXT_BYTES, true),
        address,
        markOf(pullquote, page, span).map(mark -> mark.string("value")).orElse(""));
  }

  /** Empty if the span can have none, or no plugin makes marks. */
  public static Optional<Locator> markOf(Pullquote pullquote, Page page, Span span) {
    return markers(pullquote)
        .findFirst()
        .filter(unused -> !span.isEmpty())
        .flatMap(marks -> marks.describe(page, span));
  }

  public static boolean hasMarks(Pullquote pullquote) {
    return markers(pullquote).findAny().isPresent();
  }

  private static Stream<Selector> markers(Pullquote pullquote) {
    return pullquote.plugins(Selector.class).stream()
        .filter(selector -> selector.use() == Selector.Use.MARK);
  }

  /** Reads what follows {@link #PAGE} or {@link #CARD}. */
  public static Permalink parse(String rest) {
    String[] parts = rest.split("/", 3);
    if (parts.length < 3) {
      throw damaged(null);
    } else if (!FIELDS.containsKey(parts[0])) {
      throw new BadInputException(
          "the permalink's version is unknown; it may be from a later release");
    }
    String[] fields;
    try {
      fields = new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8).split("\n", -1);
    } catch (IllegalArgumentException e) {
      throw damaged(e);
    }
    if (fields.length != FIELDS.get(parts[0]) || fields[4].isEmpty()) {
      throw damaged(null);
    }
    String mark =
        fields.length > 8 ? Locators.markIn("#" + fields[8]).orElseThrow(() -> damaged(null)) : "";
    return new Permalink(
        number(fields[0]),
        number(fields[1]),
        number(fields[2]),
        fields[3],
        fields[4],
        fields[5],
        fields[6],
        Address.parse("/" + parts[2] + "?" + fields[7]),
        mark);
  }

  /** From the handler's mount on, under {@link #PAGE} or {@link #CARD}. */
  public String path(String route) {
    String fields =
        String.join(
            "\n",
            Long.toString(position, RADIX),
            Long.toString(extent, RADIX),
            Long.toString(letters, RADIX),
            prefix,
            start,
            end,
            suffix,
            address.query());
    String version = "1";
    if (!mark.isEmpty()) {
      version = "2";
      fields += "\n" + mark;
    }
    return route
        + version
        + "/"
        + Base64.getUrlEncoder().withoutPadding().encodeToString(fields.getBytes(UTF_8))
        + address.encodedPath();
  }

  public List<Locator> selectors() {
    return List.of(
        Locators.passageEnds(prefix, start, end, suffix).with("length", letters),
        Locator.of(Locators.POSITION).with("start", position).with("end", position + extent));
  }

  /** All of a short passage, or those first words of a long one that are surely whole. */
  public String firstWords() {
    return end.isEmpty() ? start : start.replaceFirst(" \\S*$", "");
  }

  /** A text directive with all that is known of the passage itself. */
  public String directive() {
    String lastWords = end.replaceFirst("^\\S* ", "");
    return Urls.textDirective("", Urls.escape(firstWords(), ""), Urls.escape(lastWords, ""), "");
  }

  private static long number(String digits) {
    try {
      return Integer.toUnsignedLong(Integer.parseUnsignedInt(digits, RADIX));
    } catch (NumberFormatException e) {
      throw damaged(e);
    }
  }

  private static BadInputException damaged(@Nullable Exception cause) {
    String message = "the permalink is damaged; check that all of it was copied";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }

  /** The start or the end of a text within so many bytes, cut at a space if one is near. */
  private static String cut(String text, int bytes, boolean fromStart) {
    int at = fromStart ? 0 : text.length();
    int atSpace = -1;
    for (int used = 0; fromStart ? at < text.length() : at > 0; ) {
      int c = fromStart ? text.codePointAt(at) : text.codePointBefore(at);
      if (c == ' ' && used > bytes * 2 / 3) {
        atSpace = at;
      }
      boolean isLoneSurrogate = Character.isBmpCodePoint(c) && Character.isSurrogate((char) c);
      used += isLoneSurrogate ? 3 : Character.toString(c).getBytes(UTF_8).length;
      if (used > bytes) {
        at = atSpace < 0 ? at : atSpace;
        break;
      }
      at += (fromStart ? 1 : -1) * Character.charCount(c);
    }
    return fromStart ? text.substring(0, at) : text.substring(at);
  }
}
