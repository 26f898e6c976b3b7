package dev.pullquote.citations;

import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the markers beside a quotation, such as {@code [2]}, as the sources that they name. */
final class Markers {
  private static final String MARKER = "(?:\\[\\^?([^\\[\\]\\n]{1,80})]|【([^【】\\n]{1,80})】)";
  private static final Pattern ANY = Pattern.compile(MARKER);

  /** Markers right after the quotation, or later in its sentence or its attribution. */
  private static final Pattern AFTER =
      Pattern.compile(
          "(?:[^\\p{L}\\d\\[【]{0,12}+|[^\\[【]{0,3}[^.!?。\\n\\[【]{0,60}+)((?:"
              + MARKER
              + "[ ,]{0,2})++)");

  private static final Pattern BEFORE =
      Pattern.compile(
          "(?<![\"”»’'.!?] ?)((?:" + MARKER + "[ ,]{0,2})++)[^.!?。\\n\\[\\]【]{0,80}+[\\s>]*+\\z");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:(?:source|doc(?:ument)?|ref) ?)?(\\d{1,2})");
  private static final int REACH = 200;

  /** The sources, and whether a number is past the last of them. */
  record Named(List<CitedSource> sources, boolean namesNone) {}

  private final List<CitedSource> sources;
  private final Map<String, CitedSource> byId = new HashMap<>();

  Markers(List<CitedSource> sources) {
    this.sources = sources;
    sources.forEach(source -> byId.putIfAbsent(source.id(), source));
  }

  /** For a quotation, with the end of the one before it and the start of the next. */
  Named beside(String answer, int from, Span quotation, int to) {
    var after =
        AFTER
            .matcher(answer)
            .region(
                quotation.end(), Math.max(quotation.end(), Math.min(to, quotation.end() + REACH)));
    var before =
        BEFORE
            .matcher(answer)
            .region(
                Math.min(quotation.start(), Math.max(from, quotation.start() - REACH)),
                quotation.start());
    return named(after.lookingAt() ? after.group(1) : before.find() ? before.group(1) : "");
  }

  private Named named(String markers) {
    List<CitedSource> named = new ArrayList<>();
    boolean namesNone = false;
    for (MatchResult marker : ANY.matcher(markers).results().toList()) {
      String whole = Objects.toString(marker.group(1), marker.group(2));
      for (String name :
          byId.containsKey(whole) ? List.of(whole) : List.of(whole.split(" *+[,;] *+", -1))) {
        var number = NUMBER.matcher(name);
        int place = number.matches() ? Integer.parseInt(number.group(1)) : 0;
        if (byId.containsKey(name) || (place >= 1 && place <= sources.size())) {
          named.add(byId.containsKey(name) ? byId.get(name) : sources.get(place - 1));
        } else {
          namesNone |= place > 0;
        }
      }
    }
    return new Named(named, namesNone && named.isEmpty());
  }
}
