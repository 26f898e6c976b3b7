package dev.pullquote.citations;

import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Links to words of which only an excerpt is known. A browser matches no term across the edge of a
 * block, and flattened text does not show those, so each term stops wherever one might be.
 */
final class ExcerptLinks {
  /** A term is safe once it has so many words, and says enough at so many. */
  private static final int ENOUGH = 3;

  private static final int LONGEST = 8;

  /** A passage of fewer words has twins too often to go without its neighbours. */
  private static final int SHORT = 5;

  private static final int UNSPACED_LETTERS = 12;
  private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0]++");
  private static final Pattern ENDS_CLAUSE =
      Pattern.compile("[.!?:;。！？…\\]][\"'”’»)]*+$|^[*•|·>#-]++$");

  private final String text;
  private final List<Span> words = new ArrayList<>();

  private ExcerptLinks(String text) {
    this.text = text;
  }

  /** Empty unless the excerpt has an http or https address. */
  static Optional<String> link(CitedSource excerpt, String text, Span passage) {
    return excerpt
        .url()
        .flatMap(Urls::normalize)
        .map(
            url -> {
              String address =
                  excerpt.pageNumber != null
                      ? Urls.withoutFragment(url) + "#page=" + excerpt.pageNumber + "&"
                      : url + (url.contains("#") ? "" : "#");
              return address + Urls.DIRECTIVES + "text=" + new ExcerptLinks(text).terms(passage);
            });
  }

  private String terms(Span given) {
    Span passage = wholeWords(given);
    addWords(Math.max(0, passage.start() - 100), passage.start());
    int first = words.size();
    addWords(passage.start(), passage.end());
    int last = words.size() - 1;
    addWords(passage.end(), Math.min(text.length(), passage.end() + 100));

    int head = grown(first, last, 1);
    int tail = head == last ? last + 1 : grown(last, head + 1, -1);
    // The excerpt's own first and last words may be cut.
    boolean needsPrefix = head - first + 1 < (head == last ? SHORT : ENOUGH) && first > 1;
    boolean needsSuffix =
        (head == last ? last - first + 1 < SHORT : last - tail + 1 < ENOUGH)
            && last + 2 < words.size();
    return (needsPrefix
            ? term(first > 2 && !mayBeEdge(first - 1, true) ? first - 2 : first - 1, first - 1)
                + "-,"
            : "")
        + term(first, head)
        + (head == last ? "" : "," + term(tail, last))
        + (needsSuffix
            ? ",-"
                + term(
                    last + 1,
                    last + 3 < words.size() && !mayBeEdge(last + 2, true) ? last + 2 : last + 1)
            : "");
  }

  /** The last word that a term takes from one word on, towards a limit. */
  private int grown(int from, int limit, int step) {
    int at = from;
    while (at != limit
        && Math.abs(at - from) + 1 < LONGEST
        && !mayBeEdge(step > 0 ? at + 1 : at, Math.abs(at - from) + 1 >= ENOUGH)) {
      at += step;
    }
    return at;
  }

  /**
   * Whether a block may start with a word. A capital alone is a weak sign, heeded only by a term
   * that can afford it.
   */
  private boolean mayBeEdge(int index, boolean isWary) {
    Span before = words.get(index - 1);
    Span word = words.get(index);
    char initial = text.charAt(word.start());
    return text.substring(before.end(), word.start()).matches("(?s).*[\\n\\t].*|.{2,}")
        || ENDS_CLAUSE.matcher(text.substring(before.start(), before.end())).find()
        || "*•|·".indexOf(initial) >= 0
        || (isWary && !Character.isLowerCase(initial));
  }

  /** A run without spaces is cut at its punctuation, where every engine ends a word. */
  private void addWords(int from, int to) {
    WORD.matcher(text)
        .region(from, to)
        .results()
        .forEach(
            word -> {
              int start = word.start();
              for (int at = start + 1; at < word.end(); at++) {
                if ("。！？".indexOf(text.charAt(at - 1)) >= 0
                    || ("，、；".indexOf(text.charAt(at - 1)) >= 0
                        && at - start >= UNSPACED_LETTERS)) {
                  words.add(new Span(start, at));
                  start = at;
                }
              }
              words.add(new Span(start, word.end()));
            });
  }

  private Span wholeWords(Span span) {
    IntPredicate isInWord =
        at ->
            at > 0
                && at < text.length()
                && IntStream.of(text.charAt(at - 1), text.charAt(at))
                    .allMatch(c -> Character.isLetterOrDigit(c) && !Folding.isUnspaced(c));
    int start = span.start();
    int end = span.end();
    while (isInWord.test(start)) {
      start--;
    }
    while (isInWord.test(end)) {
      end++;
    }
    return new Span(start, end);
  }

  private String term(int first, int last) {
    return Urls.escape(text.substring(words.get(first).start(), words.get(last).end()), "");
  }
}
