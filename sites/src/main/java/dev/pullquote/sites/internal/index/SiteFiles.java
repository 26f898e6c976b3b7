package dev.pullquote.sites.internal.index;

import dev.pullquote.api.Page;
import java.io.IOException;
import java.util.Optional;

/** The files of a site, wherever they are. Implementations are thread-safe. */
public interface SiteFiles {
  /** The page at an address, if there is one. */
  Optional<Page> page(String address) throws IOException;

  /** A file of the index, by its path from the site's root. */
  Optional<byte[]> index(String path) throws IOException;

  /** Whether there is a download at an address. */
  boolean has(String address) throws IOException;
}
