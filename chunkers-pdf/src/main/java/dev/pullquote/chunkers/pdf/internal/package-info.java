/** All that uses PDFBox, which is loaded only for a PDF. */
@NullMarked
package dev.pullquote.chunkers.pdf.internal;

import org.jspecify.annotations.NullMarked;
