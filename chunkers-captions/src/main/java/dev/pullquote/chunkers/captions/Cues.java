package dev.pullquote.chunkers.captions;

import dev.pullquote.api.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the cues of either format by their timing lines, as players do with files that bend the
 * rules.
 */
final class Cues {
  /** The times are milliseconds, and the lines still have their tags. */
  record Cue(long start, long end, List<String> lines) {}

  private static final String TIME =
      "(?:(\\d{1,6}):)?(\\d{1,2}):(\\d{1,2})(?:[.,:](\\d{1,3})\\d*+)?";

  /** An editor may have retyped the arrow. Between two times with fractions, any signs will do. */
  private static final String ARROW =
      "(?:\\s*+-->\\s*+|(?<=[.,]\\d{3})(?:[^\\p{L}\\d]|&gt;){1,9}+(?=[\\d:]++[.,]\\d{3}))";

  /** Whisper's tools write seconds alone. */
  private static final Pattern SECONDS =
      Pattern.compile(
          "\\s*+(\\d{1,6}[.,]\\d{1,9})s?\\s*+-->\\s*+(\\d{1,6}[.,]\\d{1,9})s?(?![\\d:])");

  private static final Pattern LINE_BREAK = Pattern.compile("(?i)</?br\\s*+/?>");
  private static final Pattern ONE_TIME = Pattern.compile(TIME);
  private static final Pattern TIMING = Pattern.compile("\\s*+" + TIME + ARROW + TIME);

  /**
   * SubStation's line break and hard space, which converters leave in SubRip, but not in a file's
   * path.
   */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "((?:\\b\\p{L}:|\\\\)\\\\\\S*+)|\\\\N|(?<!\\S)(?:\\\\h)++|\\\\[hn](?!\\p{Ll})");

  private static final Pattern NO_CUE =
      Pattern.compile("NOTE(?:\\s|\\z)|(?:STYLE|REGION|WEBVTT)\\s*+\\z");

  private Cues() {}

  /** In the order of their starts. */
  static List<Cue> in(String text) {
    boolean isVtt = text.startsWith("WEBVTT");
    List<String> lines = text.lines().map(Cues::withMinutes).toList();
    List<Cue> cues = new ArrayList<>();
    List<String> open = null;
    boolean afterBlank = true;
    boolean inComment = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      var timing = TIMING.matcher(line);
      inComment =
          isVtt
              && !line.isEmpty()
              && (inComment || (afterBlank && NO_CUE.matcher(line).lookingAt()));
      if (timing.lookingAt()) {
        open = new ArrayList<>();
        inComment = false;
        cues.add(new Cue(millis(timing, 1), Math.max(millis(timing, 1), millis(timing, 5)), open));
      } else if (!inComment
          && line.contains("-->")
          && (open == null || afterBlank || line.matches("[\\d\\s:,.>-]++"))) {
        throw new BadInputException(
            "line "
                + (i + 1)
                + " of the captions is a damaged time; write it as 00:01:05.000 --> 00:01:07.500");
      } else if (open != null
          && !inComment
          && !line.isEmpty()
          && !isNameOfNext(lines, i, isVtt && afterBlank)) {
        // What follows a stray blank line is kept too, so that no word vanishes.
        LINE_BREAK.splitAsStream(isVtt ? line : unescaped(line)).forEach(open::add);
      }
      afterBlank = line.isEmpty();
    }
    if (cues.isEmpty()) {
      throw new BadInputException(
          "the captions have no cue; each needs a line such as 00:01:05.000 --> 00:01:07.500");
    }
    cues.sort(Comparator.comparingLong(Cue::start));
    return cues;
  }

  private static String withMinutes(String line) {
    var seconds = SECONDS.matcher(line);
    return seconds.lookingAt()
        ? clockOf(seconds.group(1)) + " --> " + clockOf(seconds.group(2))
        : line;
  }

  private static String clockOf(String seconds) {
    String[] parts = seconds.split("[.,]", 2);
    int whole = Integer.parseInt(parts[0]);
    return whole / 3600 + ":" + whole / 60 % 60 + ":" + whole % 60 + "." + parts[1];
  }

  private static String unescaped(String line) {
    return ESCAPE.matcher(line).replaceAll(found -> found.group(1) == null ? " " : "$1");
  }

  /** WebVTT may call a cue anything, and SubRip numbers it. */
  private static boolean isNameOfNext(List<String> lines, int index, boolean isAnyName) {
    int next = index + 1;
    if (next + 1 < lines.size()
        && lines.get(next).isEmpty()
        && index > 0
        && lines.get(index - 1).isEmpty()) {
      next++;
      isAnyName = false;
    }
    return next < lines.size()
        && (lines.get(next).contains("-->") || TIMING.matcher(lines.get(next)).lookingAt())
        && (isAnyName || lines.get(index).strip().matches("\ufeff?\\d++"));
  }

  /** A time inside a cue, as its tag has it; -1 if it is none. */
  static long millisOf(String time) {
    var found = ONE_TIME.matcher(time);
    return found.matches() ? millis(found, 1) : -1;
  }

  private static long millis(MatchResult timing, int group) {
    long seconds = 0;
    for (int i = group; i < group + 3; i++) {
      seconds = seconds * 60 + Long.parseLong(Objects.toString(timing.group(i), "0"));
    }
    return seconds * 1000
        + Long.parseLong((Objects.toString(timing.group(group + 3), "") + "000").substring(0, 3));
  }
}
