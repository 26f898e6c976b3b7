package dev.pullquote.chunkers.html.internal.css;

/** The values of {@code display} that differ for a text search. */
public enum Display {
  NONE,
  INLINE,
  CONTENTS,
  BLOCK,
  /** A flex or grid container. */
  FLEX,
  INLINE_BLOCK,
  INLINE_FLEX
}
