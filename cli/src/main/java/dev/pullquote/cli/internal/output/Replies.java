package dev.pullquote.cli.internal.output;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Difference;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Link;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.Share;
import dev.pullquote.text.Spaces;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON objects of {@code batch} and {@code --json}. Their offsets count code points. */
public final class Replies {
  public static final List<String> PARTS = List.of("link", "selectors", "shares");

  /** An ambiguous result lists this many candidates, and says how many there are. */
  private static final int MAX_CANDIDATES = 1000;

  private final Pullquote pullquote;
  private final Page page;

  public Replies(Pullquote pullquote, Page page) {
    this.pullquote = pullquote;
    this.page = page;
  }

  /** The Nth candidate, if one is asked for and there is any. */
  public static Resolution nth(Resolution found, @Nullable Long nth) {
    if (nth == null) {
      return found;
    }
    int count = found.candidates().size();
    if (nth < 1 || (count > 0 && nth > count)) {
      throw new BadInputException(
          "there is no match number "
              + nth
              + "; give a number from 1"
              + (count == 0 ? "" : " to " + count));
    }
    return count == 0 ? found : found.pick(nth.intValue() - 1);
  }

  public static String nameOf(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** The share URLs, without those that are only the link itself, such as the one to copy. */
  public static Map<String, String> channels(Share share) {
    Map<String, String> urls = new LinkedHashMap<>(share.urls());
    urls.values().removeIf(share.link().url()::equals);
    return urls;
  }

  public Map<String, Object> described(Resolution found, Collection<String> parts) {
    return found
        .span()
        .map(span -> withVerdict(described(span, found.status(), parts), found))
        .orElseGet(() -> resolved(found, false));
  }

  public Map<String, Object> described(
      Span selection, Resolution.Status status, Collection<String> parts) {
    Map<String, Object> reply = new LinkedHashMap<>();
    // Text that seems hidden may be in a tab that a script has opened.
    Span whole = Spaces.trim(page.text(), selection);
    Span span =
        pullquote
            .select(page, selection.start(), selection.end())
            .orElse(whole.isEmpty() ? null : whole);
    reply.put("status", nameOf(span == null ? Resolution.Status.GONE : status));
    if (span == null) {
      return reply;
    }
    putSpan(reply, span);
    Optional<Share> share =
        parts.contains("shares") ? pullquote.share(page, span) : Optional.empty();
    if (parts.contains("link")) {
      putLink(reply, share.map(Share::link).orElseGet(() -> pullquote.link(page, span)));
    }
    if (parts.contains("selectors")) {
      reply.put("selectors", pullquote.describe(page, span));
    }
    share.ifPresent(made -> reply.put("shares", channels(made)));
    return reply;
  }

  public Map<String, Object> resolved(Resolution found, boolean withLink) {
    Map<String, Object> reply = new LinkedHashMap<>();
    reply.put("status", nameOf(found.status()));
    if (found.span().isPresent()) {
      putSpan(reply, found.span().get());
      reply.put(
          "confidence",
          BigDecimal.valueOf((long) (found.confidence() * 1000), 3).stripTrailingZeros());
      if (found.isEndsOnly()) {
        reply.put("endsOnly", true);
      }
      reply.put("decidedBy", typeOf(found.decidedBy().orElseThrow()));
      if (withLink) {
        putLink(reply, found.link().orElseThrow());
      }
    } else if (found.status() == Resolution.Status.AMBIGUOUS) {
      List<Span> candidates = found.candidates();
      reply.put("count", candidates.size());
      reply.put(
          "candidates",
          candidates.stream()
              .limit(MAX_CANDIDATES)
              .map(span -> putOffsets(new LinkedHashMap<>(), span))
              .toList());
    }
    if (!found.skipped().isEmpty()) {
      reply.put("skipped", found.skipped().stream().map(Replies::typeOf).toList());
    }
    found.warning().ifPresent(warning -> reply.put("warning", warning));
    return withVerdict(reply, found);
  }

  /**
   * For the directives of one link: the first that is found, and with several, each of them too.
   */
  public Map<String, Object> resolved(List<Resolution> each, boolean withLink) {
    if (each.size() == 1) {
      return resolved(each.get(0), withLink);
    }
    List<Map<String, Object>> replies =
        each.stream().map(found -> resolved(found, withLink)).toList();
    Map<String, Object> reply =
        new LinkedHashMap<>(
            replies.stream()
                .filter(one -> one.containsKey("start"))
                .findFirst()
                .orElse(replies.get(0)));
    reply.put("passages", replies);
    return reply;
  }

  static String typeOf(Locator locator) {
    return locator.type().isEmpty() ? "untyped" : locator.type();
  }

  private Map<String, Object> withVerdict(Map<String, Object> reply, Resolution found) {
    found
        .fidelity()
        .ifPresent(
            fidelity -> {
              reply.put("fidelity", nameOf(fidelity));
              reply.put("differences", found.differences().stream().map(this::difference).toList());
            });
    return reply;
  }

  private Map<String, Object> difference(Difference difference) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", nameOf(difference.kind()));
    fields.put("quote", difference.quote());
    fields.put("source", difference.source());
    return putOffsets(fields, difference.span());
  }

  private void putSpan(Map<String, Object> reply, Span span) {
    String read = page.readingText(span);
    putOffsets(reply, span).put("text", Spaces.collapse(read.isEmpty() ? page.text(span) : read));
    page.pageNumberAt(span.start()).ifPresent(number -> reply.put("pageNumber", number));
  }

  private Map<String, Object> putOffsets(Map<String, Object> reply, Span span) {
    reply.put("start", page.toCodePoints(span.start()));
    reply.put("end", page.toCodePoints(span.end()));
    return reply;
  }

  private static void putLink(Map<String, Object> reply, Link link) {
    reply.put("link", link.url());
    reply.put("precision", nameOf(link.precision()));
    reply.put("engines", link.engines());
  }
}
