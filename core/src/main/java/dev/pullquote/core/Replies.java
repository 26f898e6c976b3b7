package dev.pullquote.core;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.text.Spaces;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The one JSON form of a result, as the command and {@code batch} print it: maps for {@link
 * dev.pullquote.core.io.Json} to write, which the caller may add to. Offsets count code points.
 * Immutable.
 */
public final class Replies {
  /** What a description can hold, besides the passage. */
  public static final List<String> PARTS = List.of("link", "selectors", "shares");

  /** An ambiguous result lists this many candidates, and says how many there are. */
  private static final int MAX_CANDIDATES = 1000;

  private final Pullquote pullquote;
  private final Page page;

  /** In code points. */
  private final int origin;

  /** For results on one page. */
  public Replies(Pullquote pullquote, Page page) {
    this(pullquote, page, 0);
  }

  private Replies(Pullquote pullquote, Page page, int origin) {
    this.pullquote = pullquote;
    this.page = page;
    this.origin = origin;
  }

  /** A copy whose offsets count from an offset of the page, such as the start of an excerpt. */
  public Replies countingFrom(int offset) {
    return new Replies(pullquote, page, page.toCodePoints(offset));
  }

  private static String nameOf(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** The share URLs, without those that are only the link itself, such as the one to copy. */
  public static Map<String, String> channels(Share share) {
    Map<String, String> urls = new LinkedHashMap<>(share.urls());
    urls.values().removeIf(share.quote().link()::equals);
    return urls;
  }

  /** A passage that was looked for, with some of its {@link #PARTS}. */
  public Map<String, Object> described(Resolution found, Collection<String> parts) {
    return found
        .span()
        .map(span -> withVerdict(described(span, found.status(), parts), found))
        .orElseGet(() -> resolved(found, false));
  }

  /** A selection, with some of its {@link #PARTS}. */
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

  /** Whether and where a passage was found, perhaps with a fresh link. */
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
    return joined(each.stream().map(found -> resolved(found, withLink)).toList());
  }

  /**
   * The same for annotations. Each passage has its annotation's id, and a malformed record an entry
   * with an {@code error}.
   *
   * @param choice may narrow an ambiguous result
   */
  public Map<String, Object> anchored(
      List<Anchoring> each, UnaryOperator<Resolution> choice, boolean withLink) {
    List<Map<String, Object>> replies = new ArrayList<>();
    for (Anchoring anchoring : each) {
      List<Map<String, Object>> own = new ArrayList<>();
      anchoring.results().forEach(found -> own.add(resolved(choice.apply(found), withLink)));
      anchoring.error().ifPresent(error -> own.add(new LinkedHashMap<>(Map.of("error", error))));
      anchoring
          .annotation()
          .id()
          .ifPresent(id -> own.forEach(reply -> reply.put("annotation", id)));
      replies.addAll(own);
    }
    return joined(replies);
  }

  /** Some annotations as they are to be stored, and what was done with each. */
  public Map<String, Object> renewed(Annotations stored, List<Renewal> each) {
    Map<String, Object> reply = new LinkedHashMap<>();
    Annotations renewed = stored.map(old -> each.get(old.number() - 1).annotation());
    reply.put("annotations", Objects.requireNonNullElse(renewed.tree(), List.of()));
    reply.put("renewals", each.stream().map(this::renewal).toList());
    return reply;
  }

  /** What was done with one annotation. */
  public Map<String, Object> renewal(Renewal renewal) {
    Map<String, Object> reply = new LinkedHashMap<>();
    renewal.annotation().id().ifPresent(id -> reply.put("annotation", id));
    reply.put("outcome", nameOf(renewal.outcome()).replace('_', '-'));
    if (!renewal.reason().isEmpty()) {
      reply.put("reason", renewal.reason());
    }
    reply.put("changes", renewal.changes().stream().map(this::change).toList());
    return reply;
  }

  private Map<String, Object> change(Renewal.Change change) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("original", change.original());
    fields.put("was", change.was());
    fields.put("now", change.now());
    fields.put("differences", change.differences().stream().map(this::difference).toList());
    return fields;
  }

  private static Map<String, Object> joined(List<Map<String, Object>> replies) {
    if (replies.size() == 1) {
      return replies.get(0);
    }
    if (replies.isEmpty()) {
      return new LinkedHashMap<>(Map.of("passages", replies));
    }
    Map<String, Object> reply =
        new LinkedHashMap<>(
            replies.stream()
                .filter(one -> one.containsKey("start"))
                .findFirst()
                .or(() -> replies.stream().filter(one -> one.containsKey("status")).findFirst())
                .orElse(replies.get(0)));
    reply.put("passages", replies);
    return reply;
  }

  private static String typeOf(Locator locator) {
    return locator.type().isEmpty() ? "untyped" : locator.type();
  }

  private Map<String, Object> withVerdict(Map<String, Object> reply, Resolution found) {
    found.fidelity().ifPresent(fidelity -> reply.put("fidelity", nameOf(fidelity)));
    if (found.fidelity().isPresent() || found.status() == Resolution.Status.CHANGED) {
      reply.put("differences", found.differences().stream().map(this::difference).toList());
    }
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
    reply.putAll(Locations.fields(page, span));
  }

  private Map<String, Object> putOffsets(Map<String, Object> reply, Span span) {
    reply.put("start", page.toCodePoints(span.start()) - origin);
    reply.put("end", page.toCodePoints(span.end()) - origin);
    return reply;
  }

  private static void putLink(Map<String, Object> reply, Link link) {
    reply.put("link", link.url());
    reply.put("precision", nameOf(link.precision()));
    reply.put("engines", link.engines());
  }
}
