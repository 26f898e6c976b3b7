package dev.pullquote.chunkers.captions;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Spaces;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Lays cues out as running text, with a block for each speaker's turn. For one thread. */
final class Transcript {
  /**
   * What each chunk has as its node: when it is shown, in milliseconds, and who says it, if known.
   */
  record Shown(long start, long end, String speaker) {}

  private static final Pattern VOICE = Pattern.compile("(?U)<v(?:\\.[^\\s>]*+)?\\s++([^<>]*+)>");
  private static final Pattern INNER_TIME = Pattern.compile("<([\\d:.]++)>");

  /** A sound's label. One that stands for words which were not made out is none. */
  private static final Pattern SOUND =
      Pattern.compile(
          "(?U)\\[(?!(?i:[^\\]]{0,40}(?:inaudible|unintelligible|indistinct|crosstalk|__)))[\\p{L}\\s,'-]{1,40}+]|\\([\\p{Lu}\\s]{3,40}+\\)|^\\(\\p{L}++(?: \\p{L}++){0,2}\\)$|[♪♫]++");

  private final Speakers speakers;
  private final Page.Builder page;
  private final List<Integer> starts = new ArrayList<>();
  private final List<Shown> shown = new ArrayList<>();
  private String speaker = "";
  private char last;

  /** Whether the next words start a turn, and whether they go on with the last word. */
  private boolean isNewSpeaker;

  private boolean isInWord;

  private Transcript(Speakers speakers, Page.Builder page) {
    this.speakers = speakers;
    this.page = page;
  }

  static Page layOut(List<Cues.Cue> cues, Page.Builder page) {
    Transcript transcript = new Transcript(new Speakers(cues), page);
    cues.forEach(transcript::add);
    if (page.length() == 0) {
      throw new BadInputException("the captions have no text");
    }
    int[] starts = transcript.starts.stream().mapToInt(start -> start).toArray();
    List<Shown> shown = List.copyOf(transcript.shown);
    return page.locations(span -> locationOf(starts, shown, span)).build();
  }

  static BigDecimal seconds(long millis) {
    return new BigDecimal(BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString());
  }

  private static Map<String, Object> locationOf(int[] starts, List<Shown> shown, Span span) {
    IntFunction<Shown> at =
        offset -> {
          int found = Arrays.binarySearch(starts, offset);
          return shown.get(found >= 0 ? found : Math.max(0, -found - 2));
        };
    Shown first = at.apply(span.start());
    Map<String, Object> location = new LinkedHashMap<>();
    location.put("time", seconds(first.start()));
    location.put("endTime", seconds(Math.max(first.end(), at.apply(span.end() - 1).end())));
    if (!first.speaker().isEmpty()) {
      location.put("speaker", first.speaker());
    }
    return location;
  }

  /** Each time inside a cue ends one piece of it and starts the next. */
  private void add(Cues.Cue cue) {
    String[] pieces = INNER_TIME.split(String.join("\n", cue.lines()), -1);
    List<Long> times = new ArrayList<>(List.of(cue.start()));
    for (MatchResult tag : INNER_TIME.matcher(String.join("\n", cue.lines())).results().toList()) {
      times.add(
          Math.min(cue.end(), Math.max(times.get(times.size() - 1), Cues.millisOf(tag.group(1)))));
    }
    times.add(cue.end());
    boolean startsLine = true;
    for (int i = 0; i < pieces.length; i++) {
      String[] lines = pieces[i].split("(?U)\n|(?=<v[.\\s])", -1);
      for (int k = 0; k < lines.length; k++) {
        startsLine |= k > 0;
        isInWord &= !startsLine;
        add(lines[k], startsLine, times.get(i), times.get(i + 1));
        startsLine &= CueText.wordsOf(lines[k]).isEmpty();
      }
    }
  }

  private void add(String marked, boolean startsLine, long start, long end) {
    String plain = CueText.withoutTags(marked);
    String words = Spaces.collapse(plain);
    var voice = VOICE.matcher(marked);
    Speakers.Turn turn =
        startsLine
            ? speakers.turnIn(words, Character.isLetterOrDigit(last) || last == ',')
            : Speakers.Turn.NONE;
    String named = voice.lookingAt() ? CueText.wordsOf(voice.group(1)) : turn.name();
    if (!named.isEmpty() || turn.length() > 0) {
      isNewSpeaker |= named.isEmpty() || !named.equals(speaker);
      speaker = named;
    }
    Shown when = new Shown(start, end, speaker);
    isInWord &= plain.startsWith(words);
    if (turn.isKept()) {
      append(words.substring(0, turn.length()).strip(), when, true);
      isInWord = false;
    }
    appendWithSounds(words.substring(turn.length()), when);
    if (!plain.isEmpty()) {
      isInWord = !words.isEmpty() && plain.endsWith(words);
    }
  }

  private void appendWithSounds(String words, Shown when) {
    int done = 0;
    for (MatchResult sound : SOUND.matcher(words).results().toList()) {
      append(words.substring(done, sound.start()), when, false);
      append(sound.group(), when, true);
      done = sound.end();
    }
    append(words.substring(done), when, false);
  }

  private void append(String words, Shown when, boolean isAside) {
    if (words.isEmpty()) {
      return;
    }
    Set<Chunk.Trait> traits = EnumSet.noneOf(Chunk.Trait.class);
    boolean needsSpace =
        !isInWord && !(Folding.isUnspaced(last) && Folding.isUnspaced(words.charAt(0)));
    if (page.length() > 0 && isNewSpeaker) {
      page.text("\n", Chunk.Kind.TEXT, null).blockEdge();
      traits.add(Chunk.Trait.NEW_SPEAKER);
    } else if (page.length() > 0 && needsSpace) {
      page.text(" ", Chunk.Kind.TEXT, null);
    }
    if (isAside) {
      traits.add(Chunk.Trait.ASIDE);
    }
    starts.add(page.length());
    shown.add(when);
    page.traits(traits).text(words, Chunk.Kind.TEXT, when).traits(Set.of());
    last = words.charAt(words.length() - 1);
    isNewSpeaker = false;
    isInWord = true;
  }
}
