package dev.pullquote.chunkers.html;

/** The values of {@code display} that differ for a text search. */
enum Display {
  NONE,
  INLINE,
  CONTENTS,
  BLOCK,
  /** A flex or grid container. */
  FLEX,
  INLINE_BLOCK,
  INLINE_FLEX
}
