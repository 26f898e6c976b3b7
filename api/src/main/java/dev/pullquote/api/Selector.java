package dev.pullquote.api;

import java.util.Optional;
import java.util.Set;

/** Describes a passage as a {@link Locator}, which a {@link Matcher} finds again. */
public interface Selector extends Plugin {
  /** When a selector is asked for its description. */
  enum Use {
    /** Whenever a passage is described for storing. */
    ANCHOR,
    /**
     * For links. The locator is a {@code FragmentSelector}; its value follows the {@code #}. Or it
     * has the whole address, as {@code url}.
     */
    LINK,
    /**
     * For links that heal. The locator's {@code value} stands between the {@code #} and the
     * directives. The first such selector is used.
     */
    MARK,
    /** Only when it is chosen by name. */
    ON_REQUEST
  }

  /** Describes a non-empty span of the page, or is empty if this selector cannot single it out. */
  Optional<Locator> describe(Page page, Span span);

  /** When this selector is asked; {@link Use#ANCHOR} by default. */
  default Use use() {
    return Use.ANCHOR;
  }

  /**
   * The media types of the pages that it serves; by default it is asked for any. For a link, one
   * that names the page's type is asked before those that name none.
   */
  default Set<String> mediaTypes() {
    return Set.of();
  }
}
