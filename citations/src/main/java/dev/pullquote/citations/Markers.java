package dev.pullquote.citations;

import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the markers beside a quotation, such as {@code [2]} or {@code (Source 2)}, as the sources
 * that they name.
 */
final class Markers {
  private static final String LABEL = "(?i:sources?|passages?|doc(?:ument)?s?|refs?|quelle)";
  private static final String MARKER =
      "(?:\\[\\[([^\\[\\]\\n]{1,80})]](?:\\([^()\\s]{0,300}+\\))?"
          + "|\\[\\^?([^\\[\\]\\n]{1,80})]"
          + "|【([^【】†\\n]{1,80})(?:†[^【】\\n]{0,80})?】"
          + "|\\(("
          + LABEL
          + ":? ?\\d[^()\\n]{0,60})\\))";
  private static final Pattern ANY = Pattern.compile(MARKER);

  /** Markers right after the quotation, or later in its sentence or its attribution. */
  private static final Pattern AFTER =
      Pattern.compile(
          "(?:</\\w++>)?(?<gap>[^\\p{L}\\d\\[【]{0,12}?|[^\\[【]{0,3}?[^.!?。\\n\\[【]{0,60}?)(?<markers>(?:"
              + MARKER
              + "[ ,]{0,2})++)");

  private static final Pattern BEFORE =
      Pattern.compile(
          "(?<![\"”»’'.!?] ?)(?<markers>(?:"
              + MARKER
              + "[ ,]{0,2})++)(?<gap>[^.!?。\\n\\[\\]【]{0,80}+[\\s>]*+)\\z");
  private static final Pattern NUMBER = Pattern.compile("(?:" + LABEL + ":? ?)?(\\d{1,2})");
  private static final int REACH = 400;

  /**
   * What the markers of one quotation say.
   *
   * @param namesNone whether they name only what is no source
   * @param isAdjacent whether they name anything, with no word between them and the quotation
   */
  record Named(List<CitedSource> sources, boolean namesNone, boolean isAdjacent) {
    static final Named NOTHING = new Named(List.of(), false, false);
  }

  private final List<CitedSource> sources;
  private final Map<String, CitedSource> byId = new HashMap<>();

  Markers(List<CitedSource> sources) {
    this.sources = sources;
    sources.forEach(source -> byId.putIfAbsent(source.id(), source));
  }

  /** For each of an answer's quotations. */
  List<Named> beside(String answer, List<Span> quotations) {
    List<Named> all = new ArrayList<>();
    for (int i = 0; i < quotations.size(); i++) {
      Span quotation = quotations.get(i);
      int from = Math.max(i > 0 ? quotations.get(i - 1).end() : 0, quotation.start() - REACH / 2);
      int to =
          Math.min(
              i + 1 < quotations.size() ? quotations.get(i + 1).start() : answer.length(),
              quotation.end() + REACH);
      var after = AFTER.matcher(answer).region(quotation.end(), Math.max(quotation.end(), to));
      var before =
          BEFORE.matcher(answer).region(Math.min(quotation.start(), from), quotation.start());
      if (after.lookingAt()) {
        all.add(named(after.group("markers"), after.group("gap")));
      } else if (before.find()) {
        all.add(named(before.group("markers"), before.group("gap")));
      } else {
        all.add(Named.NOTHING);
      }
    }
    return all;
  }

  /** For a quotation that came as data, with the name of its source or null. */
  Named namedBy(@Nullable String name) {
    if (name == null) {
      return Named.NOTHING;
    }
    List<CitedSource> named = sourceOf(name.replaceAll("^\\[(.*)]$", "$1")).stream().toList();
    return new Named(named, named.isEmpty(), true);
  }

  private Named named(String markers, String gap) {
    List<CitedSource> named = new ArrayList<>();
    boolean hasStrayNumber = false;
    for (MatchResult marker : ANY.matcher(markers).results().toList()) {
      String whole =
          IntStream.rangeClosed(1, 4)
              .mapToObj(marker::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      List<String> names =
          byId.containsKey(whole)
              ? List.of(whole)
              : List.of(whole.split(" *+(?:[,;&]|\\band\\b) *+", -1));
      for (String name : names) {
        Optional<CitedSource> source = sourceOf(name);
        source.ifPresent(named::add);
        hasStrayNumber |= source.isEmpty() && placeOf(name) > 0 && !isHeadingInSource(name);
      }
    }
    boolean namesAny = hasStrayNumber || !named.isEmpty();
    return new Named(
        named,
        hasStrayNumber && named.isEmpty(),
        namesAny && gap.codePoints().noneMatch(Character::isLetter));
  }

  private Optional<CitedSource> sourceOf(String name) {
    int place = placeOf(name);
    CitedSource named = byId.getOrDefault(name, byId.get(Integer.toString(place)));
    if (named != null) {
      return Optional.of(named);
    }
    if (place >= 1 && place <= sources.size()) {
      return Optional.of(sources.get(place - 1));
    }
    return Optional.empty();
  }

  /** From 1; 0 if it is no number. */
  private static int placeOf(String name) {
    var number = NUMBER.matcher(name);
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** One source may hold several passages, each under a heading such as "Passage 2". */
  private boolean isHeadingInSource(String name) {
    String heading = name.toLowerCase(Locale.ROOT);
    return Character.isLetter(name.charAt(0))
        && sources.stream()
            .anyMatch(source -> source.text.toLowerCase(Locale.ROOT).contains(heading));
  }
}
