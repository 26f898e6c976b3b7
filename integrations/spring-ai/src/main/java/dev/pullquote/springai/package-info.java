/** Checks the quotations in the answers of Spring AI's {@code ChatClient}. */
@NullMarked
package dev.pullquote.springai;

import org.jspecify.annotations.NullMarked;
