package dev.pullquote.cli.internal.batch;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.citations.CitedQuote;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.io.Json;
import dev.pullquote.core.io.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a model gave: an answer to a question, or quotations as data.
 *
 * @param quotations null unless they take the text's place
 */
public record Answer(String text, String question, @Nullable List<CitedQuote> quotations) {
  /** From the fields of a request. */
  static Answer in(JsonObject request) {
    if (!request.has("quotations")) {
      return new Answer(
          request.string("answer"), Objects.toString(request.optionalString("question"), ""), null);
    }
    if (request.has("answer") || !(request.get("quotations") instanceof List<?> entries)) {
      throw new BadInputException("\"quotations\" is a list, which takes the place of \"answer\"");
    }
    return new Answer("", "", entries.stream().map(Answer::quotationOf).toList());
  }

  /** From a JSON list of quotations. */
  public static Answer ofQuotations(String json, Limits limits) {
    if (!(Json.read(json, limits) instanceof List<?> entries)) {
      throw new BadInputException("give the quotations as a JSON list");
    }
    return new Answer("", "", entries.stream().map(Answer::quotationOf).toList());
  }

  private static CitedQuote quotationOf(@Nullable Object entry) {
    if (!(entry instanceof Map<?, ?> fields) || !(fields.get("quote") instanceof String quote)) {
      throw new BadInputException(
          "each of the \"quotations\" needs a \"quote\", and may have a \"source\"");
    }
    Object source = fields.get("source");
    Object index = fields.get("sourceIndex");
    if (index != null && !(index instanceof Long)) {
      throw new BadInputException("a \"sourceIndex\" is a whole number, from 0");
    }
    return new CitedQuote(
        quote,
        source == null ? null : source.toString(),
        index instanceof Long place
            ? (Integer) (int) Math.max(-1, Math.min(place, Integer.MAX_VALUE))
            : null);
  }

  public Verification verify(Pullquote pullquote, List<CitedSource> sources) {
    if (quotations == null) {
      return Verification.of(pullquote, text, sources, question);
    }
    return Verification.ofQuotations(pullquote, quotations, sources);
  }
}
