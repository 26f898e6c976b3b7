/** One JUnit contract for each SPI. Extend it in a test class, and return your plugin. */
@NullMarked
package dev.pullquote.testkit;

import org.jspecify.annotations.NullMarked;
