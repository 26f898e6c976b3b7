package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.jsoup.Jsoup;

/** Where the addresses of links stand in a document. */
final class Addresses {
  /** An address with balanced parentheses, up to white space. */
  private static final String BARE = "(?:\\\\.|[^\\s()<>]|\\([^\\s()<>]*+\\))++";

  /**
   * Comments come first and have no group. Then an href, an inline link or a definition, an
   * autolink and a bare URL.
   */
  private static final Pattern IN_MARKDOWN =
      Pattern.compile(
          String.join(
              "|",
              "(?s:<!--.*?-->)",
              "(?i:\\shref\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++)))",
              "(?:]\\(|(?m:^[ >]*+\\[[^\\[\\]^][^\\[\\]]*+]:))\\s*+(?:<([^<>\\n]*+)>|("
                  + BARE
                  + "))",
              "<(https?://[^\\s<>]*+)>",
              "(?<![\\w\\[\"'=])(https?://(?:(?![.,;:!?*_]*+(?:[\\s)<]|$))[^\\s()<>\\]]|\\([^\\s()<>]*+\\))++)"));

  private Addresses() {}

  static List<Span> inHtml(String html) {
    return Jsoup.parse(html, org.jsoup.parser.Parser.htmlParser().setTrackPosition(true))
        .select("a[href], area[href]")
        .stream()
        .map(link -> link.attributes().sourceRange("href").valueRange())
        .filter(org.jsoup.nodes.Range::isTracked)
        .map(range -> new Span(range.startPos(), range.endPos()))
        .distinct()
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  static List<Span> inMarkdown(String markdown) {
    return IN_MARKDOWN
        .matcher(withoutCode(markdown))
        .results()
        .flatMap(
            found ->
                IntStream.rangeClosed(1, found.groupCount())
                    .filter(group -> found.start(group) >= 0)
                    .mapToObj(group -> new Span(found.start(group), found.end(group))))
        .toList();
  }

  /** With spaces in the place of all code. */
  private static String withoutCode(String markdown) {
    char[] text = markdown.toCharArray();
    Consumer<Node> blank =
        code ->
            code.getSourceSpans()
                .forEach(
                    span ->
                        Arrays.fill(
                            text,
                            span.getInputIndex(),
                            span.getInputIndex() + span.getLength(),
                            ' '));
    org.commonmark.parser.Parser.builder()
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
        .build()
        .parse(markdown)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Code code) {
                blank.accept(code);
              }

              @Override
              public void visit(FencedCodeBlock code) {
                blank.accept(code);
              }

              @Override
              public void visit(IndentedCodeBlock code) {
                blank.accept(code);
              }
            });
    return new String(text);
  }
}
