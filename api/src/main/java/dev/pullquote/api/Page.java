package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.api.internal.WhiteSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A document as text and chunks. Immutable and thread-safe.
 *
 * <p>For HTML the text is what {@code document.body.textContent} gives in a browser with scripting
 * on, hidden content included. {@link #renderedText} is what a browser lays out, and {@link
 * #readingText} what a person reads.
 */
public final class Page {
  /** The offset of each surrogate pair. */
  private static final View<int[]> PAIRS = new View<>(page -> pairsIn(page.text));

  private final String text;
  private final List<Chunk> chunks;
  private final @Nullable String url;
  private final String title;
  private final String language;
  private final Origin origin;
  private final @Nullable Structure structure;
  private final Map<View<?>, AtomicReference<Object>> views;
  private final int[] pageStarts;
  private final @Nullable String warning;
  private final String mediaType;
  private final @Nullable Function<Span, Map<String, Object>> locations;

  private Page(Builder builder) {
    text = String.join("", builder.pieces);
    Chunk[] all = new Chunk[builder.chunks.size()];
    Arrays.setAll(all, index -> new Chunk(all, index, builder.chunks.get(index)));
    chunks = List.of(all);
    url = builder.url;
    title = builder.title;
    language = builder.language;
    origin = builder.origin;
    structure = builder.structure;
    views = new ConcurrentHashMap<>();
    pageStarts = builder.pageStarts.build().toArray();
    warning = builder.warning;
    mediaType = "";
    locations = builder.locations;
  }

  private Page(Page page, @Nullable String url, String mediaType) {
    this.mediaType = mediaType;
    locations = page.locations;
    text = page.text;
    chunks = page.chunks;
    this.url = url;
    title = page.title;
    language = page.language;
    origin = page.origin;
    structure = page.structure;
    views = page.views;
    pageStarts = page.pageStarts;
    warning = page.warning;
  }

  /** For chunkers. */
  public static Builder builder() {
    return new Builder();
  }

  /** All of the text, which spans count in. */
  public String text() {
    return text;
  }

  /** The text of a span, hidden content included. */
  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** The visible text of a span, with a line feed for each line break and block edge. */
  public String renderedText(Span span) {
    StringBuilder rendered = new StringBuilder();
    int block = -1;
    for (Chunk chunk : chunksIn(span)) {
      if (chunk.kind() == Chunk.Kind.LINE_BREAK) {
        rendered.append('\n');
      } else if (chunk.kind() == Chunk.Kind.SPACER) {
        rendered.append(' ');
      } else if (chunk.visible()) {
        if (block >= 0 && block != chunk.block()) {
          rendered.append('\n');
        }
        block = chunk.block();
        rendered.append(
            text, Math.max(span.start(), chunk.start()), Math.min(span.end(), chunk.end()));
      }
    }
    return rendered.toString();
  }

  /**
   * A span as a person would type it: its visible text without what is {@linkplain
   * Chunk.Trait#UNREAD unread}, with {@code 10⁶} for a raised 6 and the emoji for an image of one.
   * White space is as it is shown, with a line feed for each line break and block edge, and none at
   * the ends.
   */
  public String readingText(Span span) {
    String read = ReadingText.of(text, chunksIn(span), span, false);
    return read.isEmpty() ? ReadingText.of(text, chunksIn(span), span, true) : read;
  }

  private List<Chunk> chunksIn(Span span) {
    Objects.checkFromToIndex(span.start(), span.end(), text.length());
    int first = Math.max(0, chunksUpTo(span.start()) - 1);
    return chunks.subList(first, Math.max(first, chunksUpTo(span.end() - 1)));
  }

  /** How many start at or before an offset. */
  private int chunksUpTo(int offset) {
    return countWhile(chunks.size(), index -> chunks.get(index).start() <= offset);
  }

  /** The span of the whole text. */
  public Span whole() {
    return new Span(0, text.length());
  }

  /** The page's http or https address, if it has one. */
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /**
   * This page at another address. The copy is cheap and shares this page's views.
   *
   * @throws BadInputException unless the address is an http or https URL
   */
  public Page withUrl(String url) {
    return new Page(this, WebUrls.require(url), mediaType);
  }

  /** The media type that it was read from; the empty string if it was only built. */
  public String mediaType() {
    return mediaType;
  }

  /** This page with a media type. The facade sets the source's, unless the chunker has set one. */
  public Page withMediaType(String mediaType) {
    return new Page(this, url, mediaType);
  }

  /**
   * Where a span lies in the document's own terms, such as a chapter or a time. Replies carry these
   * fields. For a printed document, the default is the {@code pageNumber} of its start.
   */
  public Map<String, Object> locationOf(Span span) {
    if (locations != null) {
      return locations.apply(span);
    }
    OptionalInt number = pageNumberAt(span.start());
    return number.isPresent() ? Map.of("pageNumber", number.getAsInt()) : Map.of();
  }

  /** The title, or the empty string. */
  public String title() {
    return title;
  }

  /** The language tag, or the empty string. */
  public String language() {
    return language;
  }

  /** The author, date and site name that the document states. */
  public Origin origin() {
    return origin;
  }

  /** The document tree, if the format has one. */
  public Optional<Structure> structure() {
    return Optional.ofNullable(structure);
  }

  /** For a printed document, the number of the page that holds an offset, from 1. */
  public OptionalInt pageNumberAt(int offset) {
    int begun = countWhile(pageStarts.length, i -> pageStarts[i] <= offset);
    return begun == 0 ? OptionalInt.empty() : OptionalInt.of(begun);
  }

  /**
   * The text of a printed document's page, by its number from 1; empty if there is no such page.
   */
  public Optional<Span> printedPage(int number) {
    if (number < 1 || number > pageStarts.length) {
      return Optional.empty();
    }
    int end = number < pageStarts.length ? pageStarts[number] : text.length();
    return Optional.of(new Span(pageStarts[number - 1], end));
  }

  /** What could not be read, so that a quote which is not found may be there all the same. */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  /** All chunks, in order. */
  public List<Chunk> chunks() {
    return chunks;
  }

  /** The chunk that holds the character at an offset below the text's length. */
  public Chunk chunkAt(int offset) {
    return chunks.get(chunksUpTo(Objects.checkIndex(offset, text.length())) - 1);
  }

  /** Converts an offset in {@code char}s to one in code points. */
  public int toCodePoints(int offset) {
    Objects.checkIndex(offset, text.length() + 1);
    int[] pairs = view(PAIRS);
    return offset - countWhile(pairs.length, i -> pairs[i] < offset);
  }

  /** Converts an offset in code points to one in {@code char}s; empty if it is outside the text. */
  public OptionalInt fromCodePoints(long codePoints) {
    int[] pairs = view(PAIRS);
    // The i pairs before pair i each count one less in code points.
    long offset = codePoints + countWhile(pairs.length, i -> pairs[i] - i < codePoints);
    boolean isInside = offset >= 0 && offset <= text.length();
    return isInside ? OptionalInt.of((int) offset) : OptionalInt.empty();
  }

  /** How many indexes from 0 pass a test that, once it has failed, fails for all later ones. */
  private static int countWhile(int size, IntPredicate test) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int[] pairsIn(String text) {
    int[] pairs = new int[text.length() - text.codePointCount(0, text.length())];
    for (int at = 0, found = 0; found < pairs.length; at++) {
      if (text.codePointAt(at) > Character.MAX_VALUE) {
        pairs[found++] = at;
      }
    }
    return pairs;
  }

  /** The view's value for this page, computed on first use and then kept. */
  @SuppressWarnings("unchecked") // each memo is filled by its own view
  public <T> T view(View<T> view) {
    AtomicReference<Object> memo = views.computeIfAbsent(view, unused -> new AtomicReference<>());
    if (memo.get() == null) {
      // Not computed inside the map, so that one view may ask for another.
      synchronized (memo) {
        memo.updateAndGet(known -> known != null ? known : view.compute.apply(this));
      }
    }
    return (T) requireNonNull(memo.get());
  }

  /**
   * The key of something derived from a page, such as an index. Keep it in a static field.
   *
   * @param <T> the derived value, which all threads share
   */
  public static final class View<T> {
    private final Function<Page, T> compute;

    /** The function must not depend on the page's URL, which copies of a page do not share. */
    public View(Function<Page, T> compute) {
      this.compute = compute;
    }
  }

  /** Collects one page's chunks in order. Not thread-safe. */
  public static final class Builder {
    private final List<String> pieces = new ArrayList<>();
    private int length;
    private final List<Chunk.Facts> chunks = new ArrayList<>();
    private @Nullable String url;
    private String title = "";
    private String language = "";
    private Origin origin = Origin.UNKNOWN;
    private @Nullable Structure structure;
    private int block;
    private int traits;
    private final IntStream.Builder pageStarts = IntStream.builder();
    private @Nullable String warning;
    private @Nullable Function<Span, Map<String, Object>> locations;

    private Builder() {}

    /** Sets the address. One that is not an http or https URL leaves the page without any. */
    public Builder url(String url) {
      this.url = WebUrls.normalize(url).orElse(null);
      return this;
    }

    /** Sets the title. */
    public Builder title(String title) {
      this.title = WhiteSpace.collapse(title);
      return this;
    }

    /** Sets the language tag. */
    public Builder language(String language) {
      this.language = language;
      return this;
    }

    /** Sets the author, date and site name. */
    public Builder origin(Origin origin) {
      this.origin = origin;
      return this;
    }

    /**
     * Sets what {@link Page#locationOf} gives: JSON values by name. It is called on many threads.
     */
    public Builder locations(Function<Span, Map<String, Object>> locations) {
      this.locations = locations;
      return this;
    }

    /** Appends all chunks of a part that {@link Source#readPart} gave, as blocks of their own. */
    public Builder part(Page part) {
      int first = block + 1;
      for (Chunk chunk : part.chunks) {
        block = first + chunk.block();
        traits = chunk.facts.traits();
        append(
            part.text.substring(chunk.start(), chunk.end()),
            chunk.kind(),
            chunk.facts.node(),
            chunk.label());
      }
      return traits(Set.of()).blockEdge();
    }

    /** Sets the document tree. */
    public Builder structure(Structure structure) {
      this.structure = structure;
      return this;
    }

    /** Appends text of one of the four kinds that hold text. Empty text adds no chunk. */
    public Builder text(String content, Chunk.Kind kind, @Nullable Object node) {
      if (!kind.holdsText()) {
        throw new IllegalArgumentException(kind + " chunks hold no text");
      }
      return content.isEmpty() ? this : append(content, kind, node, "");
    }

    /** Appends a chunk of a kind that holds no text, with its {@link Chunk#label} or none. */
    public Builder empty(Chunk.Kind kind, String label, @Nullable Object node) {
      if (kind.holdsText()) {
        throw new IllegalArgumentException(kind + " chunks hold text");
      }
      return append("", kind, node, label);
    }

    /** Sets the traits of the chunks that follow. */
    public Builder traits(Set<Chunk.Trait> traits) {
      this.traits = 0;
      traits.forEach(trait -> this.traits |= trait.bit());
      return this;
    }

    /**
     * Appends a hidden chunk, which may be empty, and the words that are shown in its place: the
     * character that an entity stands for, an image's description, or content that a stylesheet
     * generates. They are part of the {@linkplain Page#readingText reading text} unless the chunk
     * is {@link Chunk.Trait#UNREAD}.
     */
    public Builder standIn(String content, String label, @Nullable Object node) {
      return append(content, Chunk.Kind.HIDDEN, node, label);
    }

    /**
     * Starts the next page of a printed document, and a block. Call it for every page, also for an
     * empty one.
     */
    public Builder newPage() {
      pageStarts.add(length);
      return blockEdge();
    }

    /** Says what could not be read. */
    public Builder warning(String warning) {
      this.warning = warning;
      return this;
    }

    /** Ends the current block. */
    public Builder blockEdge() {
      block++;
      return this;
    }

    /** The number of {@code char}s appended so far. */
    public int length() {
      return length;
    }

    /** Returns the page. */
    public Page build() {

      return new Page(this);
    }

    private Builder append(String content, Chunk.Kind kind, @Nullable Object node, String label) {
      int start = length;
      length = Math.addExact(start, content.length());
      pieces.add(content);
      chunks.add(new Chunk.Facts(start, length, kind, block, traits, node, label));
      return this;
    }
  }
}
