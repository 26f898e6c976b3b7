package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the numbers in a page's margin that count its lines. */
final class LineNumbers {
  private static final int FEWEST = 3;

  /** A number stands at least so many font sizes from its line. */
  private static final double APART = 0.7;

  /** A column of years counts up too. */
  private static final Pattern FIRST =
      Pattern.compile("^(?!1[5-9]\\d\\d|20\\d\\d)(\\d{1,4})(?: ++|$)");

  private static final Pattern LAST =
      Pattern.compile("(?<! ) ++(?!1[5-9]\\d\\d|20\\d\\d)(\\d{1,4})$");

  private record Numbered(int line, int value, Span span) {}

  private LineNumbers() {}

  /** Sets aside each run of numbers in either margin that rises by one with each line. */
  static void mark(List<Line> lines, List<Setting> settings) {
    for (Pattern margin : List.of(FIRST, LAST)) {
      List<Numbered> run = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        var number = margin.matcher(lines.get(i).text());
        if (number.find() && standsApart(lines.get(i), number)) {
          Numbered next =
              new Numbered(
                  i, Integer.parseInt(number.group(1)), new Span(number.start(1), number.end(1)));
          if (!run.isEmpty() && !follows(run.get(run.size() - 1), next)) {
            end(run, settings);
          }
          run.add(next);
        }
      }
      end(run, settings);
    }
  }

  /** Some documents number only every fifth line. */
  private static boolean follows(Numbered last, Numbered next) {
    int step = next.value() - last.value();
    return step == 1
        || ((step == 5 || step == 10)
            && next.value() % 5 == 0
            && Math.abs(next.line() - last.line() - step) <= 2);
  }

  private static boolean standsApart(Line line, MatchResult number) {
    int spaces = number.end() - number.start() - (number.end(1) - number.start(1));
    return spaces == 0
        || Math.abs(
                Setting.gapBefore(
                    line, number.start() == 0 ? number.end() : number.start(1), spaces + 1))
            > APART;
  }

  private static void end(List<Numbered> run, List<Setting> settings) {
    if (run.size() >= FEWEST) {
      run.forEach(number -> settings.get(number.line()).setAside(number.span()));
    }
    run.clear();
  }
}
