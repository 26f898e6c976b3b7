/** Benchmarks. None of this is API. */
@NullMarked
package dev.pullquote.benchmarks;

import org.jspecify.annotations.NullMarked;
