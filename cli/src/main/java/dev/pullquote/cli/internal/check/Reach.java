package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Percent;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.core.io.Fetcher;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * What a document's links may make a check read. A pull request can write any link, and words of
 * its target are printed. Thread-safe.
 */
final class Reach {
  /** A target that is left alone, and so unchecked. */
  static final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    Refused(String reason) {
      super(reason);
    }
  }

  private final CheckOptions options;
  private final Limits limits;
  private final List<Path> folders = new ArrayList<>();
  private final Set<String> trusted = new HashSet<>();
  private final Set<String> named;

  /** For the paths that are checked, and the files and URLs that their links name. */
  Reach(CheckOptions options, Limits limits, List<Path> paths, Collection<String> targets) {
    this.options = options;
    this.limits = limits;
    Path here = real(Path.of(""));
    for (Path given : paths) {
      Path path = real(given);
      Path own =
          Files.isDirectory(path) ? path : Objects.requireNonNullElse(path.getParent(), path);
      folders.add(repositoryOf(own).orElse(!own.equals(path) && own.startsWith(here) ? here : own));
    }
    Stream.of(options.root, options.site)
        .filter(Objects::nonNull)
        .map(Reach::real)
        .forEach(folders::add);
    for (String remap : options.remapTargets()) {
      if (remap.startsWith("file://")) {
        folders.add(real(Path.of(Percent.decode(remap.substring("file://".length())))));
      }
    }
    options.trusted.forEach(
        host -> trusted.add(host.toLowerCase(Locale.ROOT).replaceAll("^\\w+://|/.*", "")));
    named =
        targets.stream()
            .filter(Names::isUrl)
            .map(url -> originOf(URI.create(url)))
            .collect(Collectors.toSet());
  }

  /** Whether the user's headers go nowhere, since it is not known whose they are. */
  boolean withholdsHeaders() {
    return !options.headers.isEmpty() && named.size() > 1 && trusted.isEmpty();
  }

  /** With the user's headers if the host is trusted, or the only one that the documents name. */
  Fetcher fetcherFor(URI url) {
    boolean getsHeaders =
        isTrusted(url) || (trusted.isEmpty() && named.equals(Set.of(originOf(url))));
    return new Fetcher(limits).withHeaders(getsHeaders ? options.headers() : Map.of());
  }

  void require(String name) throws Refused {
    if (!Names.isUrl(name)) {
      Path file = real(Path.of(name));
      if (folders.stream()
          .noneMatch(folder -> file.startsWith(folder) && !isHidden(folder.relativize(file)))) {
        throw new Refused(
            "it is outside the repository and the folders that were given, or hidden; name its folder with --root-dir");
      }
    } else if (options.offline) {
      throw new Refused("nothing is fetched offline");
    } else if (!allows(URI.create(name))) {
      throw privateHost(URI.create(name));
    }
  }

  static Refused privateHost(URI url) {
    return new Refused(
        url.getHost() + " is a private address; to fetch from it, give --trust " + url.getHost());
  }

  boolean allows(URI url) {
    boolean isRemapped =
        options.remapTargets().stream()
            .anyMatch(target -> (target + "/").startsWith(originOf(url) + "/"));
    try {
      return isTrusted(url)
          || isRemapped
          || Stream.of(InetAddress.getAllByName(url.getHost())).noneMatch(Reach::isPrivate);
    } catch (UnknownHostException e) {
      // Fetching it fails too, with a better message, unless a proxy knows the name.
      return true;
    }
  }

  /** Loopback is not. */
  static boolean isPrivate(InetAddress address) {
    byte[] bytes = address.getAddress();
    boolean isShared = bytes.length == 4 && bytes[0] == 100 && (bytes[1] & 0xc0) == 64;
    boolean isUniqueLocal = bytes.length > 4 && (bytes[0] & 0xfe) == 0xfc;
    return address.isSiteLocalAddress()
        || address.isLinkLocalAddress()
        || address.isAnyLocalAddress()
        || isShared
        || isUniqueLocal;
  }

  private boolean isTrusted(URI url) {
    return trusted.contains(url.getHost()) || trusted.contains(url.getRawAuthority());
  }

  private static String originOf(URI url) {
    return url.getScheme() + "://" + url.getRawAuthority();
  }

  /** Such as git's own files, which may hold a token. GitHub keeps documents in its folder. */
  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .map(Path::toString)
        .anyMatch(name -> name.startsWith(".") && !name.equals(".github"));
  }

  private static Optional<Path> repositoryOf(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(each -> Files.exists(each.resolve(".git")))
        .findFirst();
  }

  /** With symbolic links followed, as far as it exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }
}
