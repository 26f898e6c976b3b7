package dev.pullquote.cli.internal.check;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Percent;
import dev.pullquote.cli.internal.output.Names;
import dev.pullquote.text.Urls;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows an address as site generators do, to a URL or a file. */
final class Routes {
  private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]*:|//");
  private static final Pattern PAGE_ENDING = Pattern.compile("(?i)\\.(?:html?|mdx?|markdown)$");
  private static final List<String> ENDINGS = List.of(".html", ".md", ".mdx", ".markdown");
  private static final List<String> INDEXES =
      List.of("index.html", "index.md", "index.mdx", "README.md", "_index.md");

  /** The tags of Jekyll and Hugo that can be followed, each with what it stands for. */
  private static final List<List<String>> TAGS =
      List.of(
          List.of("\\{\\{-?\\s*+(?:site\\.(?:baseurl|url)|\\.Site\\.BaseURL)\\s*+-?}}", "/"),
          List.of("\\{%-?\\s*+link\\s++(\\S+?)\\s*+-?%}", "/$1"),
          List.of("\\{%-?\\s*+post_url\\s++(\\S+?)\\s*+-?%}", "/_posts/$1"),
          List.of(
              "\\{\\{-?\\s*+[\"']([^\"']*+)[\"']\\s*+\\|\\s*+(?:(?:relative|absolute)_url|(?:rel|abs)URL)\\s*+-?}}",
              "/$1"),
          List.of(
              "\\{\\{[<%]\\s*+(?:rel)?ref\\s++(?:path=)?[\"']?([^\"'\\s]*+)[\"']?\\s*+[>%]}}",
              "$1"));

  private final CheckOptions options;

  Routes(CheckOptions options) {
    this.options = options;
  }

  /**
   * The URL or the file that a link leads to, the same however it is written; empty if only its
   * generator knows.
   */
  Optional<String> nameOf(TextLink link) {
    String target = requireNonNull(link.target());
    String plain = target;
    for (List<String> tag : TAGS) {
      plain = plain.replaceAll(tag.get(0), tag.get(1));
    }
    plain =
        options.remapped(
            underBase(
                plain.equals(target) ? plain : plain.replaceFirst("^/++", "/"),
                link.file().base()));
    if (plain.contains("{{")
        || plain.contains("{%")
        || plain.contains("${")
        || plain.startsWith("{")) {
      return Optional.empty();
    } else if (plain.startsWith("file://")) {
      Path file = Path.of(pathOf(plain.substring("file://".length())));
      return Optional.of(pageAt(file).orElse(file).normalize().toString());
    } else if (SCHEME.matcher(plain).lookingAt()) {
      return Urls.normalize(plain.startsWith("//") ? "https:" + plain : plain);
    }
    return Optional.of(
        fileOf(link.file(), pathOf(plain), target.contains("ref ")).normalize().toString());
  }

  /** Whether only a generator knows which source, if any, a link in a source leads to. */
  boolean isGuess(TextLink link) {
    String target = requireNonNull(link.target());
    boolean isLocal = options.remapped(target).equals(target) && !target.startsWith("file:");
    boolean namesFile = target.matches("(?i).*\\.(?!html?$)[a-z]\\w{1,7}");
    return options.site == null && link.file().isMarkdown() && isLocal && !namesFile;
  }

  /** The file or URL that a redirect page at one of those leads to. */
  String redirected(String from, String reference) {
    String target = Urls.withoutFragment(reference);
    if (Names.isUrl(from)) {
      return Urls.require(URI.create(from).resolve(Urls.legalize(target)).toString());
    }
    boolean isUrl = SCHEME.matcher(target).lookingAt();
    if (!isUrl && !target.startsWith("/")) {
      Path file = Path.of(from).resolveSibling(pathOf(target));
      return pageAt(file).orElse(file).normalize().toString();
    }
    // Generators write the site's public address, of which an unknown part is its base path.
    String path = pathOf(target.replaceFirst("^(?:\\w+:)?//[^/]*+", "")).replaceFirst("^/++", "");
    Path root = Objects.requireNonNullElse(options.site, absolute(Path.of(from)).getRoot());
    for (Path folder = absolute(Path.of(from)).getParent();
        folder != null && folder.startsWith(absolute(root));
        folder = folder.getParent()) {
      for (String rest = path; !rest.isEmpty(); rest = rest.replaceFirst("^[^/]*+/*+", "")) {
        Optional<Path> page = pageAt(folder.resolve(rest));
        if (page.isPresent() && (options.site == null || folder.equals(absolute(root)))) {
          return page.get().toString();
        }
      }
    }
    if (isUrl) {
      return Urls.require(target.replaceFirst("^//", "https://"));
    }
    return root.resolve(path).toString();
  }

  /**
   * A link's target for another page of its site, written in the same way. Empty if that would be a
   * guess.
   *
   * @param old the address on the site that it leads to
   */
  Optional<String> retargeted(TextLink link, String old, String now) {
    String target = requireNonNull(link.target());
    if (link.address() == null || target.contains("?") || !link.file().base().isEmpty()) {
      return Optional.empty();
    }
    if (!link.isRoute() && link.file().isMarkdown()) {
      Path folder = requireNonNull(absolute(link.file().path).getParent());
      return pageAt(link.file().root.resolve(pathOf(now)))
          .map(
              source ->
                  folder.relativize(absolute(source)).toString().replace(File.separatorChar, '/'))
          .map(path -> Urls.escape(path, "/-._~"));
    }
    // After a redirect, the target does not end as the address does.
    String stem = old.replaceFirst("(?:\\.html?|/)$", "");
    String written = Urls.legalize(target).replaceFirst("(?:(?:^|/)index\\.html|\\.html?|/)$", "");
    if (stem.isEmpty() || !("/" + written).endsWith("/" + stem)) {
      return sibling(link, written, stem, now);
    }
    String base = written.substring(0, written.length() - stem.length());
    return Optional.of((base + now).isEmpty() ? "./" : base + now);
  }

  /** For a relative target that spells only the end of its page's address. */
  private static Optional<String> sibling(TextLink link, String written, String stem, String now) {
    String dots = written.replaceFirst("^((?:\\.\\.?/)*+).*", "$1");
    String tail = written.substring(dots.length());
    if (link.file().isMarkdown() || tail.isEmpty() || !stem.endsWith("/" + tail)) {
      return Optional.empty();
    }
    long levels =
        stem.substring(0, stem.length() - tail.length()).chars().filter(c -> c == '/').count();
    return Optional.of(dots + "../".repeat((int) levels) + now);
  }

  private static String underBase(String target, String base) {
    if (base.isEmpty() || SCHEME.matcher(target).lookingAt()) {
      return target;
    } else if (target.startsWith("/")) {
      return base.replaceFirst("^((?:https?:)?//[^/]*+)?.*", "$1") + target;
    }
    if (target.isEmpty()) {
      return base;
    }
    return base.replaceFirst("^((?:https?:)?//[^/]*+)$", "$1/").replaceFirst("[^/]*+$", "")
        + target;
  }

  private static String pathOf(String address) {
    return Percent.decode(address.split("\\?", 2)[0]).replace("\0", "");
  }

  private Path fileOf(LinkFile from, String path, boolean isHugoReference) {
    List<Path> places = new ArrayList<>();
    String fromRoot = path.replaceFirst("^/++", "");
    if (path.isEmpty()) {
      places.add(from.path);
    } else if (path.startsWith("/")) {
      places.add(from.root.resolve(fromRoot));
    } else {
      places.add(from.path.resolveSibling(path));
      // A generator that gives each page a folder of its own puts the page one level down.
      if (!from.path.toString().endsWith(".html") && !path.matches("(?i).*\\.mdx?")) {
        places.add(withoutEnding(from.path).resolve(path));
      }
    }
    if (isHugoReference) {
      places.addAll(
          List.of(from.root.resolve(fromRoot), from.root.resolve("content").resolve(fromRoot)));
    }
    Optional<Path> source = places.stream().flatMap(place -> pageAt(place).stream()).findFirst();
    if (options.site == null) {
      return source.orElse(places.get(0));
    }
    // The site has pages without a source too.
    Path site = options.site;
    List<Path> built =
        Stream.concat(source.stream(), places.stream())
            .map(place -> site.resolve(absolute(from.root).relativize(absolute(place))))
            .toList();
    return built.stream()
        .flatMap(place -> builtAt(place).stream())
        .findFirst()
        .orElse(built.get(0));
  }

  private static Optional<Path> pageAt(Path given) {
    Path place = given.normalize();
    Path bare = withoutEnding(place);
    boolean isIndex = String.valueOf(bare.getFileName()).equals("index");
    Stream<Path> indexes =
        INDEXES.stream().map(index -> isIndex ? bare.resolveSibling(index) : bare.resolve(index));
    boolean namesSource = place.toString().matches("(?i).*\\.mdx?");
    Stream<Path> others =
        namesSource
            ? Stream.empty()
            : Stream.concat(ENDINGS.stream().map(ending -> Path.of(bare + ending)), indexes);
    return Stream.concat(Stream.of(place), others).filter(Files::isRegularFile).findFirst();
  }

  private static Optional<Path> builtAt(Path place) {
    Path bare = withoutEnding(place.normalize());
    boolean isIndex = String.valueOf(bare.getFileName()).matches("README|_?index");
    return Stream.of(
            Path.of(bare + ".html"),
            isIndex ? bare.resolveSibling("index.html") : bare.resolve("index.html"),
            bare)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Path withoutEnding(Path file) {
    return Path.of(PAGE_ENDING.matcher(file.toString()).replaceFirst(""));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
