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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays cues out as running text, with a block for each speaker's turn. For one thread. */
final class Transcript {
  /**
   * What each chunk has as its node: when it is shown, in milliseconds, and who says it, if known.
   */
  record Shown(long start, long end, String speaker) {}

  /** A cue that starts within this many milliseconds of the last one's end may roll it on. */
  private static final int ROLLS_WITHIN = 100;

  private static final Pattern VOICE = Pattern.compile("(?U)<v(?:\\.[^\\s>]*+)?\\s++([^<>]*+)>");
  private static final Pattern TAG =
      Pattern.compile(
          "(?iU)<rt>[^<]*+|</?(?:[biucvs]|font|ruby|rt|lang|span|em|strong)(?:[.\\s][^<>]*+)?>|<[\\d:.]++>|\\{\\\\[^{}]*+}");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,6}));");
  private static final Map<String, String> NAMED =
      Map.of(
          "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00a0", "lrm",
          "\u200e", "rlm", "\u200f");

  /** Broadcasts mark a new speaker with chevrons or a dash, and name one in capitals. */
  private static final Pattern TURN =
      Pattern.compile(
          "(?:>>++|[-–](?=\\s|\\p{Lu}))?+\\s*+(?:(\\p{Lu}[\\p{Lu}\\d .'-]{1,30}):\\s)?+");

  private final Page.Builder page;
  private final List<Integer> starts = new ArrayList<>();
  private final List<Shown> shown = new ArrayList<>();
  private String speaker = "";
  private char last;

  private Transcript(Page.Builder page) {
    this.page = page;
  }

  static Page layOut(List<Cues.Cue> cues, Page.Builder page) {
    Transcript transcript = new Transcript(page);
    List<String> before = List.of();
    long end = Long.MIN_VALUE / 2;
    for (Cues.Cue cue : cues) {
      List<String> lines = cue.lines().stream().filter(line -> !wordsOf(line).isEmpty()).toList();
      List<String> words = lines.stream().map(Transcript::wordsOf).toList();
      int repeated =
          cue.start() - end <= ROLLS_WITHIN ? repeated(before, words, cue.end() - cue.start()) : 0;
      lines.subList(repeated, lines.size()).forEach(line -> transcript.add(cue, line));
      before = words;
      end = cue.end();
    }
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

  /**
   * How many lines a cue shows again. One line that is only said twice, and shown as long, is not.
   */
  private static int repeated(List<String> before, List<String> now, long millis) {
    for (int count = Math.min(before.size(), now.size()); count > 0; count--) {
      if (before.subList(before.size() - count, before.size()).equals(now.subList(0, count))) {
        return before.size() + now.size() > 2 || millis <= ROLLS_WITHIN ? count : 0;
      }
    }
    return 0;
  }

  private void add(Cues.Cue cue, String line) {
    for (String part : line.split("(?U)(?=<v[.\\s])", -1)) {
      String words = wordsOf(part);
      var voice = VOICE.matcher(part);
      var turn = TURN.matcher(words);
      boolean isMarked = turn.lookingAt() && turn.end() > 0;
      String named = voice.lookingAt() ? decoded(voice.group(1)).strip() : turn.group(1);
      boolean isNew = named != null ? !named.equals(speaker) : isMarked;
      speaker = named != null ? named : isMarked ? "" : speaker;
      append(words.substring(turn.end()), new Shown(cue.start(), cue.end(), speaker), isNew);
    }
  }

  private void append(String words, Shown when, boolean isNewSpeaker) {
    if (words.isEmpty()) {
      return;
    } else if (page.length() > 0 && isNewSpeaker) {
      page.text("\n", Chunk.Kind.TEXT, null).blockEdge().traits(Set.of(Chunk.Trait.NEW_SPEAKER));
    } else if (page.length() > 0
        && !(Folding.isUnspaced(last) && Folding.isUnspaced(words.charAt(0)))) {
      page.text(" ", Chunk.Kind.TEXT, null);
    }
    starts.add(page.length());
    shown.add(when);
    page.text(words, Chunk.Kind.TEXT, when).traits(Set.of());
    last = words.charAt(words.length() - 1);
  }

  private static String wordsOf(String line) {
    return Spaces.collapse(decoded(TAG.matcher(line).replaceAll("").replaceAll("\\\\[Nnh]", " ")));
  }

  private static String decoded(String text) {
    return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(characterOf(entity)));
  }

  private static String characterOf(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED.getOrDefault(entity.group(3), entity.group());
    }
    return Character.toString(
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16));
  }
}
