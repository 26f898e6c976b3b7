package dev.pullquote.citations;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Replies;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON form of checked quotations. Offsets count code points. */
final class CitationReplies {
  private CitationReplies() {}

  /** The answer is null for quotations that came as data. */
  static Map<String, Object> of(
      Pullquote pullquote, @Nullable String answer, List<CheckedQuote> quotes) {
    Page text = Page.builder().text(Objects.toString(answer, ""), Chunk.Kind.TEXT, null).build();
    List<Object> citations = new ArrayList<>();
    for (CheckedQuote quote : quotes) {
      Map<String, Object> citation = new LinkedHashMap<>();
      citation.put("quote", quote.quote());
      if (answer != null) {
        citation.put("answerStart", text.toCodePoints(quote.span().start()));
        citation.put("answerEnd", text.toCodePoints(quote.span().end()));
      }
      citation.putAll(sourceOf(pullquote, quote));
      citation.putAll(verdictOf(quote));
      citations.add(citation);
    }
    Map<String, Object> reply = new LinkedHashMap<>(Map.of("citations", citations));
    if (quotes.isEmpty()) {
      reply.put("warning", "there is no quotation, so nothing was checked");
    }
    return reply;
  }

  private static Map<String, Object> sourceOf(Pullquote pullquote, CheckedQuote quote) {
    Replies replies = new Replies(pullquote, quote.resolution().page());
    Document.Part part = quote.part();
    if (part == null) {
      return replies.resolved(quote.resolution(), false);
    }
    CitedSource source = part.source();
    boolean isExcerpt = source.page == null;
    Map<String, Object> fields =
        replies.countingFrom(part.span().start()).resolved(quote.resolution(), !isExcerpt);
    fields.put("page", source.id());
    Optional<String> link = fields.containsKey("link") ? Optional.empty() : quote.link();
    link.ifPresent(url -> fields.put("link", url));
    if (isExcerpt) {
      source.url().ifPresent(url -> fields.put("url", url));
      Optional.ofNullable(source.pageNumber).ifPresent(number -> fields.put("pageNumber", number));
    }
    if (isExcerpt && link.isPresent()) {
      // Nothing is known of the page around an excerpt, so no engine is promised.
      fields.put("engines", List.of());
      fields.put("precision", "passage");
    }
    return fields;
  }

  private static Map<String, Object> verdictOf(CheckedQuote quote) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("misattributed", quote.isMisattributed());
    fields.put("severity", quote.severity().name().toLowerCase(Locale.ROOT));
    fields.put("faulty", quote.isFaulty());
    if (quote.isUnpaired()) {
      fields.put("unpaired", true);
      fields.put(
          "warning", "a quotation mark has no partner, so the quotation's extent is a guess");
    }
    return fields;
  }
}
