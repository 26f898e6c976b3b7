package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The differences between a passage's old words and its new ones, by their longest common
 * subsequence.
 */
public final class WordDiff {
  /** In a script without spaces, each character counts as a word. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?U)[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[^\\s\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]++");

  /** Beyond so many pairs of words, all of the passage is given as one difference. */
  private static final long MOST_PAIRS = 4_000_000;

  private final String was;
  private final Page page;
  private final Span span;
  private final List<MatchResult> old;
  private final List<MatchResult> now;

  private WordDiff(String was, Page page, Span span) {
    this.was = was;
    this.page = page;
    this.span = span;
    old = WORD.matcher(was).results().toList();
    now = WORD.matcher(page.text(span)).results().toList();
  }

  public static List<Difference> between(String was, Page page, Span span) {
    return new WordDiff(was, page, span).differences();
  }

  private List<Difference> differences() {
    if ((long) old.size() * now.size() > MOST_PAIRS) {
      return List.of(difference(0, old.size(), 0, now.size()));
    }
    int[][] common = commonFromEach();
    List<Difference> differences = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < old.size() || j < now.size()) {
      int firstOld = i;
      int firstNew = j;
      while ((i < old.size() || j < now.size()) && !isSame(i, j)) {
        if (j == now.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1])) {
          i++;
        } else {
          j++;
        }
      }
      if (i > firstOld || j > firstNew) {
        differences.add(difference(firstOld, i, firstNew, j));
      }
      while (isSame(i, j)) {
        i++;
        j++;
      }
    }
    return List.copyOf(differences);
  }

  /** How many words the two have in common from each pair of places on. */
  private int[][] commonFromEach() {
    int[][] common = new int[old.size() + 1][now.size() + 1];
    for (int i = old.size() - 1; i >= 0; i--) {
      for (int j = now.size() - 1; j >= 0; j--) {
        common[i][j] =
            isSame(i, j) ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    return common;
  }

  private boolean isSame(int i, int j) {
    return i < old.size() && j < now.size() && old.get(i).group().equals(now.get(j).group());
  }

  private Difference difference(int firstOld, int endOld, int firstNew, int endNew) {
    Span before = stretch(old, firstOld, endOld);
    Span after = stretch(now, firstNew, endNew);
    Span onPage = new Span(span.start() + after.start(), span.start() + after.end());
    String quote = Spaces.collapse(was.substring(before.start(), before.end()));
    String source = Spaces.collapse(page.text(onPage));
    return new Difference(kindOf(quote, source), quote, source, onPage);
  }

  private static Span stretch(List<MatchResult> words, int first, int end) {
    if (first < end) {
      return new Span(words.get(first).start(), words.get(end - 1).end());
    }
    int at = first == 0 ? 0 : words.get(first - 1).end();
    return new Span(at, at);
  }

  private static Difference.Kind kindOf(String quote, String source) {
    if ((quote + source).codePoints().anyMatch(Character::isDigit)) {
      return Difference.Kind.NUMBER;
    }
    if (quote.isEmpty()) {
      return Difference.Kind.OMISSION;
    }
    return source.isEmpty() ? Difference.Kind.INSERTION : Difference.Kind.WORD;
  }
}
