package dev.pullquote.sites.internal.ledger;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Fetcher;
import dev.pullquote.core.io.References;
import dev.pullquote.core.io.Texts;
import dev.pullquote.core.io.UserFile;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Gzip;
import dev.pullquote.sites.internal.pages.PageParser;
import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import dev.pullquote.text.Decoding;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gets the ledger that a build was given. Only a sure sign that it has none counts as none. */
public final class StoredLedgers {
  private static final long BYTES_PER_PAGE = 16 << 10;

  /** A ledger takes up to this many times its size while it is read. */
  private static final int HEAP_PER_BYTE = 16;

  /** The statuses by which hosts say that there is no such file. S3 says 403. */
  private static final Set<Integer> NO_FILE = Set.of(403, 404, 410);

  /** The share of its phrases that a published home page must have in the new build. */
  private static final double RECOGNISED = 0.3;

  private static final Pattern OUR_TAG = Pattern.compile("<script[^>]*pullquote/pullquote\\.js");

  private final Limits limits;
  private final Limits roomy;
  private final Map<String, String> headers = new HashMap<>(Map.of("Cache-Control", "no-cache"));

  /** The headers are for a site that is protected. */
  public StoredLedgers(Limits limits, Map<String, String> headers) {
    this.limits = limits;
    this.headers.putAll(headers);
    long most =
        Math.min(
            BYTES_PER_PAGE * limits.get(Limit.SITE_PAGES),
            Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    roomy = limits.with(Limit.PAGE_BYTES, (int) Math.min(most, 1 << 30));
  }

  public Optional<Ledger> in(Path folder) throws IOException {
    Path file = folder.resolve(LedgerFormat.FILE);
    if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    byte[] json;
    try {
      json = Gzip.unpacked(UserFile.read(file, roomy, Limit.PAGE_BYTES).bytes(), roomy, file);
    } catch (LimitException e) {
      throw tooLarge(file.toString(), e);
    }
    return Optional.of(LedgerFormat.read(Decoding.leniently(json), file.toString(), limits));
  }

  /** Of the published site with this root; empty if that is surely a first run's. */
  public Optional<Ledger> at(URI root, Build build, PageParser parser) throws IOException {
    URI url = root.resolve(LedgerFormat.FILE);
    String answer;
    try {
      String body =
          Texts.decode(new Fetcher(roomy).withHeaders(headers).get(url, any -> true).source());
      if (!body.stripLeading().startsWith("<")) {
        return Optional.of(LedgerFormat.read(body, url.toString(), limits));
      }
      answer = url + " answers with a page";
    } catch (LimitException e) {
      throw e.limit() == Limit.PAGE_BYTES ? tooLarge(url.toString(), e) : e;
    } catch (IOException e) {
      answer = causeOf(e);
      if (!(e instanceof Fetcher.StatusException refusal && NO_FILE.contains(refusal.status()))) {
        throw unreadable(answer, e);
      }
    }
    Optional<String> doubt = doubtAbout(root, build, parser);
    if (doubt.isPresent()) {
      throw unreadable(answer + ", and " + doubt.get(), null);
    }
    return Optional.empty();
  }

  /** Why the published home page does not show a site that was never prepared. */
  private Optional<String> doubtAbout(URI root, Build build, PageParser parser) {
    Fetcher fetcher = new Fetcher(limits).withHeaders(headers);
    URI url = root;
    try {
      for (int redirects = 0; ; redirects++) {
        limits.check(Limit.REDIRECTS, redirects, "the way to " + root);
        Fetcher.Response response = fetcher.get(url, any -> true);
        String html = Texts.decode(response.source());
        BuiltPage home = parser.read(html);
        Optional<URI> next =
            References.resolve(response.url(), home.traits().redirect())
                .filter(target -> Fetcher.isSameOrigin(root, target));
        if (OUR_TAG.matcher(html).find()) {
          return Optional.of("the home page has been prepared, so there should be one");
        } else if (home.kind() != BuiltPage.Kind.REDIRECT || next.isEmpty()) {
          boolean isOurs =
              response.url().getRawPath().startsWith(root.getRawPath()) && isOf(build, home);
          return isOurs
              ? Optional.empty()
              : Optional.of(response.url() + " is not recognisably this site's home page");
        }
        url = next.get();
      }
    } catch (IOException e) {
      return Optional.of("the home page cannot be read either: " + causeOf(e));
    }
  }

  /** By its words, or by its title if it has hardly any. */
  private static boolean isOf(Build build, BuiltPage home) {
    int[] phrases = Section.sampleOf(home.sections(), Ledger.SAMPLE);
    long known =
        Arrays.stream(phrases)
            .filter(
                phrase ->
                    build.all().stream()
                        .flatMap(page -> page.sections().stream())
                        .anyMatch(section -> Sets.contains(section.phrases(), phrase)))
            .count();
    if (phrases.length > 0) {
      return known >= RECOGNISED * phrases.length;
    }
    return build
        .at("")
        .filter(
            own ->
                Section.sampleOf(own.sections(), 1).length == 0
                    && own.traits().title().equals(home.traits().title()))
        .isPresent();
  }

  private BadInputException tooLarge(String where, LimitException cause) {
    return new BadInputException(
        "the ledger "
            + where
            + " is over "
            + roomy.get(Limit.PAGE_BYTES)
            + " bytes, the most that limits.sitePages and this heap allow; if it is sound, raise that limit or Java's -Xmx",
        cause);
  }

  private static String causeOf(IOException failure) {
    return String.valueOf(failure.getMessage()).split(";", 2)[0];
  }

  private static IOException unreadable(String cause, @Nullable IOException failure) {
    return new IOException(
        "the last build's ledger cannot be read: "
            + cause
            + ". Nothing was written, since a fresh ledger would lose every forward. Check the address and its base path,"
            + " give --header if the site is protected, or give --first if it has never been prepared",
        failure);
  }
}
