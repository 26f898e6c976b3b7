package dev.pullquote.chunkers.markdown;

import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.text.Urls;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * A document's tree. What site generators add to Markdown, and the parser does not know, is first
 * blanked in a copy of the same length, so that every offset holds.
 */
final class Syntax {
  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)(---|\\+\\+\\+)[ \\t]*+\\r?\\n(?=[\\w#\"\\[])(.*?)\\r?\\n(?:\\1|\\.\\.\\.)[ \\t]*+(?:\\r?\\n|\\z)");
  private static final Pattern KEY =
      Pattern.compile("(?:[\\w.$-]++(?: [\\w.-]++)?|\"[^\"]*+\") *+(?::(?:\\s|$)|=)");
  private static final Pattern NO_PROSE = Pattern.compile("$|[\\s#\\[\\]{}\"'-]");

  /** An alert's kind, the lines that open and close a container, and a heading's own id. */
  private static final Pattern MARKERS =
      Pattern.compile(
          "(?m)(?<=> ?)\\[!(?i:note|tip|important|warning|caution|info|danger)][+-]?|^[ \\t]*+:{3,}+(?: *+[\\w-]++)?(?= |\\[|$)|(?<= )\\{:? ?#[\\w-]++ ?}$");

  private static final String EXPRESSION = "\\{(?:[^{}]|\\{(?:[^{}]|\\{[^{}]*+})*+})*+}";

  /** Imports and exports, comments, and the tags of components. */
  private static final Pattern JSX =
      Pattern.compile(
          "(?m)^(?:import|export)\\s.*+(?:\\R.++)*+|\\{/\\*[^*]*+\\*/}|</?>"
              + "|</?(?:[A-Z][\\w.]*+|[a-z]++(?=[^<>{]{0,200}+\\{))(?:[^<>{\"']|\"[^\"]*+\"|'[^']*+'|"
              + EXPRESSION
              + ")*+>");

  final Node root;

  /** What was blanked, which is hidden unless it turns out to be code. */
  final BitSet blanked = new BitSet();

  final String frontMatter;

  Syntax(String source, boolean isMdx, Limits limits) {
    long tags = 1 + source.chars().filter(c -> c == '<').count();
    limits.check(Limit.PAGE_TAGS, tags, "the page");
    limits.check(Limit.MARKDOWN_ITEMS, tags, "the page");
    // Tables would drop the backslash of an escaped bar, and so shift the spans. A directive's
    // tildes strike nothing out.
    char[] text = source.replace("\\|", "\\!").replace(Urls.DIRECTIVES, ":x:").toCharArray();
    var front = FRONT_MATTER.matcher(source);
    frontMatter = front.lookingAt() && isData(front.group(2)) ? front.group(2) : "";
    int body = frontMatter.isEmpty() ? 0 : front.end();
    Arrays.fill(text, 0, body, '\n');
    for (Pattern markup : isMdx ? List.of(MARKERS, JSX) : List.of(MARKERS)) {
      markup
          .matcher(source)
          .region(body, source.length())
          .results()
          .forEach(found -> blank(text, found));
    }
    try {
      root = parser(isMdx, limits).parse(new String(text));
    } catch (IllegalArgumentException tooManyCells) {
      throw (LimitException)
          limits.exceeded(Limit.MARKDOWN_ITEMS, "a table of the page").initCause(tooManyCells);
    }
  }

  static int end(SourceSpan span) {
    return span.getInputIndex() + span.getLength();
  }

  /** Between two rules there may as well be prose. */
  private static boolean isData(String lines) {
    return lines.lines().anyMatch(line -> KEY.matcher(line).lookingAt())
        && lines
            .lines()
            .allMatch(line -> KEY.matcher(line).lookingAt() || NO_PROSE.matcher(line).lookingAt());
  }

  /** A match that runs into a code span or a fence was none. */
  private void blank(char[] text, MatchResult found) {
    if (found.group().contains("```") || found.group().contains("~~~")) {
      return;
    }
    blanked.set(found.start(), found.end());
    for (int at = found.start(); at < found.end(); at++) {
      text[at] = text[at] < ' ' ? text[at] : ' ';
    }
  }

  private static Parser parser(boolean isMdx, Limits limits) {
    Parser.Builder parser =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .customBlockParserFactory(Admonitions::tryStart)
            .customDelimiterProcessor(new Highlighting())
            .extensions(
                List.of(
                    TablesExtension.builder()
                        .maxCells(Math.max(1, limits.get(Limit.MARKDOWN_ITEMS)))
                        .build(),
                    StrikethroughExtension.create(),
                    TaskListItemsExtension.create(),
                    FootnotesExtension.create()));
    // In MDX, indentation is not code, and what is between tags is Markdown.
    return (isMdx
            ? parser.enabledBlockTypes(
                Set.of(
                    BlockQuote.class,
                    Heading.class,
                    FencedCodeBlock.class,
                    ThematicBreak.class,
                    ListBlock.class))
            : parser)
        .build();
  }
}
