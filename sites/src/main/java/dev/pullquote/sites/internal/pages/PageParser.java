package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Percent;
import dev.pullquote.core.io.Texts;
import dev.pullquote.core.io.UserFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jspecify.annotations.Nullable;

/** Reads one HTML file of a built site. Thread-safe. */
public final class PageParser {
  private static final Pattern NOT_FOUND = Pattern.compile("(?:^|/)404(?:\\.html|/)$");
  private static final Pattern WHOLE =
      Pattern.compile("(?i)<(?:!doctype|html|head|body|title|meta)[\\s>]");
  private static final Evaluator INHERITED =
      QueryParser.parse("h3:containsOwn(inherited from) ~ code > a[href*=#]");
  private static final Pattern TAG = Pattern.compile("<[a-zA-Z!]");

  private static final int DIGEST_NUMBERS = 16;

  private final Limits limits;
  private final @Nullable Evaluator scope;
  private final List<Pattern> excluded;

  /** Without a scope, each page's main content is found by its markup. */
  public PageParser(Limits limits, @Nullable String scope, List<Pattern> excluded) {
    this.limits = limits;
    this.excluded = excluded;
    try {
      this.scope = scope == null ? null : QueryParser.parse(scope);
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw new BadInputException("the scope \"" + scope + "\" is not a CSS selector", e);
    }
  }

  /** A pattern may be written for the page's file or its address, with a leading slash or none. */
  public boolean excludes(String page) {
    if (excluded.isEmpty()) {
      return false;
    }
    String path = Percent.decode(page);
    String file = Addresses.fileOf(page);
    return Stream.of(path, file, "/" + path, "/" + file).anyMatch(this::isExcluded);
  }

  private boolean isExcluded(String name) {
    return excluded.stream().anyMatch(pattern -> pattern.matcher(name).find());
  }

  BuiltPage read(String address, Path file, Publicity publicity) throws IOException {
    if (PageFiles.isDownload(address)) {
      return download(address, file);
    }
    byte[] bytes =
        Gzip.unpacked(UserFile.read(file, limits, Limit.PAGE_BYTES).bytes(), limits, file);
    return read(address, file, Texts.decode(bytes, ""), publicity::tellingLinksOf);
  }

  /** A page that was fetched. */
  public BuiltPage read(String html) {
    return read("", Path.of(""), html, page -> List.of());
  }

  private BuiltPage read(
      String address, Path file, String html, Function<Document, List<String>> linksOf) {
    if (!TAG.matcher(html).find()) {
      return BuiltPage.bare(address, file, BuiltPage.Kind.PLAIN, BuiltPage.Traits.NONE);
    }
    if (html.length() > limits.get(Limit.PAGE_TAGS)) {
      limits.check(Limit.PAGE_TAGS, TAG.matcher(html).results().count(), "the page");
    }
    Document document = Jsoup.parse(html);
    Inventory found = new Inventory(document);
    String redirect = Refresh.targetOf(document, found.metas(), found.scripts()).orElse("");
    Map<String, String> leads =
        new HashMap<>(redirect.isEmpty() ? Map.of() : Refresh.fragmentMapIn(found.scripts()));
    if (html.contains("inherited from")) {
      document
          .select(INHERITED)
          .eachAttr("href")
          .forEach(href -> leads.putIfAbsent(Addresses.idOf(href), href));
    }
    BuiltPage.Traits traits =
        new BuiltPage.Traits(
            document.title(),
            document.child(0).attr("lang"),
            found.canonical(),
            redirect,
            WHOLE.matcher(html).find(),
            Map.copyOf(leads),
            linksOf.apply(document));
    BuiltPage.Kind kind = kindOf(found.metas(), address, redirect);
    if (kind != BuiltPage.Kind.LISTED) {
      return BuiltPage.bare(address, file, kind, traits);
    }
    Outline outline = new Outline(contentOf(document));
    int[] keys = Keys.of(outline.words());
    return new BuiltPage(
        address,
        file,
        kind,
        traits,
        Set.copyOf(found.ids()),
        outline.sections(),
        Sets.of(keys, keys.length));
  }

  /** Its digest stands for its phrases, so it is traced as a page is, but only whole. */
  private BuiltPage download(String address, Path file) throws IOException {
    if (excludes(address)) {
      return BuiltPage.bare(address, file, BuiltPage.Kind.UNLISTED, BuiltPage.Traits.NONE);
    }
    int[] digest = new int[DIGEST_NUMBERS];
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-512"))) {
      in.transferTo(OutputStream.nullOutputStream());
      ByteBuffer.wrap(in.getMessageDigest().digest()).asIntBuffer().get(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-512", e);
    }
    Section whole =
        new Section(
            List.of(),
            digest.length,
            new int[0],
            Sets.of(digest, digest.length),
            Section.NO_DIGEST);
    return new BuiltPage(
        address,
        file,
        BuiltPage.Kind.DOWNLOAD,
        BuiltPage.Traits.NONE,
        Set.of(),
        List.of(whole),
        new int[0]);
  }

  private BuiltPage.Kind kindOf(List<Element> metas, String address, String redirect) {
    if (NOT_FOUND.matcher(address).find()) {
      return BuiltPage.Kind.NOT_FOUND;
    }
    if (!redirect.isEmpty()) {
      return BuiltPage.Kind.REDIRECT;
    }
    boolean isNoindex = metas.stream().anyMatch(Publicity::isNoindex);
    return isNoindex || excludes(address) ? BuiltPage.Kind.UNLISTED : BuiltPage.Kind.LISTED;
  }

  private List<Element> contentOf(Document document) {
    if (scope == null) {
      return List.of(MainContent.of(document));
    }
    Set<Element> matches = new LinkedHashSet<>(document.select(scope));
    return matches.stream()
        .filter(match -> match.parents().stream().noneMatch(matches::contains))
        .toList();
  }
}
