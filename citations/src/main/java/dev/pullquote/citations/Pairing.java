package dev.pullquote.citations;

import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Pairs the quotation marks of one paragraph. Whether a mark opens or closes is told by what is
 * beside it, and not by counting, so that a stray one shifts nothing.
 */
final class Pairing {
  /** The indexes of two marks. One that is missing is -1. */
  record Pair(int open, int close) {}

  /** Marks of one family may close each other. */
  private static final List<String> FAMILIES = List.of("\"“”„‟＂", "'‘’‚", "«»", "‹›", "「」", "『』");

  private static final int SINGLE = 1;
  private static final String ALWAYS_OPEN = "„‟‚「『";
  private static final String ALWAYS_CLOSE = "」』";
  private static final Pattern ELISION =
      Pattern.compile("(?i)\\d\\d|(?:tis|twas|em|n|til|cause|round|s|t)\\b");

  private final Paragraph paragraph;
  private final List<Integer> marks = new ArrayList<>();
  private final List<Deque<Integer>> open =
      Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(FAMILIES.size()).toList();
  private final List<Pair> pairs = new ArrayList<>();

  private Pairing(Paragraph paragraph) {
    this.paragraph = paragraph;
    String text = paragraph.text();
    for (int at = 0; at < text.length(); at++) {
      boolean opensAttribute = familyOf(at) >= 0 && paragraph.charAt(at - 1) == '=';
      int value = opensAttribute ? text.indexOf(text.charAt(at), at + 1) : -1;
      if (value > 0) {
        at = value; // an attribute's
      } else if (familyOf(at) >= 0 && !paragraph.literal().get(at) && !isApostrophe(at)) {
        marks.add(at);
      }
    }
  }

  /** The outermost pairs and the marks that have no partner, in order. */
  static List<Pair> of(Paragraph paragraph) {
    Pairing pairing = new Pairing(paragraph);
    IntStream.range(0, pairing.marks.size()).forEach(pairing::take);
    pairing.open.forEach(left -> left.forEach(at -> pairing.pairs.add(new Pair(at, -1))));
    pairing.pairs.sort(
        Comparator.comparingInt(pair -> pair.open() < 0 ? pair.close() : pair.open()));
    List<Pair> outermost = new ArrayList<>();
    int covered = -1;
    for (Pair pair : pairing.pairs) {
      if (Math.max(pair.open(), pair.close()) > covered) {
        outermost.add(pair);
        covered = Math.max(pair.open(), pair.close());
      }
    }
    return outermost;
  }

  private void take(int index) {
    int at = marks.get(index);
    Deque<Integer> own = open.get(familyOf(at));
    if (!own.isEmpty() && closes(at, paragraph.charAt(own.element()))) {
      if (!mayBeInside(at) || !isClosedLater(index)) {
        pairs.add(new Pair(own.pop(), at));
      }
    } else if (opens(at)) {
      if (familyOf(at) != SINGLE
          || !ELISION
              .matcher(paragraph.text())
              .region(at + 1, paragraph.text().length())
              .lookingAt()
          || (Character.isDigit(paragraph.charAt(at + 1))
              && paragraph.charAt(at + 3) != 's'
              && isClosedLater(index))) {
        own.push(at);
      }
    } else if (familyOf(at) != SINGLE && !Character.isDigit(paragraph.charAt(at - 1))) {
      pairs.add(new Pair(-1, at));
    }
  }

  private boolean opens(int at) {
    char mark = paragraph.charAt(at);
    if (ALWAYS_OPEN.indexOf(mark) >= 0 || ALWAYS_CLOSE.indexOf(mark) >= 0) {
      return ALWAYS_OPEN.indexOf(mark) >= 0;
    }
    // These may stand apart from their words, or touch the word before.
    if ("“«‹".indexOf(mark) < 0) {
      return isBeforeWords(at);
    }
    return !isAfterWords(at) || isBeforeWords(at) || Character.isLetter(paragraph.charAt(at + 1));
  }

  private boolean closes(int at, char opener) {
    char mark = paragraph.charAt(at);
    if (ALWAYS_OPEN.indexOf(mark) >= 0
        || (mark == opener
            && "“‘«‹".indexOf(mark) >= 0
            && (isBeforeWords(at) || !isAfterWords(at)))) {
      return false;
    }
    return ALWAYS_CLOSE.indexOf(mark) >= 0
        || isAfterWords(at)
        || (!isBeforeWords(at) && (familyOf(at) != SINGLE || mark != opener))
        || (mark == '”' && opener == '“');
  }

  /** Inches and a plural's apostrophe look like the end. */
  private boolean mayBeInside(int at) {
    char before = paragraph.charAt(at - 1);
    return familyOf(at) <= SINGLE
        && (Character.isDigit(before)
            || (familyOf(at) == SINGLE && before == 's' && paragraph.charAt(at + 1) == ' '));
  }

  /** Whether the next mark of the family can only close, and has nothing else to. */
  private boolean isClosedLater(int index) {
    int family = familyOf(marks.get(index));
    return open.get(family).size() <= 1
        && marks.subList(index + 1, Math.min(marks.size(), index + 50)).stream()
            .filter(at -> familyOf(at) == family)
            .findFirst()
            .filter(at -> isAfterWords(at) && !isBeforeWords(at) && !mayBeInside(at))
            .isPresent();
  }

  private boolean isBeforeWords(int at) {
    char before = paragraph.charAt(at - 1);
    char after = paragraph.charAt(at + 1);
    boolean isLoneStop =
        ",;:!?)".indexOf(after) >= 0 || (after == '.' && paragraph.charAt(at + 2) != '.');
    return !Spaces.is(after)
        && !isLoneStop
        && (!Character.isLetterOrDigit(before) || Folding.isUnspaced(before));
  }

  private boolean isAfterWords(int at) {
    char before = paragraph.charAt(at - 1);
    char after = paragraph.charAt(at + 1);
    return !Spaces.is(before)
        && "([".indexOf(before) < 0
        && (!Character.isLetterOrDigit(after)
            || Folding.isUnspaced(after)
            || (after >= 0xac00 && after <= 0xd7a3));
  }

  private boolean isApostrophe(int at) {
    char before = paragraph.charAt(at - 1);
    char after = paragraph.charAt(at + 1);
    return familyOf(at) == SINGLE
        && Character.isLetterOrDigit(before)
        && Character.isLetter(after)
        && before < 0x2e80
        && after < 0x2e80;
  }

  private int familyOf(int at) {
    char c = paragraph.charAt(at);
    for (int family = 0; family < FAMILIES.size(); family++) {
      if (FAMILIES.get(family).indexOf(c) >= 0) {
        return family;
      }
    }
    return -1;
  }
}
