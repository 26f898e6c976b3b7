package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.text.Folding;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells whether typed words are a passage letter for letter. */
final class Transcripts {
  private static final Pattern LIGATURE = Pattern.compile("[\ufb00-\ufb06]");

  private Transcripts() {}

  /**
   * White space and ligatures aside, and with or without whatever interrupts the passage: a
   * line-end hyphen, a gloss, a running head.
   */
  static boolean isOf(Page page, Span span, String typed) {
    String wanted = plain(typed);
    if (plain(page.readingText(span)).equals(wanted)) {
      return true;
    }
    // How far into the typed words the chunks so far can have come.
    Set<Integer> reached = Set.of(0);
    for (Optional<Chunk> at =
            span.isEmpty() ? Optional.empty() : Optional.of(page.chunkAt(span.start()));
        at.isPresent() && at.get().start() < span.end() && !reached.isEmpty();
        at = at.get().next()) {
      Chunk chunk = at.get();
      String text =
          plain(
              page.text()
                  .substring(
                      Math.max(span.start(), chunk.start()), Math.min(span.end(), chunk.end())));
      Set<Integer> next =
          new HashSet<>(
              !chunk.visible() || chunk.is(Chunk.Trait.UNREAD) || chunk.is(Chunk.Trait.ASIDE)
                  ? reached
                  : Set.of());
      reached.stream()
          .filter(index -> wanted.startsWith(text, index))
          .forEach(index -> next.add(index + text.length()));
      reached = next;
    }
    return reached.contains(wanted.length());
  }

  private static String plain(String text) {
    return Sameness.withoutSpaces(
        LIGATURE.matcher(text).replaceAll(ligature -> Folding.fold(ligature.group())));
  }
}
