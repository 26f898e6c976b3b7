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

/**
 * Reads the markers beside a quotation, such as {@code [2]} or {@code (Source 2)}, as the sources
 * that they name.
 */
final class Markers {
  private static final String LABEL = "(?i:sources?|passages?|doc(?:ument)?s?|refs?|cite|quelle)";
  private static final String MARKER =
      "(?:\\[\\[([^\\[\\]\\n]{1,80})]](?:\\([^()\\s]{0,300}+\\))?"
          + "|\\[\\^?([^\\[\\]\\n]{1,80})]"
          + "|【([^【】\\n]{1,160})】"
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

  private final SourceNames names;

  Markers(List<CitedSource> sources) {
    this.sources = sources;
    names = new SourceNames(sources);
    sources.forEach(source -> byId.putIfAbsent(source.id(), source));
  }

  /** For one of an answer's quotations. */
  Named beside(String answer, List<Span> quotations, int index) {
    Span quotation = quotations.get(index);
    int from =
        Math.min(
            quotation.start(),
            Math.max(
                index > 0 ? quotations.get(index - 1).end() : 0, quotation.start() - REACH / 2));
    int to =
        Math.max(
            quotation.end(),
            Math.min(
                index + 1 < quotations.size() ? quotations.get(index + 1).start() : answer.length(),
                quotation.end() + REACH));
    Named named = names.byLinkIn(answer.substring(quotation.end(), to));
    var after = AFTER.matcher(answer).region(quotation.end(), to);
    var before = BEFORE.matcher(answer).region(from, quotation.start());
    if (named.sources().isEmpty() && after.lookingAt()) {
      named = named(after.group("markers"), after.group("gap"));
    } else if (named.sources().isEmpty() && before.find()) {
      named = named(before.group("markers"), before.group("gap"));
    }
    if (named.sources().isEmpty() && !named.namesNone()) {
      return names.byNameIn(
          answer.substring(from, quotation.start()), answer.substring(quotation.end(), to));
    }
    return named;
  }

  /** For a quotation that came as data. */
  Named namedBy(CitedQuote quotation) {
    Integer index = quotation.sourceIndex();
    String name = quotation.source();
    List<CitedSource> named;
    if (index != null) {
      named = index >= 0 && index < sources.size() ? List.of(sources.get(index)) : List.of();
    } else if (name != null) {
      named = sourceOf(name.replaceAll("^\\[(.*)]$", "$1")).stream().toList();
    } else {
      return Named.NOTHING;
    }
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
      String[] halves = whole.split("†", 2);
      if (halves.length > 1) {
        // The numbers of a file search count its results, so the file's name says more.
        List<CitedSource> files = names.called(halves[1]);
        named.addAll(files);
        whole = files.isEmpty() ? halves[0] : "";
      }
      List<String> parts =
          byId.containsKey(whole)
              ? List.of(whole)
              : List.of(whole.split(" *+(?:[,;&]|\\band\\b) *+", -1));
      for (String name : parts) {
        Optional<CitedSource> source = name.isEmpty() ? Optional.empty() : sourceOf(name);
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
