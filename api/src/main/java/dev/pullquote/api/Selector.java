package dev.pullquote.api;

import java.util.Optional;

/** Describes a passage as a {@link Locator}, which a {@link Matcher} finds again. */
public interface Selector extends Plugin {
  /** When a selector is asked for its description. */
  enum Use {
    /** Whenever a passage is described for storing. */
    ANCHOR,
    /** For links. The locator is a {@code FragmentSelector}; its value follows the {@code #}. */
    LINK,
    /** Only when it is chosen by name. */
    ON_REQUEST
  }

  /** Describes a non-empty span of the page, or is empty if this selector cannot single it out. */
  Optional<Locator> describe(Page page, Span span);

  /** When this selector is asked; {@link Use#ANCHOR} by default. */
  default Use use() {
    return Use.ANCHOR;
  }
}
