package dev.pullquote.text;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import java.util.Map;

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

  /** Words as a person would quote them, under {@code text}. */
  public static final String LOOSE_QUOTE = "LooseQuote";

  /**
   * Rendered text by its ends: {@code start}, and perhaps {@code end}, {@code prefix}, {@code
   * suffix} and the whole passage's {@code length} without white space.
   */
  public static final String PASSAGE_ENDS = "PassageEnds";

  private Locators() {}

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

  /** Whether the locator is a fragment that holds directives. */
  public static boolean isDirective(Locator locator) {
    return locator.type().equals(FRAGMENT)
        && locator.properties().get("value") instanceof String value
        && (value.contains(Urls.DIRECTIVES) || value.startsWith("text="));
  }
}
