package dev.pullquote.cli.internal.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.text.Decoding;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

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
  private final byte[] bytes;
  private final int byteOrderMark;
  private final Charset charset;

  /** Its characters if it is in UTF-16 or UTF-32; else its bytes, each as a character. */
  private final String text;

  private String base = "";

  LinkFile(Path path, Path root, String type, Limits limits) throws IOException {
    this.path = path;
    this.root = root;
    this.type = type;
    this.limits = limits;
    bytes = Inputs.read(path, limits, Limit.PAGE_BYTES);
    Charset form = Decoding.unicodeForm(bytes).orElse(UTF_8);
    byte[] mark = "\ufeff".getBytes(form);
    byteOrderMark =
        bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)
            ? mark.length
            : 0;
    charset = form.equals(UTF_8) ? ISO_8859_1 : form;
    text = new String(bytes, byteOrderMark, bytes.length - byteOrderMark, charset);
  }

  /** What its {@code base} element says, once its links are read; or the empty string. */
  String base() {
    return base;
  }

  List<TextLink> links() {
    return linksIn(text);
  }

  private List<TextLink> linksIn(String content) {
    if (!content.contains(Urls.DIRECTIVES)) {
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
              this, lineOf.applyAsInt(at), null, "#", meant(directive), new Span(at, at), null));
    }
    links.sort(Comparator.comparingInt(link -> link.written().start()));
    return links;
  }

  private void add(String written, int offset, int line, List<TextLink> links) {
    int directives = written.indexOf(Urls.DIRECTIVES);
    int hash = directives < 0 ? -1 : written.lastIndexOf('#', directives);
    if (hash < 0) {
      return;
    }
    // Inside a generator's tag, the directives end with the string that they are in.
    int end =
        Addresses.TEMPLATE
                .matcher(written)
                .results()
                .anyMatch(tag -> tag.start() < hash && hash < tag.end())
            ? directives + written.substring(directives).split("[\"'\\s]", 2)[0].length()
            : written.stripTrailing().length();
    String target = meant(written.substring(0, hash) + written.substring(end)).strip();
    String fragment = meant(written.substring(hash, directives));
    Span mark =
        Locators.markIn(fragment).isPresent()
            ? new Span(offset + hash + 1, offset + directives)
            : null;
    var separator = SEPARATOR.matcher(written).region(directives, end);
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
                mark));
        mark = null;
      }
      from = goesOn ? separator.end() : end;
    }
  }

  /** Writes the file with some links mended, unless it would then be read in any other way. */
  void rewrite(Map<TextLink, TextLink.Mend> mends) throws IOException {
    if (!Arrays.equals(Inputs.read(path, limits, Limit.PAGE_BYTES), encoded(text))) {
      throw leftAlone("has changed meanwhile or is not valid " + charset);
    } else if (isReadOnly()) {
      throw leftAlone("is read-only");
    }
    List<TextLink> before = links();
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (TextLink link : before) {
      TextLink.Mend mend = mends.get(link);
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
    List<List<Object>> wanted =
        before.stream()
            .map(
                link ->
                    essence(
                        link,
                        mends.containsKey(link)
                            ? requireNonNull(mends.get(link)).directive()
                            : link.directive()))
            .toList();
    if (!linksIn(result).stream()
        .map(link -> essence(link, link.directive()))
        .toList()
        .equals(wanted)) {
      throw leftAlone("would be read differently with its links mended");
    }
    overwrite(encoded(result));
  }

  private static List<Object> essence(TextLink link, String directive) {
    return List.of(link.line(), Objects.toString(link.target(), "\0"), directive);
  }

  /**
   * Into the same file, since a new one would lose its owner, its attributes and its hard links. A
   * copy stays beside it until that is done, in case the machine stops.
   */
  private void overwrite(byte[] content) throws IOException {
    Path copy =
        Files.createTempFile(
            requireNonNull(path.toRealPath().getParent()), "." + path.getFileName(), ".old");
    try {
      Files.write(copy, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    } catch (IOException e) {
      Files.delete(copy);
      throw new IOException(
          path + " was left as it is, since no copy of it could be kept (" + e + ")", e);
    }
    try (var channel = FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.SYNC)) {
      for (ByteBuffer left = ByteBuffer.wrap(content); left.hasRemaining(); ) {
        channel.write(left);
      }
      channel.truncate(content.length);
    } catch (IOException e) {
      throw new IOException("cannot write " + path + " (" + e + "); what it held is in " + copy, e);
    }
    Files.delete(copy);
  }

  /** Even to the superuser. */
  private boolean isReadOnly() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return !Files.isWritable(path)
        || (view != null
            && Collections.disjoint(
                view.readAttributes().permissions(),
                Set.of(
                    PosixFilePermission.OWNER_WRITE,
                    PosixFilePermission.GROUP_WRITE,
                    PosixFilePermission.OTHERS_WRITE)));
  }

  private IOException leftAlone(String reason) {
    return new IOException(path + " " + reason + ", so it was left as it is");
  }

  private byte[] encoded(String content) {
    byte[] body = content.getBytes(charset);
    return ByteBuffer.allocate(byteOrderMark + body.length)
        .put(bytes, 0, byteOrderMark)
        .put(body)
        .array();
  }

  private boolean isMarkdown() {
    return !type.contains("html");
  }

  /** Decoded, and without escapes and entities. */
  private String meant(String written) {
    String decoded =
        charset.equals(ISO_8859_1)
            ? Source.of(written.getBytes(ISO_8859_1), "text/plain").decode()
            : written;
    return Parser.unescapeEntities(
        isMarkdown() ? decoded.replaceAll("\\\\(\\p{Punct})", "$1") : decoded, true);
  }
}
