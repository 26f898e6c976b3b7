package dev.pullquote.cli.internal.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Urls;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Reads pages by the names that users give, and keeps the recent ones. Thread-safe.
 *
 * <p>Most batches finish with a page before they go on, and copying the pages that they left behind
 * would be nearly all of the garbage collector's work. So only the latest few are kept, and for
 * longer those that were fetched, or that the batch has come back to.
 */
public final class Pages {
  private static final int NAMES_REMEMBERED = 10_000;

  /** A generous guess at what a page's tree and indexes take, for a character and for a chunk. */
  private static final long BYTES_PER_CHARACTER = 20;

  private static final long BYTES_PER_CHUNK = 500;

  /** The version of a file changes whenever it does. */
  private record Key(String name, @Nullable String type, String version) {}

  private final Pullquote pullquote;
  private final Cache<Key, Page> inUse;
  private final Cache<Key, Boolean> everRead =
      CacheBuilder.newBuilder().maximumSize(NAMES_REMEMBERED).build();
  private final Cache<Key, Page> kept =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Runtime.getRuntime().maxMemory() / 3)
          .weigher((Key key, Page page) -> weightOf(page))
          .build();

  Pages(Pullquote pullquote, int threads) {
    this.pullquote = pullquote;
    inUse = CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(Math.max(2, threads)).build();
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

  /** The page, read as a type if one is given, and read again if it is a file that has changed. */
  Page get(String name, @Nullable String type) throws IOException {
    File file = new File(name);
    Key key =
        new Key(name, type, Names.isUrl(name) ? "" : file.lastModified() + " " + file.length());
    Callable<Page> reading = () -> read(pullquote, load(pullquote, name), type);
    try {
      return inUse.get(key, () -> isWorthKeeping(key) ? kept.get(key, reading) : reading.call());
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError wrapped) {
      Throwable cause = wrapped;
      while (cause instanceof ExecutionException
          || cause instanceof UncheckedExecutionException
          || cause instanceof ExecutionError) {
        cause = requireNonNull(cause.getCause());
      }
      Throwables.throwIfUnchecked(cause);
      throw (IOException) cause;
    }
  }

  private boolean isWorthKeeping(Key key) {
    return Names.isUrl(key.name()) || everRead.asMap().put(key, true) != null;
  }

  private static int weightOf(Page page) {
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            BYTES_PER_CHARACTER * page.text().length() + BYTES_PER_CHUNK * page.chunks().size());
  }
}
