package dev.pullquote.sites.internal.index;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Folder;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.sites.internal.ledger.Numbering;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Editions;
import dev.pullquote.sites.internal.pages.PageParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A site in a folder. One that was never prepared gets an index in memory. */
public final class FolderFiles implements SiteFiles {
  private final Pullquote pullquote;
  private final Path root;
  private final Folder folder;
  private @Nullable Map<String, byte[]> unwritten;

  public FolderFiles(Pullquote pullquote, Path root) {
    this.pullquote = pullquote;
    this.root = root;
    folder = new Folder(root, pullquote.limits());
  }

  @Override
  public Optional<Page> page(String address) throws IOException {
    for (String spelling : Addresses.spellingsOf(address)) {
      Optional<Path> file = folder.file("/" + Addresses.fileOf(spelling));
      if (file.isPresent()) {
        // A theme's styles hide all tabs but the first.
        return Optional.of(
            pullquote.read(
                pullquote.load(file.get()).withStylesheets(reference -> Optional.empty())));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<byte[]> index(String path) throws IOException {
    if (folder.file("/" + Layout.FILE).isEmpty()) {
      return Optional.ofNullable(unwritten().get(path));
    }
    Optional<Path> file = folder.file("/" + path);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Inputs.read(file.get(), pullquote.limits(), Limit.PAGE_BYTES));
  }

  private synchronized Map<String, byte[]> unwritten() throws IOException {
    if (unwritten == null) {
      Limits limits = pullquote.limits();
      Build build =
          Build.read(root, new PageParser(limits, null, List.of()), limits, (done, all) -> {});
      unwritten =
          new IndexWriter(Catalogue.of(build, Editions.NONE), Numbering.NONE)
              .files(build, new TreeMap<>(), Map.of(), List.of());
    }
    return unwritten;
  }

  @Override
  public boolean has(String address) {
    return folder.file("/" + Addresses.fileOf(address)).isPresent();
  }
}
