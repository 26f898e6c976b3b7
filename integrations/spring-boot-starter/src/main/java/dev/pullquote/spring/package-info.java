/** Configures Pullquote in a Spring Boot application. */
@NullMarked
package dev.pullquote.spring;

import org.jspecify.annotations.NullMarked;
