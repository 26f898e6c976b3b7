package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Span;
import dev.pullquote.core.io.ByteText;
import dev.pullquote.core.io.UserFile;
import dev.pullquote.selectors.fragment.Marks;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** A Markdown or HTML file, held so that every byte can be written back. */
final class LinkFile {
  /** What parts two directives. Any other ampersand starts an entity. */
  private static final Pattern SEPARATOR =
      Pattern.compile("(?i)&(?:amp;|#0*38;|#x0*26;|(?!#?\\w++;))");

  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  final Path path;

  /** The folder that an address with a leading slash starts from. */
  final Path root;

  private final String type;
  private final Limits limits;
  private final UserFile file;
  private final ByteText bytes;
  private final String text;

  private String base = "";

  LinkFile(Path path, Path root, String type, Limits limits) throws IOException {
    this.path = path;
    this.root = root;
    this.type = type;
    this.limits = limits;
    file = UserFile.read(path, limits, Limit.PAGE_BYTES);
    bytes = new ByteText(file.bytes());
    text = bytes.text();
  }

  /** What its {@code base} element says, once its links are read; or the empty string. */
  String base() {
    return base;
  }

  List<TextLink> links() {
    return linksIn(text);
  }

  private List<TextLink> linksIn(String content) {
    if (!Addresses.mayHaveLinks(content)) {
      return List.of();
    }
    Addresses addresses =
        isMarkdown()
            ? Addresses.inMarkdown(content, type.endsWith("mdx"), limits)
            : Addresses.inHtml(content);
    base = meant(addresses.base()).strip();
    int[] lineEnds = LINE_END.matcher(content).results().mapToInt(MatchResult::start).toArray();
    IntUnaryOperator lineOf = offset -> Math.abs(Arrays.binarySearch(lineEnds, offset));
    List<TextLink> links = new ArrayList<>();
    for (Span address : addresses.spans()) {
      add(
          content.substring(address.start(), address.end()),
          address.start(),
          lineOf.applyAsInt(address.start()),
          links);
    }
    for (int at : addresses.strays()) {
      String directive =
          content.substring(at + Urls.DIRECTIVES.length(), Math.min(content.length(), at + 200))
              .split("[\\s\"'<>)]", 2)[0];
      links.add(
          new TextLink(
              this,
              lineOf.applyAsInt(at),
              null,
              "#",
              meant(directive),
              new Span(at, at),
              null,
              null));
    }
    links.sort(Comparator.comparingInt(link -> link.written().start()));
    return links;
  }

  private void add(String written, int offset, int line, List<TextLink> links) {
    int directives = written.indexOf(Urls.DIRECTIVES);
    if (directives < 0) {
      addMarked(written, offset, line, links);
      return;
    }
    int hash = written.lastIndexOf('#', directives);
    if (hash < 0) {
      return;
    }
    // Inside a generator's tag, the directives end with the string that they are in.
    boolean isInTemplateTag =
        Addresses.TEMPLATE
            .matcher(written)
            .results()
            .anyMatch(tag -> tag.start() < hash && hash < tag.end());
    int end = written.stripTrailing().length();
    if (isInTemplateTag) {
      end = directives + written.substring(directives).split("[\"'\\s]", 2)[0].length();
    }
    String target = meant(written.substring(0, hash) + written.substring(end)).strip();
    String fragment = meant(written.substring(hash, directives));
    Span mark =
        Locators.markIn(fragment).isPresent()
            ? new Span(offset + hash + 1, offset + directives)
            : null;
    var separator = SEPARATOR.matcher(written).region(directives, end);
    Span address = separator.find() ? null : addressIn(written, hash, offset);
    separator.region(directives, end);
    for (int from = directives + Urls.DIRECTIVES.length(); from < end; ) {
      boolean goesOn = separator.find();
      int to = goesOn ? separator.start() : end;
      String directive = meant(written.substring(from, to));
      if (directive.startsWith("text=")) {
        links.add(
            new TextLink(
                this,
                line,
                target,
                fragment,
                directive,
                new Span(offset + from, offset + to),
                mark,
                address));
        mark = null;
      }
      from = goesOn ? separator.end() : end;
    }
  }

  /** A link with no directive counts if it ends in a whole mark. */
  private void addMarked(String written, int offset, int line, List<TextLink> links) {
    Optional<String> mark =
        Locators.markIn(written).filter(value -> new Marks().accepts(Locators.mark(value)));
    if (mark.isPresent()) {
      int hash = written.indexOf('#');
      Span place = new Span(offset + hash + 1, offset + hash + 1 + mark.get().length());
      String target = meant(written.substring(0, hash)).strip();
      Span end = new Span(place.end(), place.end());
      links.add(
          new TextLink(
              this,
              line,
              target,
              "#" + mark.get(),
              "",
              end,
              place,
              addressIn(written, hash, offset)));
    }
  }

  private static @Nullable Span addressIn(String written, int hash, int offset) {
    return Addresses.TEMPLATE.matcher(written).find() ? null : new Span(offset, offset + hash);
  }

  /** Writes the file with some links mended, unless it would then be read in any other way. */
  void rewrite(Map<TextLink, TextLink.Mend> mends) throws IOException {
    if (!bytes.isWhole()) {
      throw leftAlone("is not valid Unicode");
    }
    List<TextLink> before = links();
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (TextLink link : before) {
      TextLink.Mend mend = mends.get(link);
      if (mend != null && mend.target() != null && link.address() != null) {
        changed.append(text, copied, link.address().start()).append(mend.target());
        copied = link.address().end();
      }
      if (mend != null && link.mark() != null && !mend.mark().isEmpty()) {
        changed.append(text, copied, link.mark().start()).append(mend.mark());
        copied = link.mark().end();
      }
      if (mend != null) {
        changed.append(text, copied, link.written().start()).append(mend.directive());
        copied = link.written().end();
      }
    }
    String result = changed.append(text, copied, text.length()).toString();
    List<String> wanted = before.stream().map(link -> essence(link, mends.get(link))).toList();
    if (!linksIn(result).stream().map(link -> essence(link, null)).toList().equals(wanted)) {
      throw leftAlone("would be read differently with its links mended");
    }
    file.replace(bytes.replacing(0, text.length(), result));
  }

  /** A link's line, target and directive, once it is mended. */
  private static String essence(TextLink link, TextLink.@Nullable Mend mend) {
    String target = mend == null || mend.target() == null ? link.target() : mend.target();
    return link.line() + " " + target + " " + (mend == null ? link.directive() : mend.directive());
  }

  private IOException leftAlone(String reason) {
    return new IOException(path + " " + reason + ", so it was left as it is");
  }

  boolean isMarkdown() {
    return !type.contains("html");
  }

  /** Decoded, and without escapes and entities. */
  private String meant(String written) {
    String decoded = bytes.decoded(written);
    return Parser.unescapeEntities(
        isMarkdown() ? decoded.replaceAll("\\\\(\\p{Punct})", "$1") : decoded, true);
  }
}
