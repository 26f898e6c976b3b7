package dev.pullquote.selectors.quote.internal.stored;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import dev.pullquote.api.Difference;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The differences between a passage's old words and its new ones. */
final class WordDiff {

  /** A number with its minus and its separators, a word, or a sign. */
  private static final Pattern TERM =
      Pattern.compile("[-−]?\\d++(?:[.,:/]\\d++)*+|[\\p{L}\\p{M}]++(?:'t\\b)?|[\\p{Sm}\\p{Sc}%‰°]");

  /** A negation in a script without spaces may reach so many words beyond what has changed. */
  private static final int AROUND = 2;

  private static final char IDEOGRAPHIC_SPACE = 0x3000;

  /** A text, and its words. */
  private record Side(String text, List<Span> words) {
    Side(String text) {
      this(text, wordsOf(text));
    }

    /** Where some of its words are, or would be if there are none. */
    Span stretch(int first, int end) {
      int at = first <= 0 ? 0 : words.get(first - 1).end();
      if (first >= end) {
        return new Span(at, at);
      }
      int last = Math.min(end, words.size()) - 1;
      return last < 0
          ? new Span(0, 0)
          : new Span(words.get(Math.max(0, first)).start(), words.get(last).end());
    }

    String of(int first, int end) {
      Span stretch = stretch(first, end);
      return Spaces.collapse(text.substring(stretch.start(), stretch.end()));
    }
  }

  private WordDiff() {}

  static List<Difference> between(String was, Page page, Span span) {
    Side old = new Side(was);
    Side now = new Side(page.text(span));
    return new MyersDiffWithLinearSpace<Span>(
            (one, other) ->
                one.length() == other.length()
                    && was.regionMatches(one.start(), now.text(), other.start(), one.length()))
        .computeDiff(old.words(), now.words(), null).stream()
            .collect(ArrayList<Change>::new, WordDiff::join, List::addAll)
            .stream()
            .map(change -> difference(change, old, now, span.start()))
            .toList();
  }

  /** For a passage of which only the first and the last words are known. */
  static List<Difference> atEnds(String start, String end, Page page, Span span) {
    Side now = new Side(page.text(span));
    int size = now.words().size();
    int head = Math.min(size, new Side(start).words().size());
    int tail = Math.min(size - head, new Side(end).words().size());
    Span first = now.stretch(0, head);
    Span last = now.stretch(size - tail, size);
    return Stream.concat(
            between(start, page, new Span(span.start(), span.start() + first.end())).stream(),
            between(end, page, new Span(span.start() + last.start(), span.end())).stream())
        .toList();
  }

  /** In Chinese and Japanese, each character counts as a word. */
  private static List<Span> wordsOf(String text) {
    List<Span> words = new ArrayList<>();
    for (int start = 0, at = 0; start < text.length(); ) {
      int c = at < text.length() ? text.codePointAt(at) : ' ';
      int next = at + Character.charCount(c);
      boolean standsAlone = c > IDEOGRAPHIC_SPACE && Folding.isUnspaced(c);
      if (standsAlone || Spaces.is(c)) {
        if (start < at) {
          words.add(new Span(start, at));
        }
        if (standsAlone) {
          words.add(new Span(at, next));
        }
        start = next;
      }
      at = next;
    }
    return words;
  }

  /** Words that were dropped and those that stand in their place are one difference. */
  private static void join(List<Change> changes, Change next) {
    int last = changes.size() - 1;
    if (last >= 0 && changes.get(last).endOriginal == next.startOriginal) {
      changes.set(
          last,
          changes.get(last).withEndOriginal(next.endOriginal).withEndRevised(next.endRevised));
    } else {
      changes.add(next);
    }
  }

  private static Difference difference(Change change, Side old, Side now, int origin) {
    Span stretch = now.stretch(change.startRevised, change.endRevised);
    return new Difference(
        kindOf(change, old, now),
        old.of(change.startOriginal, change.endOriginal),
        now.of(change.startRevised, change.endRevised),
        new Span(origin + stretch.start(), origin + stretch.end()));
  }

  private static Difference.Kind kindOf(Change change, Side old, Side now) {
    List<String> dropped = termsOf(old.of(change.startOriginal, change.endOriginal));
    List<String> added = termsOf(now.of(change.startRevised, change.endRevised));
    String oldAround = old.of(change.startOriginal - AROUND, change.endOriginal + AROUND);
    String newAround = now.of(change.startRevised - AROUND, change.endRevised + AROUND);
    if (negationsAmong(dropped) != negationsAmong(added)
        || (Lexicon.negationIn(oldAround) < 0) != (Lexicon.negationIn(newAround) < 0)
        || dropped.stream()
            .anyMatch(one -> added.stream().anyMatch(other -> Lexicon.areOpposites(one, other)))) {
      return Difference.Kind.NEGATION;
    }
    // A word that changes right after a number may be its unit.
    List<String> before = termsOf(old.of(change.startOriginal - 1, change.startOriginal));
    boolean isUnit =
        !numbersAmong(before).isEmpty()
            && dropped.size() == 1
            && added.size() == 1
            && !dropped.equals(added);
    if (isUnit || !numbersAmong(dropped).equals(numbersAmong(added))) {
      return Difference.Kind.NUMBER;
    }
    if (change.startOriginal == change.endOriginal) {
      return Difference.Kind.OMISSION;
    }
    return change.startRevised == change.endRevised
        ? Difference.Kind.INSERTION
        : Difference.Kind.WORD;
  }

  private static List<String> termsOf(String text) {
    return TERM.matcher(Folding.fold(text))
        .results()
        .map(term -> Lexicon.keyOf(term.group()))
        .toList();
  }

  private static long negationsAmong(List<String> terms) {
    return terms.stream()
        .filter(term -> Lexicon.isNegation(term) || WordList.REVERSERS.has(term))
        .count();
  }

  private static List<String> numbersAmong(List<String> terms) {
    return terms.stream().filter(Lexicon::isNumber).toList();
  }
}
