package dev.pullquote.sites.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import crawlercommons.robots.SimpleRobotRulesParser;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Texts;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Which files a site has made public. The ledger and the index name no other. Where there is a
 * sitemap, a page must be in it, or be reached by links from one that is. A download must always
 * be.
 */
final class Publicity {
  private static final Pattern ROBOT = Pattern.compile("(?i)robots|\\w*bot(?:-\\w+)?|yandex|slurp");
  private static final Pattern NOINDEX = Pattern.compile("(?i)\\bnoindex\\b|(?:^|[,;])\\s*none\\b");

  private final Set<String> addresses;
  private final Set<String> mapped = new HashSet<>();

  /** The files that only a link can make public, and the last parts of their addresses. */
  private final Set<String> doubtful = new HashSet<>();

  private final Set<String> doubtfulNames = new HashSet<>();

  /** The sitemaps are given by their addresses. */
  Publicity(Set<String> addresses, Map<String, Path> sitemaps, Limits limits) throws IOException {
    this.addresses = addresses;
    for (Path sitemap : sitemaps.values()) {
      byte[] xml = Gzip.unpacked(Inputs.read(sitemap, limits, Limit.PAGE_BYTES), limits, sitemap);
      for (Element location :
          Jsoup.parse(Texts.decode(xml, ""), Parser.xmlParser()).select("url > loc")) {
        fileAt(location.text()).ifPresent(mapped::add);
      }
    }
    // A folder with a sitemap is a site too, even if that names another's pages, as latest/ does.
    Set<String> homes = new HashSet<>(Set.of(""));
    sitemaps.keySet().forEach(name -> homes.add(name.substring(0, name.lastIndexOf('/') + 1)));
    for (String address : addresses) {
      boolean needsLink = PageFiles.isDownload(address) || !mapped.isEmpty();
      if (needsLink && !homes.contains(address) && !mapped.contains(address)) {
        doubtful.add(address);
        doubtfulNames.add(Addresses.nameOf(address));
      }
    }
  }

  static boolean isNoindex(Element meta) {
    return ROBOT.matcher(meta.attr("name")).matches()
        && NOINDEX.matcher(meta.attr("content")).find();
  }

  /** Those of a page's links that may lead to a doubtful file. */
  List<String> tellingLinksOf(Document page) {
    if (doubtful.isEmpty()) {
      return List.of();
    }
    return page.select("a[href], area[href], iframe[src], frame[src]").stream()
        .map(link -> link.attr(link.hasAttr("href") ? "href" : "src").split("[?#]", 2)[0])
        .distinct()
        .filter(
            path ->
                path.matches("[./]+(?:index\\.html)?")
                    || doubtfulNames.contains(Addresses.nameOf(Addresses.ofLink(path))))
        .toList();
  }

  /** The doubtful files that no link of a public page reaches. */
  Set<String> unreachedAmong(Map<String, BuiltPage> pages) {
    Set<String> unreached = new HashSet<>(doubtful);
    Deque<BuiltPage> open = new ArrayDeque<>(pages.values());
    open.removeIf(page -> doubtful.contains(page.address()));
    while (!open.isEmpty() && !unreached.isEmpty()) {
      BuiltPage page = open.pop();
      for (String link : page.traits().links()) {
        boolean isRelative = !link.startsWith("/") && !link.contains("://");
        Optional<String> target =
            isRelative
                ? Addresses.resolve(Addresses.NO_HOST, page.address(), link).flatMap(this::spelled)
                : fileAt(link);
        target.filter(unreached::remove).map(pages::get).ifPresent(open::add);
      }
    }
    return unreached;
  }

  /** The base path is not known yet, so this is the file that the longest end of a URL names. */
  private Optional<String> fileAt(String url) {
    String path =
        Addresses.ofLink(Urls.withoutFragment(url).replaceFirst("^(?:\\w+:)?//[^/]*", ""));
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      Optional<String> file = spelled(path.substring(slash + 1));
      if (file.isPresent()) {
        return file;
      }
    }
    return Optional.empty();
  }

  private Optional<String> spelled(String address) {
    return Addresses.spellingsOf(address).stream().filter(addresses::contains).findFirst();
  }

  /** Whether {@code robots.txt}, or a header in a host's {@code _headers}, bars an address. */
  static Predicate<String> barredIn(Path folder, URI root, Limits limits) throws IOException {
    String robotsTxt = contentOf(folder.resolve("robots.txt"), limits);
    // Starting the parser takes a twentieth of a small site's time.
    Predicate<String> isAllowed =
        robotsTxt.isBlank()
            ? url -> true
            : new SimpleRobotRulesParser()
                    .parseContent(
                        root + "robots.txt", robotsTxt.getBytes(UTF_8), "text/plain", List.of())
                ::isAllowed;
    List<Pattern> noindex = new ArrayList<>();
    String path = "";
    for (String line : contentOf(folder.resolve("_headers"), limits).lines().toList()) {
      if (line.matches("[^\\s#].*")) {
        path = line.strip();
      } else if (line.matches("(?i)\\s+X-Robots-Tag:.*\\b(?:noindex|(?<!preview:)none).*")
          && path.startsWith("/")) {
        noindex.add(Addresses.patternOf(path));
      }
    }
    return address ->
        Stream.of(address, Addresses.stemOf(address))
                .flatMap(spelling -> Stream.of(root.getRawPath() + spelling, "/" + spelling))
                .distinct()
                .anyMatch(each -> noindex.stream().anyMatch(rule -> rule.matcher(each).matches()))
            || Stream.of(root + address, root.resolve("/") + address).anyMatch(isAllowed.negate());
  }

  private static String contentOf(Path file, Limits limits) throws IOException {
    return Files.isRegularFile(file)
        ? Texts.decode(Inputs.read(file, limits, Limit.PAGE_BYTES), "")
        : "";
  }
}
