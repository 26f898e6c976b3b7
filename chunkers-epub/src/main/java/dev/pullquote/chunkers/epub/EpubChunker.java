package dev.pullquote.chunkers.epub;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Origin;
import dev.pullquote.api.Page;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Reads EPUB 2 and 3 as one page: the bodies of the spine's chapters in order, each read by
 * whichever chunker takes XHTML. Nothing is fetched. A span's location has its {@code chapter} and
 * its {@code cfi}.
 */
@AutoService(Chunker.class)
public final class EpubChunker implements Chunker {
  static final String TYPE = "application/epub+zip";
  private static final String XHTML = "application/xhtml+xml";
  private static final String CONTAINER = "META-INF/container.xml";
  private static final Pattern BODY = Pattern.compile("(?i)<(?:\\w++:)?(?:body|svg)\\b");
  private static final String ENCRYPTION = "META-INF/encryption.xml";
  private static final int SNIFFED = 128;
  private static final Pattern SVG_TEXT = Pattern.compile("<(?:\\w++:)?(?:text|foreignObject)\\b");

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public EpubChunker() {}

  @Override
  public String name() {
    return "epub";
  }

  @Override
  public Set<String> mediaTypes() {
    return Set.of(TYPE);
  }

  @Override
  public Set<String> extensions() {
    return Set.of("epub");
  }

  @Override
  public boolean recognizes(Source source) {
    ByteBuffer bytes = source.bytes();
    String head = ISO_8859_1.decode(bytes.limit(Math.min(bytes.limit(), SNIFFED))).toString();
    try {
      // Not every packer puts the type first and uncompressed, as the standard asks.
      return head.startsWith("PK\3\4")
          && (head.contains(TYPE)
              || new String(new Archive(source).read("mimetype"), UTF_8).strip().equals(TYPE));
    } catch (BadInputException otherArchive) {
      return false;
    }
  }

  @Override
  public Page read(Source source) {
    Archive archive = new Archive(source);
    String path =
        named(xml(archive, CONTAINER), "rootfile")
            .findFirst()
            .map(rootfile -> rootfile.attr("full-path"))
            .orElseThrow(() -> Archive.damaged("it names no package", null));
    String packagePath = archive.has(path) ? path : Percent.decode(path);
    Document description = xml(archive, packagePath);
    Element spine =
        named(description, "spine")
            .findFirst()
            .orElseThrow(() -> Archive.damaged("it has no spine", null));
    List<Element> references = named(spine, "itemref").toList();
    Manifest manifest = new Manifest(named(description, "item").toList(), references);
    Set<String> locked = new HashSet<>();
    if (archive.has(ENCRYPTION)) {
      named(xml(archive, ENCRYPTION), "CipherReference")
          .forEach(reference -> locked.add(resolve("", reference.attr("URI"))));
    }

    Page.Builder page =
        Page.builder()
            .title(textOf(description, "title"))
            .origin(
                new Origin(
                    textOf(description, "creator"),
                    textOf(description, "date"),
                    textOf(description, "publisher")))
            .language(textOf(description, "language"));
    source.url().ifPresent(page::url);

    // The whole book is measured before any chapter is parsed.
    List<Unparsed> unparsed = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    long tags = 0;
    for (Element reference : references) {
      Element item = manifest.itemFor(reference);
      String file = resolve(packagePath, item.attr("href"));
      if (locked.contains(file)) {
        throw Archive.protectedByDrm();
      } else if (Manifest.isHtml(item)) {
        byte[] content = archive.read(file);
        tags += tagsIn(content);
        source.limits().check(Limit.PAGE_TAGS, tags, "the book");
        unparsed.add(new Unparsed(item.attr("href"), reference, file, content));
      } else if (mayHaveText(item, archive, file)) {
        skipped.add(item.attr("href") + " (" + item.attr("media-type") + ")");
      }
    }
    if (!skipped.isEmpty()) {
      page.warning(
          "these chapters were not read, since they are not XHTML: " + String.join(", ", skipped));
    }

    List<Book.Chapter> chapters = new ArrayList<>();
    Map<String, Optional<String>> stylesheets = new HashMap<>();
    for (Unparsed chapter : unparsed) {
      Source.Stylesheets styles =
          href -> stylesheet(archive, resolve(chapter.file, href.toString()), locked, stylesheets);
      Page part =
          source.readPart(
              Source.of(chapter.content, "")
                  .withMediaType(hasBody(chapter.content) ? XHTML : "text/html")
                  .withName(chapter.file)
                  .withStylesheets(styles));
      chapters.add(new Book.Chapter(chapter.href, chapter.reference, page.length(), part));
      page.part(part).text("\n", Chunk.Kind.TEXT, null);
    }
    Book book = new Book(spine, chapters);
    Page whole = page.structure(book).locations(book::locationOf).build().withMediaType(TYPE);
    if (whole.chunks().stream()
        .noneMatch(
            chunk ->
                chunk.visible() && !whole.text().substring(chunk.start(), chunk.end()).isBlank())) {
      throw new BadInputException(
          whole
              .warning()
              .orElse("the book has no text, and may be only pictures; run it through OCR first"));
    }
    return whole;
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Unparsed(String href, Element reference, String file, byte[] content) {}

  /** As XHTML, a chapter without one would have no text. */
  private static boolean hasBody(byte[] chapter) {
    return BODY.matcher(Decoding.leniently(chapter)).find();
  }

  /** A photograph has none, and nor has a drawing without a text element, such as most covers. */
  private static boolean mayHaveText(Element item, Archive archive, String file) {
    String type = item.attr("media-type");
    if (type.equals("image/svg+xml")) {
      return archive.has(file) && SVG_TEXT.matcher(new String(archive.read(file), UTF_8)).find();
    }
    return !type.startsWith("image/");
  }

  /** As in a web page, an end tag does not count. */
  private static long tagsIn(byte[] content) {
    return IntStream.range(1, content.length)
        .filter(i -> content[i - 1] == '<' && content[i] != '/')
        .count();
  }

  private static Optional<String> stylesheet(
      Archive archive, String file, Set<String> locked, Map<String, Optional<String>> known) {
    return known.computeIfAbsent(
        file,
        unused ->
            archive.has(file) && !locked.contains(file)
                ? Optional.of(Decoding.leniently(archive.read(file)))
                : Optional.empty());
  }

  private static Document xml(Archive archive, String name) {
    return Parser.xmlParser().parseInput(Decoding.leniently(archive.read(name)), "");
  }

  /** Whatever prefix their namespace has. */
  private static Stream<Element> named(Element within, String localName) {
    return within.stream().filter(element -> element.tag().localName().equals(localName));
  }

  private static String textOf(Document description, String localName) {
    return named(description, localName).findFirst().map(Element::text).orElse("");
  }

  /** The name in the archive that a URL leads to from a file. */
  private static String resolve(String base, String href) {
    String path = Percent.decode(href.split("[?#]", 2)[0]);
    Deque<String> segments = new ArrayDeque<>();
    for (String segment :
        (path.startsWith("/") ? path : base.substring(0, base.lastIndexOf('/') + 1) + path)
            .split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return String.join("/", segments);
  }
}
