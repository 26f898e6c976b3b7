package dev.pullquote.api;

/** Told what a reader does. A hook that throws is logged and does not stop the others. */
public interface Hook {
  /** The sharers were offered for a selection. */
  default void onOpen(Quote quote) {}

  /** The offer was withdrawn; the quote is the last one selected. */
  default void onClose(Quote quote) {}

  /** The reader chose the named sharer. */
  default void onShare(Quote quote, String sharer) {}
}
