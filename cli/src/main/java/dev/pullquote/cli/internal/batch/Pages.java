package dev.pullquote.cli.internal.batch;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Urls;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads pages by the names that users give, and keeps the recent ones. Thread-safe.
 *
 * <p>Most batches finish with a page before they go on, and copying the pages that they left behind
 * would be nearly all of the garbage collector's work. So a file that was left is kept only until
 * the next collection, unless the batch has ever come back to one.
 *
 * <p>Say the requests name A, B, C and then A. At C, A is left: only a weak reference keeps it.
 * Asked for again, it is read anew if it was collected, and from then on no page is left, so a
 * batch that goes round its pages reads each at most twice while they fit the budget.
 */
public final class Pages {
  private static final int MAX_PAGES = 64;

  /** A page counts as left once it is not among this many latest. */
  private static final int IN_USE = 2;

  /** A generous guess at what a page's tree and indexes take, for a character and for a chunk. */
  private static final int BYTES_PER_CHARACTER = 20;

  private static final int BYTES_PER_CHUNK = 500;

  private final Pullquote pullquote;
  private final long budget = Runtime.getRuntime().maxMemory() / 3;
  private final Map<String, Slot> recent = new LinkedHashMap<>(16, 0.75f, true);
  private boolean comesBack;

  Pages(Pullquote pullquote) {
    this.pullquote = pullquote;
  }

  public static Source load(Pullquote pullquote, String name) throws IOException {
    if (Names.isUrl(name)) {
      return pullquote.load(URI.create(Urls.require(name)));
    }
    return pullquote.load(Path.of(name));
  }

  /**
   * Reads a source as a media type, or as what has an extension; without either, as what it seems
   * to be.
   */
  public static Page read(Pullquote pullquote, Source source, @Nullable String type) {
    if (type == null || type.contains("/")) {
      return pullquote.read(type == null ? source : source.withMediaType(type));
    }
    List<Chunker> chunkers = pullquote.plugins(Chunker.class);
    String extension = type.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    List<String> types =
        chunkers.stream()
            .filter(chunker -> chunker.extensions().contains(extension))
            .map(chunker -> chunker.mediaTypeOf(extension))
            .distinct()
            .toList();
    if (types.size() != 1) {
      throw new BadInputException(
          "the type \""
              + type
              + "\" is "
              + (types.isEmpty() ? "unknown" : "not one chunker's alone")
              + "; give a media type, such as "
              + (types.isEmpty()
                  ? "those that 'pullquote plugins' lists"
                  : String.join(" or ", types)));
    }
    return pullquote.read(source.withMediaType(types.get(0)));
  }

  /** The page, read again if it is a file that has changed. */
  public Page get(String name) throws IOException {
    return get(name, null);
  }

  /** The same, read as a type. */
  Page get(String name, @Nullable String type) throws IOException {
    File file = new File(name);
    String version =
        (Names.isUrl(name) ? "" : file.lastModified() + " " + file.length()) + " " + type;
    Slot slot;
    synchronized (recent) {
      slot = recent.computeIfAbsent(name, unused -> new Slot(Names.isUrl(name)));
      comesBack |= slot.left;
    }
    try {
      return slot.page(name, type, version);
    } finally {
      evict();
    }
  }

  private void evict() {
    synchronized (recent) {
      long weight = 0;
      int newer = recent.size();
      for (Slot slot : recent.values()) {
        weight += slot.weight;
        if (--newer >= IN_USE && !comesBack) {
          slot.leave();
        }
      }
      for (Iterator<Slot> oldest = recent.values().iterator();
          recent.size() > 1 && (weight > budget || recent.size() > MAX_PAGES); ) {
        weight -= oldest.next().weight;
        oldest.remove();
      }
    }
  }

  private final class Slot {
    volatile long weight;
    boolean left;
    private final boolean isFetched;
    private volatile @Nullable Page held;
    private WeakReference<@Nullable Page> latest = new WeakReference<>(null);
    private String version = "";

    Slot(boolean isFetched) {
      this.isFetched = isFetched;
    }

    void leave() {
      if (!isFetched) {
        left = true;
        held = null;
      }
    }

    synchronized Page page(String name, @Nullable String type, String current) throws IOException {
      Page page = held;
      if (page == null) {
        page = latest.get();
      }
      if (page == null || !version.equals(current)) {
        page = read(pullquote, load(pullquote, name), type);
        latest = new WeakReference<>(page);
        version = current;
        weight =
            (long) BYTES_PER_CHARACTER * page.text().length()
                + (long) BYTES_PER_CHUNK * page.chunks().size();
      }
      held = page;
      return page;
    }
  }
}
