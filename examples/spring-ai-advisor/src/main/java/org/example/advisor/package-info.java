/** Checked and linked quotations for Spring AI. */
@NullMarked
package org.example.advisor;

import org.jspecify.annotations.NullMarked;
