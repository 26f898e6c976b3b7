package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lines of a document's pages, which it lays out as chunks. */
final class Print {
  /** So many lines at the top and at the bottom of a page may be a running head. */
  private static final int MARGIN_LINES = 3;

  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
  private static final int MOST_NUMBERS = 12;
  private static final Pattern BROKEN = Pattern.compile("(\\p{L}{1,40})[-\u2010\u00ad]\\z");
  private static final Pattern WORD = Pattern.compile("\\p{L}++(?:-\\p{L}++)?");

  /**
   * A line, and if it lies at the page's top or bottom, what it would share with a running head's
   * other pages.
   */
  private record Entry(Setting setting, Set<String> margins) {
    String text() {
      return setting.text;
    }
  }

  private final List<List<Entry>> pages;
  private final Map<String, Integer> margins = new HashMap<>();
  private @Nullable Set<String> words;

  Print(int pageCount) {
    pages = new ArrayList<>(Collections.nCopies(pageCount, List.of()));
  }

  void add(int number, List<Line> lines) {
    double[] heights = lines.stream().mapToDouble(Line::y).sorted().toArray();
    int inner = Math.min(MARGIN_LINES, heights.length) - 1;
    List<Setting> settings = lines.stream().map(Setting::new).toList();
    LineNumbers.mark(lines, settings);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      boolean isAtEdge =
          line.y() <= heights[inner] || line.y() >= heights[heights.length - 1 - inner];
      entries.add(
          new Entry(
              settings.get(i),
              isAtEdge ? marginsOf(Spaces.remove(line.text()), number) : Set.of()));
    }
    entries.stream()
        .flatMap(entry -> entry.margins().stream())
        .distinct()
        .forEach(margin -> margins.merge(margin, 1, Integer::sum));
    pages.set(number - 1, entries);
  }

  /** In a running head, a number either stays or rises with the page's. Any other is a figure. */
  private static Set<String> marginsOf(String text, int page) {
    Function<MatchResult, String> relative =
        number -> "#" + (Long.parseLong(number.group()) - page) + "#";
    Set<String> forms = new HashSet<>(List.of(text, DIGITS.matcher(text).replaceAll(relative)));
    DIGITS
        .matcher(text)
        .results()
        .limit(MOST_NUMBERS)
        .forEach(
            number ->
                forms.add(
                    text.substring(0, number.start())
                        + relative.apply(number)
                        + text.substring(number.end())));
    return forms;
  }

  /** The numbers of the pages without text. */
  List<Integer> blankPages() {
    return IntStream.range(0, pages.size())
        .filter(i -> pages.get(i).isEmpty())
        .mapToObj(i -> i + 1)
        .toList();
  }

  /** Each chunk has the file as its node, for highlighting. */
  void layOut(Page.Builder page, Object file) {
    for (List<Entry> entries : pages) {
      page.newPage();
      for (int i = 0; i < entries.size(); i++) {
        Entry entry = entries.get(i);
        boolean continues = i + 1 < entries.size() && !isRunningHead(entries.get(i + 1));
        if (isRunningHead(entry)) {
          entry.setting().setAside(new Span(0, entry.text().length()));
          entry.setting().write(page, entry.text().length(), "\n", file);
        } else {
          line(page, entry.setting(), continues ? entries.get(i + 1).text() : "", file);
        }
      }
    }
  }

  private void line(Page.Builder page, Setting setting, String next, Object file) {
    String text = setting.text;
    char last = text.charAt(text.length() - 1);
    var broken = "-\u2010\u00ad".indexOf(last) < 0 ? null : BROKEN.matcher(text);
    if (broken != null
        && broken.find()
        && (next.isEmpty() || Character.isLetterOrDigit(next.charAt(0)))) {
      // A hyphen that belongs to its word is shown, but a quote may still do without it.
      boolean soft = !next.isEmpty() && (last == '\u00ad' || isSoft(broken.group(1), next));
      setting.write(page, text.length() - 1, "", file);
      page.traits(soft ? Set.of() : Set.of(Chunk.Trait.ASIDE))
          .text(String.valueOf(last), soft ? Chunk.Kind.HIDDEN : Chunk.Kind.TEXT, file)
          .traits(Set.of())
          .text("\n", Chunk.Kind.HIDDEN, file);
    } else if (!next.isEmpty() && isWide(last) && isWide(next.charAt(0))) {
      setting.write(page, text.length(), "", file);
      page.text("\n", Chunk.Kind.HIDDEN, file);
    } else {
      setting.write(page, text.length(), "\n", file);
    }
  }

  /**
   * A hyphen between small letters only breaks the word, unless the document has the compound
   * elsewhere.
   */
  private boolean isSoft(String before, String next) {
    if (words == null) {
      words =
          pages.stream()
              .flatMap(List::stream)
              .filter(entry -> entry.text().indexOf('-') > 0)
              .flatMap(entry -> WORD.matcher(entry.text()).results())
              .map(word -> word.group().toLowerCase(Locale.ROOT))
              .collect(Collectors.toSet());
    }
    String after = next.split("\\P{L}", 2)[0];
    return Character.isLetter(next.charAt(0))
        && Character.isUpperCase(next.charAt(0))
            == Character.isUpperCase(before.charAt(before.length() - 1))
        && !words.contains((before + "-" + after).toLowerCase(Locale.ROOT));
  }

  private boolean isRunningHead(Entry entry) {
    return entry.margins().stream()
        .anyMatch(
            margin ->
                margins.getOrDefault(margin, 0) >= Math.max(2, Math.min(4, pages.size() / 2)));
  }

  private static boolean isWide(char c) {
    return Folding.isUnspaced(c) || (c >= 0x3001 && c <= 0x303f) || (c >= 0xff01 && c <= 0xff65);
  }
}
