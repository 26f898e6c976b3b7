/**
 * What plugins share about text. The bundled ones use nothing else beside the API.
 *
 * <p>To search a page as a browser does, take {@link dev.pullquote.text.Folding#foldMapped} of its
 * text, search that, and map what is found back with {@link
 * dev.pullquote.text.MappedText#toSource}.
 */
@NullMarked
package dev.pullquote.text;

import org.jspecify.annotations.NullMarked;
