package dev.pullquote.citations;

import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Cuts an answer, as it comes, into pieces that can each be judged from what has come so far:
 * mostly sentences, and more where a quotation runs on. A whole answer is cut in the same way, one
 * character at a time, so its verdicts cannot depend on where its tokens end.
 */
final class Pieces {
  private static final String MARKS = "\"“”„‟＂'‘’‚«»‹›「」『』<`";
  private static final int TAIL = 200;

  /**
   * A piece that will not close is looked at again only once it has grown by a part of its length.
   */
  private static final int PATIENCE = 2000;

  private static final Pattern SENTENCE_END =
      Pattern.compile(
          "(?<!\\b(?:e\\.g|i\\.e|al|pp?|Mrs?|Ms|Dr|St|\\p{Lu}))[.!?。！？][\"”’'»」』*_)]*+(?:\\s?[\\[(【][^\\[(【]*[\\])】])*+\\z");
  private static final Pattern FENCE =
      Pattern.compile("\\s*+(?:[-*+] |\\d++[.)] )?(`{3,}+(?=[^`]*+$)|~{3,}+)(.*)");
  private static final Pattern ITEM = Pattern.compile("\\s*+(?:[-*+]|\\d++[.)])\\s.*");
  private static final Pattern BEFORE_BLOCK_QUOTE = Pattern.compile("[\\s*+>\\d.)-]*+");
  private static final Pattern ELEMENT =
      Pattern.compile("(?i)<(/?)(?:blockquote|pre|code)\\b|<!--|(--)>");

  /** A plural's apostrophe and the sign for inches look like the end of a quotation. */
  private static final Pattern FALSE_END = Pattern.compile("(?:s['’]|\\d[\"”]) \\p{Ll}");

  private final StringBuilder answer;
  private final Consumer<Span> onPiece;

  private int start;
  private int lineStart;

  /** The first character of this piece that may open or close a quotation; -1 if there is none. */
  private int firstMark = -1;

  /** The end of the last character that is no white space, and the line breaks since. */
  private int wordsEnd;

  private int breaks;
  private int triedLength;
  private boolean isBlockQuote;
  private boolean isInList;
  private boolean isIndentedCode;
  private String fence = "";

  /** It appends to the answer, and tells of each piece that may have a quotation. */
  Pieces(StringBuilder answer, Consumer<Span> onPiece) {
    this.answer = answer;
    this.onPiece = onPiece;
  }

  /** Nothing before this place can turn out to open a quotation. */
  int passable() {
    return firstMark < 0 ? answer.length() : firstMark;
  }

  void add(char c) {
    int at = answer.length();
    if (!Spaces.is(c) && fence.isEmpty()) {
      boolean isCode =
          breaks > 0
              && !isInList
              && (breaks > 1 || isIndentedCode)
              && (at - lineStart >= 4 || answer.charAt(at - 1) == '\t');
      if (mayEndBefore(c, at) && isClosed(at)) {
        end(at);
      }
      isIndentedCode = breaks > 0 ? isCode && firstMark < 0 : isIndentedCode;
      if (!isIndentedCode) {
        note(c, at);
      }
    }
    answer.append(c);
    if (c == '\n') {
      endLine(answer.substring(lineStart, at).stripTrailing());
    } else if (!Spaces.is(c)) {
      wordsEnd = at + 1;
      breaks = 0;
    }
  }

  void finish() {
    end(answer.length());
  }

  private void note(char c, int at) {
    boolean opensBlock =
        c == '>'
            && at - lineStart < TAIL
            && BEFORE_BLOCK_QUOTE.matcher(answer).region(lineStart, at).matches();
    boolean isApostrophe =
        "'’".indexOf(c) >= 0
            && at > 0
            && Character.isLetterOrDigit(answer.charAt(at - 1))
            && answer.charAt(at - 1) < 0x2e80;
    isBlockQuote = opensBlock || (isBlockQuote && breaks < 2);
    if (firstMark < 0 && (opensBlock || (MARKS.indexOf(c) >= 0 && !isApostrophe))) {
      firstMark = at;
    }
  }

  private void endLine(String line) {
    var found = FENCE.matcher(line);
    if (!fence.isEmpty()) {
      fence =
          found.matches() && found.group(1).startsWith(fence) && found.group(2).isBlank()
              ? ""
              : fence;
      start = answer.length();
    } else if (found.matches()) {
      end(Math.max(start, lineStart));
      fence = found.group(1);
      start = answer.length();
    } else if (!line.isBlank()) {
      isInList = ITEM.matcher(line).matches() || (isInList && Spaces.is(line.charAt(0)));
    }
    lineStart = answer.length();
    breaks++;
  }

  /** What follows a quotation may be its marker or its attribution. */
  private boolean mayEndBefore(char c, int at) {
    if (at == start || (isBlockQuote && breaks < 2)) {
      return false;
    }
    if (breaks > 0) {
      return breaks > 1 || firstMark < 0 || "[(【—–".indexOf(c) < 0;
    }
    boolean mayStart =
        Character.isUpperCase(c)
            ? wordsEnd < at
            : Folding.isUnspaced(c) && "。！？".indexOf(answer.charAt(at - 1)) >= 0;
    return mayStart
        && SENTENCE_END
            .matcher(answer)
            .region(Math.max(start, wordsEnd - TAIL), Math.max(start, wordsEnd))
            .useTransparentBounds(true)
            .find();
  }

  private boolean isClosed(int at) {
    int length = at - start;
    if (firstMark < 0) {
      return true;
    } else if (length > PATIENCE && length < triedLength + triedLength / 4) {
      return false;
    }
    triedLength = length;
    String piece = answer.substring(start, at).stripTrailing();
    int depth =
        ELEMENT
            .matcher(piece)
            .results()
            .mapToInt(tag -> "/".equals(tag.group(1)) || tag.group(2) != null ? -1 : 1)
            .sum();
    boolean endsParagraph = breaks > 1;
    if (depth > 0
        || (!endsParagraph
            && (piece.chars().filter(c -> c == '`').count() % 2 > 0
                || FALSE_END.matcher(piece).find()))) {
      return false;
    }
    // An open mark may be closed in the next paragraph, but in no later one.
    int from =
        endsParagraph ? Math.max(piece.lastIndexOf("\n\n"), piece.lastIndexOf("\n\r\n")) : -1;
    return Quotations.in(piece).stream()
        .noneMatch(quotation -> quotation.isOpen() && quotation.span().end() > from);
  }

  private void end(int at) {
    if (firstMark >= 0 && firstMark < at) {
      onPiece.accept(new Span(start, at));
    }
    start = at;
    firstMark = -1;
    triedLength = 0;
  }
}
