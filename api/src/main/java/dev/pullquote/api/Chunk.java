package dev.pullquote.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run of a page's text that comes from one node and is rendered in one way. A page's chunks tile
 * its text; line breaks and objects are empty chunks between them.
 *
 * <p>A chunk is also an immutable cursor: {@link #next}, {@link #previous} and {@link #precedes}
 * walk the page from it.
 */
public final class Chunk {
  /** How a chunk is rendered. */
  public enum Kind {
    /** Visible text whose white space collapses. */
    TEXT,
    /** Visible text that keeps its spaces and line breaks. */
    PREFORMATTED,
    /** Visible text that keeps its line breaks only. */
    LINES,
    /** Text that is not rendered. */
    HIDDEN,
    /** A forced line break. Empty. */
    LINE_BREAK,
    /** Something that a text search does not cross, such as an image or a menu. Empty. */
    OBJECT,
    /**
     * An object to type in. A link's context may skip it, which a labelled object forbids. Empty.
     */
    FIELD,
    /** Generated content that ends in a space, into which white space after it collapses. Empty. */
    SPACER;

    boolean holdsText() {
      return this == TEXT || this == PREFORMATTED || this == LINES || this == HIDDEN;
    }
  }

  /** What else is known of a chunk. A chunker may leave any of these out. More may be added. */
  public enum Trait {
    /** Nobody reads it out or types it: a ruby gloss, a line number, text for screen readers. */
    UNREAD,
    /** It interrupts the text around it, so a quote may skip it: a sidenote, a running head. */
    ASIDE,
    /** A superscript that Unicode can write. */
    RAISED,
    /** A subscript that Unicode can write. */
    LOWERED,
    /** It goes on with the line before, although unread text has put it into another block. */
    RUNS_ON,
    /** It starts a block that is set inside a line, as the items of a menu bar are. */
    IN_LINE,
    /** A ruby gloss. */
    GLOSS,
    /** It is inside an element with {@code display: contents}. */
    UNBOXED,
    /** It is shown in capitals. */
    UPPERCASED,
    /** A browser may or may not show it. */
    DOUBTFUL,
    /**
     * It is on the page, but is not the document's word: it is struck out, or nobody can see it.
     */
    WITHDRAWN,
    /** Another speaker's turn starts with it, although the text does not say so. */
    NEW_SPEAKER,
    /** It is code in a lightweight markup, such as Markdown. */
    CODE,
    /** It is in a block quote of such a markup. */
    QUOTED,
    /** The first letter of each word is shown as a capital. */
    CAPITALIZED,
    /** A site's generator may print something else for it, such as a dash for two hyphens. */
    RETYPED,
    /** It is in a closed section, such as {@code details}, which a link's browser opens. */
    COLLAPSED;

    @SuppressWarnings("EnumOrdinal") // the ordinals are never stored
    int bit() {
      return 1 << ordinal();
    }
  }

  /** What a chunker has said of it. The traits are bits. */
  record Facts(
      int start, int end, Kind kind, int block, int traits, @Nullable Object node, String label) {}

  private final Chunk[] all;
  private final int index;
  final Facts facts;

  Chunk(Chunk[] all, int index, Facts facts) {
    this.all = all;
    this.index = index;
    this.facts = facts;
  }

  /** The offset of the chunk's first character in the page's text. */
  public int start() {
    return facts.start();
  }

  /** The offset after its last character. */
  public int end() {
    return facts.end();
  }

  /** How it is rendered. */
  public Kind kind() {
    return facts.kind();
  }

  /** Whether it is text that a reader sees. */
  public boolean visible() {
    return kind().holdsText() && kind() != Kind.HIDDEN;
  }

  /** Whether it has the trait. */
  public boolean is(Trait trait) {
    return (facts.traits() & trait.bit()) != 0;
  }

  /** The number of its block. Chunks share a number when no block edge lies between them. */
  public int block() {
    return facts.block();
  }

  /** The node that it came from, such as a jsoup node, which must not be changed. */
  public Optional<Object> node() {
    return Optional.ofNullable(facts.node());
  }

  /**
   * Words that are shown here although they are no part of the text: an object's, such as a
   * button's value, or those that {@linkplain Page.Builder#standIn stand in} for a hidden chunk.
   */
  public String label() {
    return facts.label();
  }

  /** The chunk after this one. */
  public Optional<Chunk> next() {
    return index + 1 < all.length ? Optional.of(all[index + 1]) : Optional.empty();
  }

  /** The chunk before this one. */
  public Optional<Chunk> previous() {
    return index > 0 ? Optional.of(all[index - 1]) : Optional.empty();
  }

  /** Whether this chunk comes before another of the same page. */
  public boolean precedes(Chunk other) {
    return index < other.index;
  }

  @Override
  public String toString() {
    return kind() + "[" + start() + ", " + end() + ")";
  }
}
