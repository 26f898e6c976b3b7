package dev.pullquote.citations;

import dev.pullquote.text.Urls;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Writes an answer again with links and warnings, and changes none of its own characters. */
final class LinkedAnswer {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), StrikethroughExtension.create());
  private static final String MARKS = "\"“”„‟＂'‘’‚«»‹›「」『』";

  /** What is left of a link whose text a quotation is in. */
  private static final Pattern REST_OF_LINK =
      Pattern.compile("[^\\[\\]\\n]{0,200}+]\\([^()\\n]{0,2000}+\\)");

  private LinkedAnswer() {}

  /** From a place on, before which it has been written already. */
  static String markdown(CharSequence whole, int from, int to, List<CheckedQuote> quotes) {
    String answer = whole.subSequence(from, to).toString();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (CheckedQuote quote : quotes) {
      int start = quote.span().start() - from;
      int end = Math.max(0, quote.span().end() - from);
      boolean isMarked =
          start > copied
              && end < answer.length()
              && MARKS.indexOf(answer.charAt(start - 1)) >= 0
              && MARKS.indexOf(answer.charAt(end)) >= 0;
      var rest = REST_OF_LINK.matcher(answer).region(end, answer.length());
      boolean isInLink = rest.lookingAt();
      int afterMark = isMarked ? end + 1 : end;
      int after = Math.max(copied, isInLink ? rest.end() : afterMark);
      // A bar would end a table's cell, and a parenthesis the address.
      String url = quote.link().map(link -> Urls.escape(link, "-._~!$&'*+,;=:@/?%#")).orElse("");
      if (!url.isEmpty() && !isInLink && start >= copied && canBeLinkText(answer, start, end)) {
        out.append(answer, copied, start)
            .append('[')
            .append(answer, start, end)
            .append("](")
            .append(url)
            .append(')')
            .append(answer, end, after);
      } else {
        out.append(answer, copied, after).append(url.isEmpty() ? "" : " [↗](" + url + ")");
      }
      if (quote.isFaulty() || quote.isUnpaired()) {
        out.append(" **\\[")
            .append(quote.problem().isEmpty() ? "unpaired mark" : quote.problem())
            .append("\\]**");
        // Emphasis that ends in punctuation does not close before a letter.
        out.append(
            after < answer.length() && Character.isLetterOrDigit(answer.charAt(after)) ? " " : "");
      }
      copied = after;
    }
    return Quotations.CITING_LINE
        .matcher(out.append(answer, copied, answer.length()))
        .replaceAll("$1\\\\:");
  }

  /** Tags in the answer are shown as text, and a link to a script leads nowhere. */
  static String html(String markdown) {
    // A block of HTML, such as one that starts with <answer>, would hide the links in it.
    Set<Class<? extends Block>> blocks =
        Set.of(
            Heading.class,
            ThematicBreak.class,
            FencedCodeBlock.class,
            IndentedCodeBlock.class,
            BlockQuote.class,
            ListBlock.class);
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(true)
        .sanitizeUrls(true)
        .build()
        .render(
            Parser.builder()
                .enabledBlockTypes(blocks)
                .extensions(EXTENSIONS)
                .build()
                .parse(markdown));
  }

  /** Whether brackets around it would leave all markup as it is. */
  private static boolean canBeLinkText(String answer, int start, int end) {
    String words = answer.substring(start, end);
    return !words.endsWith("\\")
        && (start == 0 || "!\\]&".indexOf(answer.charAt(start - 1)) < 0)
        && words.chars().noneMatch(c -> "[]<".indexOf(c) >= 0)
        && Stream.of("\\*++", "_++", "`++", "~++")
            .allMatch(run -> Pattern.compile(run).matcher(words).results().count() % 2 == 0);
  }
}
