package dev.pullquote.cli.internal.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.cli.internal.output.OutputFiles;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.text.Decoding;
import dev.pullquote.text.Urls;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Markdown or HTML file, held so that every byte can be written back.
 *
 * @param root the folder that an address with a leading slash starts from
 * @param text its characters if it is in UTF-16 or UTF-32; else its bytes, each as a character
 */
record LinkFile(Path path, Path root, String text, Charset charset) {
  private static final Pattern DIRECTIVE = Pattern.compile("(?<=:~:|&|&amp;)text=[^&]*+");
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  static boolean canHoldLinks(Path path) {
    String type = Inputs.mediaTypeOf(path.toString());
    return type.contains("html") || type.contains("markdown");
  }

  static LinkFile read(Path path, Path root, Limits limits) throws IOException {
    byte[] bytes = Inputs.read(path, limits, Limit.PAGE_BYTES);
    Charset charset =
        Decoding.unicodeForm(bytes).filter(form -> !form.equals(UTF_8)).orElse(ISO_8859_1);
    return new LinkFile(path, root, new String(bytes, charset), charset);
  }

  List<TextLink> links() {
    if (!text.contains(Urls.DIRECTIVES)) {
      return List.of();
    }
    boolean markdown = Inputs.mediaTypeOf(path.toString()).contains("markdown");
    // Blank lines stand in for a byte-order mark, which would hide a fence on the first line.
    String parsed =
        text.startsWith(UTF_8_MARK)
            ? "\n\n\n" + text.substring(UTF_8_MARK.length())
            : text.replaceFirst("^\ufeff", "\n");
    int[] lineEnds = LINE_END.matcher(text).results().mapToInt(MatchResult::start).toArray();
    List<TextLink> links = new ArrayList<>();
    for (Span address : markdown ? Addresses.inMarkdown(parsed) : Addresses.inHtml(parsed)) {
      String written = text.substring(address.start(), address.end());
      int hash = written.indexOf('#');
      int directives = hash < 0 ? -1 : written.indexOf(Urls.DIRECTIVES, hash);
      int line = Math.abs(Arrays.binarySearch(lineEnds, address.start()));
      for (var found = DIRECTIVE.matcher(written); directives >= 0 && found.find(); ) {
        links.add(
            new TextLink(
                this,
                line,
                meant(written.substring(0, hash), markdown).strip(),
                meant(written.substring(hash, directives), markdown),
                meant(found.group(), markdown).strip(),
                new Span(
                    address.start() + found.start(),
                    address.start() + found.start() + found.group().stripTrailing().length())));
      }
    }
    return links;
  }

  /** Writes the file with other directives in the place of some, whole or not at all. */
  void rewrite(Map<TextLink, String> directives, Limits limits) throws IOException {
    if (!Arrays.equals(Inputs.read(path, limits, Limit.PAGE_BYTES), text.getBytes(charset))) {
      throw new IOException(
          path + " has changed meanwhile or is not valid " + charset + ", so it was left as it is");
    }
    StringBuilder changed = new StringBuilder(text);
    directives.keySet().stream()
        .sorted(Comparator.comparingInt(link -> -link.written().start()))
        .forEach(
            link ->
                changed.replace(
                    link.written().start(), link.written().end(), directives.get(link)));
    OutputFiles.replace(path, changed.toString().getBytes(charset), List.of());
  }

  /** Decoded, and without escapes and entities. */
  private String meant(String written, boolean markdown) {
    String decoded =
        charset.equals(ISO_8859_1)
            ? Source.of(written.getBytes(ISO_8859_1), "text/plain").decode()
            : written;
    return org.jsoup.parser.Parser.unescapeEntities(
        markdown ? decoded.replaceAll("\\\\(\\p{Punct})", "$1") : decoded, true);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinkFile file && path.equals(file.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}
