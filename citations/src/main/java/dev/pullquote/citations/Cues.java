package dev.pullquote.citations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.text.Folding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words by which one language shows what quotation marks are for. Each language has a file in
 * {@code cues}, whose lines are a kind's name, a colon and some phrases. A star ends a stem.
 */
final class Cues {
  enum Kind {
    /** Its commonest words, by which an answer's language is told. */
    COMMON,
    /** Someone is said to have used some words. */
    SAYING,
    /** Those who might. */
    SPEAKERS,
    /** The user, and what they have written. */
    ASKERS,
    /** Texts that might, but that an answer also names for what they are about. */
    SOURCES,
    /** Right before a term, a title or the user's question. */
    NAMING,
    /** Right after one. */
    DEFINING,
    /** Right before a term or an example, but also before a speaker's words. */
    LISTING,
    /** Before what one might say. */
    SUPPOSING,
    /** Opens a sentence that tells the reader what to say. */
    ADVISING,
    /** Before words that are said not to be the source's. */
    DENYING,
    /** Between two clauses, so that a denial in the first does not reach the second. */
    JOINING,
    /** Someone holds a view, which may or may not be given in their words. */
    JUDGING,
    DETERMINERS
  }

  private static final List<Cues> LANGUAGES =
      Stream.of("en", "de", "fr", "es", "zh", "ja").map(Cues::new).toList();

  /** An answer's language is told from so many of its characters. */
  private static final int SAMPLE = 2000;

  private final Map<Kind, List<String>> phrases = new EnumMap<>(Kind.class);
  private final Map<Kind, Pattern> patterns = new ConcurrentHashMap<>();

  private Cues(String language) {
    try (InputStream in =
        requireNonNull(Cues.class.getResourceAsStream("cues/" + language + ".txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] parts = line.split(": ", 2);
        phrases
            .computeIfAbsent(
                Kind.valueOf(parts[0].toUpperCase(Locale.ROOT)), unused -> new ArrayList<>())
            .addAll(List.of(parts[1].split(", ", -1)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of the language that has the most cues in an answer's own words, if any has one. */
  static Optional<Cues> of(String prose) {
    String sample = prose.substring(0, Math.min(prose.length(), SAMPLE));
    Cues best = null;
    long most = 0;
    for (Cues language : LANGUAGES) {
      long count =
          Stream.of(Kind.COMMON, Kind.SAYING, Kind.SUPPOSING, Kind.DETERMINERS)
              .mapToLong(kind -> language.in(kind, sample).size())
              .sum();
      if (count > most) {
        best = language;
        most = count;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Each place in a text that has a cue of a kind. A language may have none of some kinds. */
  List<MatchResult> in(Kind kind, String text) {
    if (!phrases.containsKey(kind)) {
      return List.of();
    }
    return patterns
        .computeIfAbsent(kind, this::patternOf)
        .matcher(text.toLowerCase(Locale.ROOT).replace('’', '\''))
        .results()
        .toList();
  }

  /** The longest phrase first, so that it wins over its own start. */
  private Pattern patternOf(Kind kind) {
    List<String> all = requireNonNull(phrases.get(kind));
    String any =
        all.stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(phrase -> Pattern.quote(phrase).replace("*\\E", "\\E\\p{L}*+"))
            .collect(Collectors.joining("|"));
    boolean hasSpaces = !Folding.isUnspaced(all.get(0).charAt(0));
    return Pattern.compile(hasSpaces ? "(?<![\\p{L}-])(?:" + any + ")(?!\\p{L})" : any);
  }
}
