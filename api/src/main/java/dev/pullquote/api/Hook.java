package dev.pullquote.api;

/**
 * Told what a reader does. Give one to the builder, or register it with {@link
 * java.util.ServiceLoader}. A hook that throws is logged and does not stop the others.
 */
public interface Hook {
  /** The sharers were offered for a selection. */
  default void onOpen(Quote quote) {}

  /** The offer was withdrawn; the quote is the last one selected. */
  default void onClose(Quote quote) {}

  /** The reader chose the named sharer. */
  default void onShare(Quote quote, String sharer) {}

  /** Discovered hooks run from the lowest order up, then by their classes' names. */
  default int order() {
    return 0;
  }
}
