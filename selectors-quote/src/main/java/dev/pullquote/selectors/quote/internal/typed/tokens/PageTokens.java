package dev.pullquote.selectors.quote.internal.typed.tokens;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import java.util.ArrayList;
import java.util.List;

/** Gives a page's chunks to a {@link Tokenizer}, a block at a time. */
public final class PageTokens {
  /** What a person reads. */
  public static final Page.View<Tokens> READ =
      new Page.View<>(page -> new PageTokens(page).collect(false));

  /** All that is laid out, which is what copying from a browser gives. */
  public static final Page.View<Tokens> SHOWN =
      new Page.View<>(
          page ->
              page.chunks().stream()
                      .anyMatch(chunk -> chunk.visible() && chunk.is(Chunk.Trait.UNREAD))
                  ? new PageTokens(page).collect(true)
                  : page.view(READ));

  private static final String LEVEL = "0123456789+-−";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";

  /**
   * Where a stretch of the passage starts in it and on the page, and where it ends on the page if
   * it only stands in.
   */
  private record Piece(int index, int start, int end, boolean standsIn) {}

  private final Page page;
  private final Tokenizer tokenizer = new Tokenizer();
  private final StringBuilder passage = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();
  private int cursor;
  private boolean startsBlock = true;
  private int traits;

  private PageTokens(Page page) {
    this.page = page;
  }

  private Tokens collect(boolean withUnread) {
    int block = -1;
    for (Chunk chunk : page.chunks()) {
      boolean standsIn = chunk.kind() == Chunk.Kind.HIDDEN && !chunk.label().isEmpty();
      if (chunk.is(Chunk.Trait.UNREAD) && !(withUnread && chunk.visible())) {
        continue;
      }
      if (chunk.kind() == Chunk.Kind.LINE_BREAK || chunk.kind() == Chunk.Kind.SPACER) {
        append(chunk, chunk.kind() == Chunk.Kind.SPACER ? " " : "\n", true);
      } else if (chunk.visible() || standsIn) {
        boolean newBlock = block != chunk.block() && (withUnread || !chunk.is(Chunk.Trait.RUNS_ON));
        int own = traitsOf(chunk);
        if (newBlock || (traits & ~Tokens.NEW_SPEAKER) != own) {
          flush(newBlock);
          traits = own;
        }
        block = chunk.block();
        append(chunk, standsIn ? chunk.label() : textOf(chunk), standsIn);
      }
    }
    flush(true);
    return tokenizer.finish();
  }

  /**
   * A short number that has a node to itself right after a word is raised too, whatever its
   * element.
   */
  private String textOf(Chunk chunk) {
    String text = page.text().substring(chunk.start(), chunk.end());
    char before = passage.isEmpty() ? ' ' : passage.charAt(passage.length() - 1);
    boolean mark =
        text.length() <= 3
            && !chunk.is(Chunk.Trait.LOWERED)
            && (Character.isLetter(before) || ";!?\"”)".indexOf(before) >= 0)
            && text.chars().allMatch(c -> c >= '0' && c <= '9');
    if (!mark && !chunk.is(Chunk.Trait.RAISED)) {
      return chunk.kind() == Chunk.Kind.TEXT ? text.replace('\n', ' ') : text;
    }
    StringBuilder raised = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int index = LEVEL.indexOf(c);
      raised.append(index < 0 ? c : RAISED.charAt(index));
    }
    return raised.toString();
  }

  private static int traitsOf(Chunk chunk) {
    return (chunk.is(Chunk.Trait.ASIDE) ? Tokens.OPTIONAL : 0)
        | (chunk.is(Chunk.Trait.WITHDRAWN) ? Tokens.WITHDRAWN : 0)
        | (chunk.is(Chunk.Trait.NEW_SPEAKER) ? Tokens.NEW_SPEAKER : 0);
  }

  private void append(Chunk chunk, String text, boolean standsIn) {
    pieces.add(new Piece(passage.length(), chunk.start(), chunk.end(), standsIn));
    passage.append(text);
  }

  private void flush(boolean nextStartsBlock) {
    cursor = 0;
    tokenizer.add(passage.toString(), this::origin, startsBlock, traits);
    passage.setLength(0);
    pieces.clear();
    startsBlock = nextStartsBlock;
  }

  /** Indexes are asked for in rising order. */
  private int origin(int index, int side) {
    while (cursor + 1 < pieces.size() && pieces.get(cursor + 1).index() <= index) {
      cursor++;
    }
    Piece piece = pieces.get(cursor);
    if (piece.standsIn()) {
      return side == 0 ? piece.start() : piece.end();
    }
    return piece.start() + index - piece.index() + side;
  }
}
