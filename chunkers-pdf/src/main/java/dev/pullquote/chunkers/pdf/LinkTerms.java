package dev.pullquote.chunkers.pdf;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Chooses the words of a link into a PDF. Viewers guess at spaces, so terms are short, and rivals
 * are compared by their letters alone.
 */
final class LinkTerms {
  private static final Page.View<MappedText> LETTERS = new Page.View<>(LinkTerms::letters);

  /** A term says at least so many letters if its line has them, so that it can be healed. */
  private static final int SUBSTANCE = 12;

  private static final int LONGEST = 200;

  /**
   * pdf.js drops the hyphen between small letters or after a capital, and the line end after any
   * hyphen or ideograph.
   */
  private static final Pattern DROPPED =
      Pattern.compile(
          "(?<=\\p{Ll})-\\n(?=\\p{Ll})|(?<=\\p{Lu})-\\n(?=\\p{L})|(?<=[-\\p{IsHan}\\u3040-\\u30ff])\\n");

  private final Page page;
  private final String text;
  private final MappedText letters;
  private final Span printed;
  private final Span passage;

  LinkTerms(Page page, Span printed, Span passage) {
    this.page = page;
    this.printed = printed;
    text = page.text();
    letters = page.view(LETTERS);
    int first = letters.indexOf(passage.start());
    int last = letters.indexOf(passage.end());
    this.passage = first < last ? letters.toSource(first, last) : passage;
  }

  /**
   * For pdf.js: enough of the passage's start to be the first match on its page. It cannot find a
   * quotation mark.
   */
  String search() {
    int end = nextEdge(passage.start(), 1);
    while (end < printed.end() - 1
        && end - passage.start() < LONGEST
        && !isFirst(passage.start(), end, printed.start())
        && "\"".indexOf(text.charAt(end)) < 0) {
      end = nextEdge(end, 1);
    }
    return Spaces.collapse(DROPPED.matcher(text.substring(passage.start(), end)).replaceAll(""));
  }

  /**
   * For Chromium, which takes the first start in the whole file, and then the first end on that
   * page. There is none if that would be an earlier page's words.
   */
  Optional<String> directive() {
    int start = passage.start();
    int end = passage.end();
    int head = grown(start, end, 1, edge -> isFirst(start, edge, 0));
    int lead = start;
    while (lead > printed.start() && start - lead < LONGEST && !isFirst(lead, head, 0)) {
      lead = nextEdge(lead, -1);
    }
    int tail = head == end ? end : grown(end, head, -1, edge -> isFirst(edge, end, head));
    String prefix = term(lead, start);
    String last = term(tail, end);
    // At the top of a page there is nothing before the passage, so the words after it must tell.
    int trail = head;
    while (head == end
        && trail < printed.end() - 1
        && trail - end < LONGEST
        && !isFirst(lead, trail, 0)) {
      trail = nextEdge(trail, 1);
    }
    int afterMarks = end;
    while (afterMarks < trail && !Spaces.is(text.charAt(afterMarks)) && !isLetter(afterMarks)) {
      afterMarks++;
    }
    String first = term(start, trail > end ? afterMarks : head);
    String suffix = term(afterMarks, trail);
    if (!isFirst(lead, trail, 0)) {
      return Optional.empty();
    }
    return Optional.of(Urls.textDirective(prefix, first, last, suffix));
  }

  /** Word by word towards a limit, until the term is enough, and has substance or its line ends. */
  private int grown(int from, int limit, int step, IntPredicate enough) {
    int edge = from;
    while (edge != limit && Math.abs(edge - from) < LONGEST) {
      edge = step > 0 ? Math.min(limit, nextEdge(edge, 1)) : Math.max(limit, nextEdge(edge, -1));
      int beyond = edge == limit ? edge : nextEdge(edge, step);
      boolean plainOn =
          text.substring(Math.min(edge, beyond), Math.max(edge, beyond))
              .chars()
              .allMatch(c -> c == ' ' || Character.isLetter(c));
      if ((Math.abs(letters.indexOf(edge) - letters.indexOf(from)) >= SUBSTANCE || !plainOn)
          && enough.test(edge)) {
        break;
      }
    }
    return edge;
  }

  /** The far edge of the next word, which goes on over hidden hyphens; or of the next ideograph. */
  private int nextEdge(int from, int step) {
    int limit = step > 0 ? printed.end() : printed.start();
    int ahead = step > 0 ? 0 : -1;
    int at = from;
    while (at != limit && !isLetter(at + ahead)) {
      at += step;
    }
    if (at != limit && Folding.isUnspaced(text.charAt(at + ahead))) {
      return at + step;
    }
    while (at != limit
        && ((isLetter(at + ahead) && !Folding.isUnspaced(text.charAt(at + ahead)))
            || isSoftBreak(at + ahead))) {
      at += step;
    }
    return at;
  }

  private boolean isSoftBreak(int offset) {
    int hyphen = text.charAt(offset) == '\n' ? offset - 1 : offset;
    return hyphen >= 0 && text.charAt(hyphen) != '\n' && !page.chunkAt(hyphen).visible();
  }

  private boolean isLetter(int offset) {
    char c = text.charAt(offset);
    return Character.isLetterOrDigit(c) || Folding.isMark(c) || Character.isSurrogate(c);
  }

  private boolean isFirst(int start, int end, int from) {
    int first = letters.indexOf(start);
    return letters
            .text()
            .indexOf(letters.text().substring(first, letters.indexOf(end)), letters.indexOf(from))
        == first;
  }

  private String term(int start, int end) {
    if (start >= end) {
      return "";
    }
    return Urls.escape(Spaces.collapse(page.renderedText(new Span(start, end))), "");
  }

  private static MappedText letters(Page page) {
    String text = page.text();
    MappedText.Builder out = new MappedText.Builder(text, text.length());
    for (int at = 0; at < text.length(); at++) {
      String folded =
          Character.isLetterOrDigit(text.charAt(at)) ? Folding.fold(text.charAt(at)) : "";
      for (int i = 0; i < folded.length(); i++) {
        out.append(folded.charAt(i), at);
      }
    }
    return out.build();
  }
}
