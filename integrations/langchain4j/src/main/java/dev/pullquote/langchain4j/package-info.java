/** Checks the quotations in the answers of LangChain4j's AI services. */
@NullMarked
package dev.pullquote.langchain4j;

import org.jspecify.annotations.NullMarked;
