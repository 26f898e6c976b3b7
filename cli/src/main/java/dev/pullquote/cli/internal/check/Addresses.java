package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Limits;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.markdown.MarkdownLinks;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/**
 * Where the addresses of links stand in a document, as its parser says.
 *
 * @param strays where a directive stands in no address, and in no code or comment either
 * @param base what a {@code base} element says, or the empty string
 */
record Addresses(List<Span> spans, List<Integer> strays, String base) {
  /** A site generator's tag. */
  static final Pattern TEMPLATE =
      Pattern.compile("\\{\\{[^{}\\n]{0,1000}+}}|\\{%[^{}\\n]{0,1000}(?<=%)}");

  private static final Pattern DIRECTIVE = Pattern.compile(":~:(?=[^\\s]{0,200}?text=)");

  private static final Pattern MARK = Pattern.compile("#q\\d\\p{Alnum}{10}");

  /** Most text has neither a directive nor a mark, and need not be parsed. */
  static boolean mayHaveLinks(String text) {
    return text.contains(Urls.DIRECTIVES) || MARK.matcher(text).find();
  }

  static Addresses inHtml(String html) {
    Document document = parse(withoutTemplates(html));
    String base =
        hrefs(document, "base[href]", 0).stream()
            .map(span -> html.substring(span.start(), span.end()))
            .findFirst()
            .orElse("");
    return new Addresses(hrefs(document, "a[href], area[href]", 0), List.of(), base);
  }

  static Addresses inMarkdown(String markdown, boolean isMdx, Limits limits) {
    String text = withoutTemplates(markdown);
    MarkdownLinks links = MarkdownLinks.in(text, isMdx, limits);
    List<Span> spans = new ArrayList<>(links.addresses());
    BitSet known = new BitSet();
    for (Span html : links.html()) {
      String markup = text.substring(html.start(), html.end());
      if (mayHaveLinks(markdown.substring(html.start(), html.end()))) {
        Document document = parse(markup);
        spans.addAll(hrefs(document, "a[href], area[href]", html.start()));
        Stream.concat(
                document.nodeStream(Comment.class).map(Comment::sourceRange),
                document.select("pre, code").stream()
                    .flatMap(code -> code.nodeStream().map(node -> node.sourceRange())))
            .filter(Range::isTracked)
            .forEach(
                range -> known.set(html.start() + range.startPos(), html.start() + range.endPos()));
      }
    }
    spans.sort(Comparator.comparingInt(Span::start));
    spans.forEach(span -> known.set(span.start(), span.end()));
    List<Integer> strays =
        DIRECTIVE
            .matcher(markdown)
            .results()
            .map(MatchResult::start)
            .filter(at -> !known.get(at) && !links.isLiteral(at))
            .toList();
    return new Addresses(spans, strays, "");
  }

  /** With letters in the place of each, so that its spaces and quotation marks end no address. */
  private static String withoutTemplates(String text) {
    return TEMPLATE.matcher(text).replaceAll(tag -> "x".repeat(tag.group().length()));
  }

  private static Document parse(String html) {
    return Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true));
  }

  private static List<Span> hrefs(Document document, String selector, int offset) {
    return document.select(selector).stream()
        .map(link -> link.attributes().sourceRange("href").valueRange())
        .filter(Range::isTracked)
        .map(range -> new Span(offset + range.startPos(), offset + range.endPos()))
        .distinct()
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }
}
