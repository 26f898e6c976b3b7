package dev.pullquote.citations;

import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.chunkers.markdown.MarkdownChunker;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the quotations in prose or Markdown. */
final class Quotations {
  /**
   * One quotation.
   *
   * @param words as they are read, without markup
   * @param span where they stand in the answer
   * @param isUnpaired whether a mark is missing, so that their extent is a guess
   * @param isOpen whether its paragraph has no closing mark for it
   */
  record Quotation(String words, Span span, boolean isUnpaired, boolean isOpen) {
    Quotation movedBy(int offset) {
      return new Quotation(
          words, new Span(span.start() + offset, span.end() + offset), isUnpaired, isOpen);
    }
  }

  private static final String MARKERS = "(?:\\s*+(?:\\[\\^?[\\w ,-]{1,40}]|【[^】]{1,40}】))";

  /**
   * Who is quoted: on a line of its own, or after the quote's last stop; or only a source's marker.
   */
  private static final Pattern ATTRIBUTION =
      Pattern.compile(
          "(?:(?:^|\\n|(?<=[.!?。\"”»’'\\]]) )\\s*+(?:[—–―~]|--?(?= )|(?i:sources?|quelle|from):)[^\\n]{1,120}"
              + "|(?:^|\\n|(?<=[.!?。\"”»’']) ?)\\([^()\\n]{1,120}\\)\\.?"
              + "| (?:[—–―]|--) ?(?:\\p{Lu}[\\p{L}.'’-]*+,? ?){1,5}\\d{0,4}"
              + ")?"
              + MARKERS
              + "{0,9}\\s*+\\z");

  private static final int LONGEST_ATTRIBUTION = 400;

  private static final Pattern ELEMENT =
      Pattern.compile("(?i)<(/?)(?:q|cite)(?:\\s[^<>]{0,500}+)?>");

  /**
   * A line such as {@code [Source 1]: Guide "words"}, which a parser would take for a link's
   * definition, and hide.
   */
  static final Pattern CITING_LINE =
      Pattern.compile("(?m)^( {0,3}\\[[^\\[\\]\\n^]{1,80}]):(?= ++[^\\s/.#<]*+ ++[\"'])");

  private final List<Quotation> found = new ArrayList<>();

  private Quotations() {}

  static List<Quotation> in(String answer) {
    if (answer.isBlank()) {
      return List.of();
    }
    // A chunker would drop some of these characters, and so move offsets, or take a rule for front
    // matter.
    String same =
        answer
            .replace("\r\n", " \n")
            .replace('\r', '\n')
            .replace('\ufeff', ' ')
            .replaceFirst("^---", "***");
    same =
        CITING_LINE.matcher(ELEMENT.matcher(same).replaceAll(Quotations::asMark)).replaceAll("$1 ");
    List<Paragraph> paragraphs = Paragraph.of(new MarkdownChunker().read(Source.plainText(same)));
    List<List<Pairing.Pair>> pairs = paragraphs.stream().map(Pairing::of).toList();
    Quotations quotations = new Quotations();
    for (int i = 0; i < paragraphs.size(); i++) {
      if (paragraphs.get(i).isQuoted()) {
        quotations.addBlock(
            paragraphs.get(i), pairs.get(i), i > 0 && paragraphs.get(i - 1).isQuoted());
      } else {
        quotations.addMarked(
            paragraphs.get(i),
            i > 0 ? pairs.get(i - 1) : List.of(),
            pairs.get(i),
            i + 1 < pairs.size() ? pairs.get(i + 1) : List.of());
      }
    }
    return quotations.found;
  }

  /**
   * A quotation mark in a tag's place, padded on its outer side with what is neither a word nor a
   * space.
   */
  private static String asMark(MatchResult tag) {
    String padding = "\u2060".repeat(tag.group().length() - 1);
    return tag.group(1).isEmpty() ? padding + "“" : "”" + padding;
  }

  /**
   * Only after quoted words can a whole paragraph be an attribution: dialogue starts with a dash
   * too.
   */
  private void addBlock(Paragraph paragraph, List<Pairing.Pair> pairs, boolean followsQuote) {
    String text = paragraph.text();
    var attribution =
        ATTRIBUTION
            .matcher(text)
            .useTransparentBounds(true)
            .useAnchoringBounds(false)
            .region(
                Math.max(followsQuote ? 0 : 1, text.length() - LONGEST_ATTRIBUTION), text.length());
    int end = attribution.find() ? attribution.start() : text.length();
    Pairing.Pair first = pairs.isEmpty() ? new Pairing.Pair(-1, -1) : pairs.get(0);
    boolean isEnclosed =
        first.open() == 0
            && first.close() > 0
            && text.substring(Math.min(end, first.close()), end)
                .chars()
                .noneMatch(Character::isLetter);
    add(paragraph, isEnclosed ? 0 : -1, isEnclosed ? first.close() : end, false, isEnclosed, false);
  }

  /**
   * A quotation of several paragraphs opens each anew, or only the first. Each is checked by
   * itself.
   */
  private void addMarked(
      Paragraph paragraph,
      List<Pairing.Pair> before,
      List<Pairing.Pair> own,
      List<Pairing.Pair> after) {
    boolean goesOn = !after.isEmpty() && after.get(0).open() <= 0;
    boolean wentOn = !before.isEmpty() && before.get(before.size() - 1).close() < 0;
    for (int i = 0; i < own.size(); i++) {
      Pairing.Pair pair = own.get(i);
      boolean isLast = i + 1 == own.size();
      if (pair.close() < 0) {
        int next = isLast ? paragraph.text().length() : own.get(i + 1).open();
        add(
            paragraph,
            pair.open(),
            next < 0 ? own.get(i + 1).close() : next,
            !(isLast && goesOn),
            false,
            true);
      } else if (pair.open() < 0) {
        add(
            paragraph,
            i == 0 ? -1 : Math.max(own.get(i - 1).open(), own.get(i - 1).close()),
            pair.close(),
            !(i == 0 && wentOn),
            false,
            false);
      } else {
        add(paragraph, pair.open(), pair.close(), false, true, false);
      }
    }
  }

  /**
   * What lies between two indexes. If those are marks, its span takes in all markup between them.
   */
  private void add(
      Paragraph paragraph,
      int open,
      int close,
      boolean isUnpaired,
      boolean isEnclosed,
      boolean isOpen) {
    Span words = Spaces.trim(paragraph.text(), new Span(open + 1, Math.max(open + 1, close)));
    String text = paragraph.text().substring(words.start(), words.end());
    List<Integer> origins = paragraph.origins();
    if (text.codePoints().noneMatch(Character::isLetterOrDigit)) {
      if (isUnpaired) {
        int mark = origins.get(Math.max(0, Math.min(origins.size() - 1, open)));
        found.add(new Quotation(text, new Span(mark, mark), true, isOpen));
      }
      return;
    }
    boolean startsAtOpening = isEnclosed && words.start() == open + 1;
    int start = startsAtOpening ? origins.get(open) + 1 : origins.get(words.start());
    int end =
        isEnclosed && words.end() == close ? origins.get(close) : origins.get(words.end() - 1) + 1;
    found.add(new Quotation(text, new Span(start, end), isUnpaired, isOpen));
  }
}
