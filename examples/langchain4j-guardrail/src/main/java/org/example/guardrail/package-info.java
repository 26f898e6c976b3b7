/** Checked and linked quotations for LangChain4j. */
@NullMarked
package org.example.guardrail;

import org.jspecify.annotations.NullMarked;
