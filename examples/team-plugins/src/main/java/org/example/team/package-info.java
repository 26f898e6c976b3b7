/** A link shortener, a reference to copy, and a post to a chat. */
@NullMarked
package org.example.team;

import org.jspecify.annotations.NullMarked;
