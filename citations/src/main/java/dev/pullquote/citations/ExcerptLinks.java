package dev.pullquote.citations;

import dev.pullquote.api.Page;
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
  /**
   * A start of fewer words, with its prefix, has a twin so often that a weak sign of an edge is the
   * lesser risk.
   */
  private static final int FEWEST = 2;

  /** A start of so many words needs no prefix. */
  private static final int ENOUGH = 5;

  private static final int LONGEST = 8;
  private static final int END_WORDS = 3;
  private static final int UNSPACED_LETTERS = 12;
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}]++");
  private static final Pattern ENDS_CLAUSE =
      Pattern.compile("[.!?:;。！？…\\]][\"'”’»)]*+$|^[*•|·>#-]++$");

  private final String text;
  private final List<Span> words = new ArrayList<>();

  private ExcerptLinks(String text) {
    this.text = text;
  }

  /** Empty unless the excerpt has an http or https address. */
  static Optional<String> link(CitedSource excerpt, Page page, Span passage) {
    if (excerpt.mediaType == null) {
      return link(excerpt, page.text(), passage);
    }
    String rendered = page.readingText(page.whole());
    int end = Math.min(rendered.length(), page.readingText(new Span(0, passage.end())).length());
    int start = Math.max(0, end - page.readingText(passage).length());
    return start < end ? link(excerpt, rendered, new Span(start, end)) : Optional.empty();
  }

  private static Optional<String> link(CitedSource excerpt, String text, Span passage) {
    String page = "#page=" + excerpt.pageNumber + "&";
    return excerpt
        .url()
        .flatMap(Urls::normalize)
        .map(url -> excerpt.pageNumber == null ? url : Urls.withoutFragment(url) + page)
        .map(url -> Urls.withDirectives(url, new ExcerptLinks(text).directive(passage)));
  }

  private String directive(Span given) {
    Span passage = wholeWords(given);
    addWords(Math.max(0, passage.start() - 100), passage.start());
    int first = words.size();
    addWords(passage.start(), passage.end());
    int last = words.size() - 1;
    addWords(passage.end(), Math.min(text.length(), passage.end() + 100));

    // The excerpt's own first and last words may be cut, so they are no context.
    int head = grown(first, last, LONGEST);
    int before = first > 1 && head - first + 1 < ENOUGH ? grown(first - 1, 1, END_WORDS) : first;
    while (head < last && head - before + 1 < FEWEST && !isLikelyEdge(head + 1)) {
      head++;
    }
    String prefix = before < first ? term(before, first - 1) : "";
    String start = term(first, head);
    String suffix = last + 2 < words.size() ? term(last + 1, last + 1) : "";
    if (head == last) {
      return Urls.textDirective(prefix, start, "", head - before + 1 < ENOUGH ? suffix : "");
    }
    // The end is the first that follows the start, and all that lies between them is known.
    int tail = grown(last, head + 1, END_WORDS);
    int after = !suffix.isEmpty() && standsEarlier(head, tail, last) ? last + 1 : last;
    while (tail > head + 1 && standsEarlier(head, tail, after)) {
      tail--;
    }
    return Urls.textDirective(prefix, start, term(tail, last), after > last ? suffix : "");
  }

  /** Whether some words also stand between a word and themselves. */
  private boolean standsEarlier(int since, int first, int last) {
    String rest = Folding.fold(text.substring(words.get(since).end(), words.get(last).end() - 1));
    return rest.contains(
        Folding.fold(text.substring(words.get(first).start(), words.get(last).end())));
  }

  /**
   * The furthest word that a term takes from one word on, towards a limit, with no sign of an edge.
   */
  private int grown(int from, int limit, int most) {
    int step = Integer.signum(limit - from);
    int at = from;
    while (at != limit && Math.abs(at - from) + 1 < most && !mayBeEdge(Math.max(at, at + step))) {
      at += step;
    }
    return at;
  }

  /** Whether a block may start with a word, as it may with any that is not in lower case. */
  private boolean mayBeEdge(int index) {
    return isLikelyEdge(index) || !Character.isLowerCase(text.charAt(words.get(index).start()));
  }

  private boolean isLikelyEdge(int index) {
    Span before = words.get(index - 1);
    Span word = words.get(index);
    char initial = text.charAt(word.start());
    return text.substring(before.end(), word.start()).matches("(?s).*[\\n\\t].*|.{2,}")
        || ENDS_CLAUSE.matcher(text.substring(before.start(), before.end())).find()
        || "*•|·".indexOf(initial) >= 0
        || (before.end() < word.start()
            && (Folding.isUnspaced(initial) || Folding.isUnspaced(text.charAt(before.end() - 1))));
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
