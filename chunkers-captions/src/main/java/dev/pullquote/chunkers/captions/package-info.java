/** Reads WebVTT and SubRip captions, and links to their times. */
@NullMarked
package dev.pullquote.chunkers.captions;

import org.jspecify.annotations.NullMarked;
