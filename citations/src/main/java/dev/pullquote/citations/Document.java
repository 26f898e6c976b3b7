package dev.pullquote.citations;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A page to search: a whole one, or excerpts that were joined, each with its span in it. */
record Document(Page page, List<Part> parts) {
  record Part(CitedSource source, Span span) {}

  /** Without offsets, so much shared text shows that one excerpt goes on in another. */
  private static final int LEAST_OVERLAP = 20;

  /** Splitters drop the white space between two excerpts. */
  private static final int WIDEST_GAP = 3;

  /** In the order of their first sources. */
  static List<Document> of(Pullquote pullquote, List<CitedSource> sources) {
    List<Document> documents = new ArrayList<>();
    Map<Optional<String>, List<CitedSource>> byAddress = new LinkedHashMap<>();
    for (CitedSource source : sources) {
      if (source.page != null) {
        documents.add(new Document(source.page, List.of(new Part(source, source.page.whole()))));
      } else if (source.mediaType != null && !source.text.isBlank()) {
        Page page = pullquote.read(Source.plainText(source.text).withMediaType(source.mediaType));
        documents.add(new Document(page, List.of(new Part(source, page.whole()))));
      } else {
        byAddress.computeIfAbsent(source.url(), unused -> new ArrayList<>()).add(source);
      }
    }
    byAddress.values().forEach(excerpts -> join(excerpts, documents));
    IdentityHashMap<CitedSource, Integer> order = new IdentityHashMap<>();
    sources.forEach(source -> order.putIfAbsent(source, order.size()));
    documents.sort(
        Comparator.comparingInt(
            document ->
                document.parts.stream()
                    .mapToInt(part -> order.getOrDefault(part.source(), 0))
                    .min()
                    .orElse(0)));
    return documents;
  }

  private static void join(List<CitedSource> excerpts, List<Document> documents) {
    List<CitedSource> sorted =
        excerpts.stream()
            .sorted(
                Comparator.comparingLong(
                    excerpt -> Objects.requireNonNullElse(excerpt.start, Long.MAX_VALUE)))
            .toList();
    // Each excerpt's successor, and where that starts in its text. Retrievers give excerpts in any
    // order.
    Map<Integer, Integer> next = new HashMap<>();
    Map<Integer, Integer> offsets = new HashMap<>();
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < sorted.size() && !next.containsKey(i); j++) {
        boolean mayJoin = i != j && !offsets.containsKey(j) && !leadsTo(next, j, i);
        int offset = mayJoin ? offsetOf(sorted.get(j), sorted.get(i)) : -1;
        if (offset >= 0) {
          next.put(i, j);
          offsets.put(j, offset);
        }
      }
    }
    for (int first = 0; first < sorted.size(); first++) {
      if (offsets.containsKey(first)) {
        continue;
      }
      StringBuilder text = new StringBuilder();
      List<Part> parts = new ArrayList<>();
      int start = 0;
      for (Integer at = first; at != null; at = next.get(at)) {
        CitedSource excerpt = sorted.get(at);
        start += offsets.getOrDefault(at, 0);
        text.append(" ".repeat(Math.max(0, start - text.length())));
        text.append(
            excerpt.text,
            Math.min(excerpt.text.length(), text.length() - start),
            excerpt.text.length());
        parts.add(new Part(excerpt, new Span(start, start + excerpt.text.length())));
      }
      documents.add(new Document(pageOf(text.toString()), parts));
    }
  }

  private static boolean leadsTo(Map<Integer, Integer> next, int from, int to) {
    Integer at = from;
    while (at != null && at != to) {
      at = next.get(at);
    }
    return at != null;
  }

  /** Where an excerpt starts, counted from the start of another that it goes on from; or -1. */
  private static int offsetOf(CitedSource later, CitedSource earlier) {
    String text = earlier.text;
    if (later.start != null && earlier.start != null) {
      long distance = later.start - earlier.start;
      int points = text.codePointCount(0, text.length());
      if (distance <= 0 || distance > text.length() + WIDEST_GAP) {
        return -1;
      }
      int asPoints =
          distance > points
              ? (int) distance - points + text.length()
              : text.offsetByCodePoints(0, (int) distance);
      return IntStream.of(asPoints, (int) distance)
          .filter(offset -> agrees(later, text, offset))
          .findFirst()
          .orElse(-1);
    } else if (later.url == null || later.text.length() < LEAST_OVERLAP) {
      return -1;
    }
    String opening = later.text.substring(0, LEAST_OVERLAP);
    int offset = text.indexOf(opening, 1);
    while (offset >= 0 && !agrees(later, text, offset)) {
      offset = text.indexOf(opening, offset + 1);
    }
    return offset;
  }

  private static boolean agrees(CitedSource later, String text, int offset) {
    return offset >= text.length()
        || text.regionMatches(
            offset, later.text, 0, Math.min(later.text.length(), text.length() - offset));
  }

  /** With a block for each paragraph, and every character where it was. */
  private static Page pageOf(String text) {
    Page.Builder page = Page.builder();
    for (String paragraph : text.split("(?<=\\n\\r?\\n)", -1)) {
      page.text(paragraph, Chunk.Kind.PREFORMATTED, null).blockEdge();
    }
    return page.build();
  }

  /** The source that holds a span, else the one that it starts in. */
  Part partAt(Span span) {
    return parts.stream()
        .filter(part -> part.span().contains(span))
        .findFirst()
        .or(
            () ->
                parts.stream()
                    .filter(part -> part.span().intersection(span).isPresent())
                    .findFirst())
        .orElse(parts.get(0));
  }
}
