package dev.pullquote.chunkers.captions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Live and automatic captions scroll: each cue shows the last one's lines again. */
final class RollUp {
  /** A cue that starts within this many milliseconds of the last one's end may roll it on. */
  private static final int WITHIN = 100;

  private RollUp() {}

  /**
   * Captions roll on from cue to cue, so a line that comes again at one place alone was said twice.
   */
  static List<Cues.Cue> withoutRepeats(List<Cues.Cue> all) {
    List<Cues.Cue> cues = withoutHighlights(all);
    int[] repeats = new int[cues.size() + 1];
    for (int i = 1; i < cues.size(); i++) {
      repeats[i] = repeats(cues.get(i - 1), cues.get(i));
    }
    boolean mostRoll =
        2 * IntStream.of(repeats).filter(count -> count > 0).count() > cues.size() - 1;

    List<Cues.Cue> once = new ArrayList<>();
    for (int i = 0; i < cues.size(); i++) {
      Cues.Cue cue = cues.get(i);
      boolean neighbourRolls = (i > 0 && repeats[i - 1] > 0) || repeats[i + 1] > 0;
      int skipped = mostRoll || neighbourRolls || isFlash(cue) ? repeats[i] : 0;
      once.add(new Cues.Cue(cue.start(), cue.end(), linesOf(cue).skip(skipped).toList()));
    }
    return once;
  }

  /**
   * To highlight each word as it is said, Whisper shows its line again with that word underlined.
   */
  private static List<Cues.Cue> withoutHighlights(List<Cues.Cue> cues) {
    List<Cues.Cue> once = new ArrayList<>();
    int underlined = -1;
    for (int i = 0; i < cues.size(); i++) {
      Cues.Cue cue = cues.get(i);
      String text = String.join(" ", cue.lines());
      int at = text.indexOf("<u>");
      boolean isSame =
          i > 0
              && CueText.wordsOf(text)
                  .equals(CueText.wordsOf(String.join(" ", cues.get(i - 1).lines())));
      // A line that is said twice has its underline start again.
      if (isSame && (at > underlined || (at < 0 && underlined >= 0))) {
        Cues.Cue first = once.remove(once.size() - 1);
        once.add(new Cues.Cue(first.start(), cue.end(), first.lines()));
        underlined = Math.max(underlined, at);
      } else {
        once.add(cue);
        underlined = at;
      }
    }
    return once;
  }

  /** How many lines a cue shows again. A whole cue of one line that is shown as long is none. */
  private static int repeats(Cues.Cue earlier, Cues.Cue cue) {
    if (cue.start() - earlier.end() > WITHIN) {
      return 0;
    }
    List<String> before = linesOf(earlier).map(CueText::wordsOf).toList();
    List<String> now = linesOf(cue).map(CueText::wordsOf).toList();
    for (int count = Math.min(before.size(), now.size()); count > 0; count--) {
      if (before.subList(before.size() - count, before.size()).equals(now.subList(0, count))) {
        return before.size() + now.size() > 2 || isFlash(cue) ? count : 0;
      }
    }
    return 0;
  }

  private static boolean isFlash(Cues.Cue cue) {
    return cue.end() - cue.start() <= WITHIN;
  }

  private static Stream<String> linesOf(Cues.Cue cue) {
    return cue.lines().stream().filter(line -> !CueText.wordsOf(line).isEmpty());
  }
}
