package dev.pullquote.citations;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Span;
import dev.pullquote.core.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An answer that is JSON, perhaps in a code fence. Each of its string values is an answer of its
 * own.
 */
final class JsonAnswer {
  private static final Pattern OPENING =
      Pattern.compile("\\s*+(?:```(?i:json)?\\s*+)?(?=\\{\\s*+[\"}]|\\[\\s*+[\\[{\"])");
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"(\\s*+:)?");

  private static final Pattern CLOSING = Pattern.compile("\\\\\"|\\\\u20[12]\\w|[”“’'»«›‹」』]");

  /**
   * One string.
   *
   * @param origins where each of its characters starts in the answer, and then where it ends
   */
  record Value(String text, List<Integer> origins) {
    Span inAnswer(Span span) {
      return new Span(origins.get(span.start()), origins.get(span.end()));
    }
  }

  private JsonAnswer() {}

  /** Whether an answer that starts so is JSON, or may yet turn out to be. */
  static boolean mayBe(CharSequence start) {
    var opening = OPENING.matcher(start);
    return opening.lookingAt() || opening.hitEnd();
  }

  /** Empty unless the answer is JSON. */
  static Optional<List<Value>> valuesIn(String answer, Limits limits) {
    var opening = OPENING.matcher(answer);
    if (!opening.lookingAt()) {
      return Optional.empty();
    }
    try {
      Json.read(answer.substring(opening.end()).strip().replaceFirst("```\\z", ""), limits);
    } catch (BadInputException prose) {
      return Optional.empty();
    }
    return Optional.of(
        STRING
            .matcher(answer)
            .results()
            .filter(string -> string.group(2) == null)
            .map(string -> valueOf(string, limits))
            .toList());
  }

  private static Value valueOf(MatchResult string, Limits limits) {
    String raw = string.group(1);
    List<Integer> origins = new ArrayList<>();
    int at = 0;
    while (at < raw.length()) {
      origins.add(string.start(1) + at);
      if (raw.charAt(at) == '\\') {
        at += raw.charAt(at + 1) == 'u' ? 5 : 1;
      }
      at++;
    }
    origins.add(string.end(1));
    return new Value(String.valueOf(Json.read('"' + raw + '"', limits)), origins);
  }

  /** The answer with a note after each fault, and still valid. */
  static String marked(String answer, List<CheckedQuote> faults) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (CheckedQuote fault : faults) {
      int end = fault.span().end();
      var mark = CLOSING.matcher(answer).region(end, answer.length());
      int after = mark.lookingAt() ? mark.end() : end;
      out.append(answer, copied, Math.max(copied, after))
          .append(" [")
          .append(fault.problem())
          .append(']');
      copied = Math.max(copied, after);
    }
    return out.append(answer, copied, answer.length()).toString();
  }

  /** Words as they stand inside a string. */
  static String escaped(String words) {
    String json = Json.write(words);
    return json.substring(1, json.length() - 1);
  }
}
