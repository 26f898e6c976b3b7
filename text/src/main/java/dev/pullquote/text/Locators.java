package dev.pullquote.text;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * The locator types through which plugins ask each other for work. Hand one to {@link Search#find},
 * and whichever matcher accepts it answers; or accept one, to take the bundled matcher's place.
 */
public final class Locators {
  /** A URL's fragment under {@code value}: an element id, text directives, or both. */
  public static final String FRAGMENT = "FragmentSelector";

  /** The property in which a link's fragment may list the browser engines that it lands in. */
  public static final String ENGINES = "engines";

  /** Offsets in code points under {@code start} and {@code end}. */
  public static final String POSITION = "TextPositionSelector";

  /** The property in which a quote selector has the measures of its passage's rival. */
  public static final String RIVAL = "rival";

  /** Words as a person would quote them, under {@code text}. */
  public static final String LOOSE_QUOTE = "LooseQuote";

  /**
   * Rendered text by its ends: {@code start}, and perhaps {@code end}, {@code prefix}, {@code
   * suffix} and the whole passage's {@code length} without white space.
   */
  public static final String PASSAGE_ENDS = "PassageEnds";

  /** The property in which a link selector may give a whole address, in place of a fragment. */
  public static final String URL = "url";

  /** A link without a text directive, under {@code url}, into a page of a {@code mediaType}. */
  public static final String LINK = "Link";

  /** A link's mark under {@code value}. */
  public static final String MARK = "PullquoteMark";

  /** Ends a mark whose maker knew that the passage is not what was first shared. */
  public static final String CHANGED_MARK = "-changed";

  private static final Pattern MARK_SHAPE = Pattern.compile("q\\d\\p{Alnum}{10,}+(?:-changed)?");

  private Locators() {}

  /** The locator for a mark. */
  public static Locator mark(String value) {
    return Locator.of(MARK).with("value", value);
  }

  /**
   * What a link has between its {@code #} and its directives, if that looks like a mark, whole or
   * not.
   */
  public static Optional<String> markIn(String link) {
    String fragment = Urls.fragmentOf(Urls.withoutDirectives(link));
    return Optional.of(fragment.replaceFirst("^#", "").strip())
        .filter(MARK_SHAPE.asMatchPredicate());
  }

  /** Whether a mark says that other words of its page were like its passage. */
  public static boolean hasRival(String mark) {
    return mark.startsWith("q4") || mark.startsWith("q5");
  }

  /** The position of a span, counted from an earlier offset of the page. */
  public static Locator position(Page page, int origin, Span span) {
    int zero = page.toCodePoints(origin);
    return Locator.of(POSITION)
        .with("start", page.toCodePoints(span.start()) - zero)
        .with("end", page.toCodePoints(span.end()) - zero);
  }

  /** A passage by its ends. Any but {@code start} may be empty. */
  public static Locator passageEnds(String prefix, String start, String end, String suffix) {
    return Locator.of(
        PASSAGE_ENDS, Map.of("prefix", prefix, "start", start, "end", end, "suffix", suffix));
  }

  /** The page, from 1, that a fragment of RFC 3778 such as {@code page=3} names. */
  public static OptionalInt pageNumberIn(Locator locator) {
    if (locator.type().equals(FRAGMENT)
        && locator.properties().get("value") instanceof String value
        && value.matches("page=\\d{1,9}")) {
      return OptionalInt.of(Integer.parseInt(value.substring("page=".length())));
    }
    return OptionalInt.empty();
  }

  /** Whether the locator is a fragment that holds directives. */
  public static boolean isDirective(Locator locator) {
    return locator.type().equals(FRAGMENT)
        && locator.properties().get("value") instanceof String value
        && (value.contains(Urls.DIRECTIVES) || value.startsWith("text="));
  }
}
