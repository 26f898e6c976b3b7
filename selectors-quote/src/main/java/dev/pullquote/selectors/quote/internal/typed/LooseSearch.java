package dev.pullquote.selectors.quote.internal.typed;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Match;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.selectors.quote.internal.align.Aligner;
import dev.pullquote.selectors.quote.internal.align.Alignment;
import dev.pullquote.selectors.quote.internal.align.WordEdges;
import dev.pullquote.selectors.quote.internal.evidence.Sameness;
import dev.pullquote.selectors.quote.internal.index.FoldedText;
import dev.pullquote.selectors.quote.internal.index.LettersAndDigits;
import dev.pullquote.text.Folding;
import dev.pullquote.text.Occurrences;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds words as people and language models quote them, giving way one step at a time. */
public final class LooseSearch {
  private static final Pattern ELISION = Pattern.compile("\\.(?: ?\\.){2}|…");
  private static final Pattern MARKDOWN_LINK = Pattern.compile("]\\((?:https?:|/|#)[^\\s)]*+\\)");

  /** The letters that an elision may stand for: some pages of print. */
  private static final int MAX_ELIDED = 10_000;

  private static final int MAX_PARTS = 32;
  private static final int MAX_PLACES = 10_000;
  private static final int MAX_INEXACT_PLACES = 32;

  /** A shorter quote with another number is about something else. */
  private static final int SAME_DIGITS_UP_TO = 60;

  private final Search search;
  private final Page page;

  public LooseSearch(Search search) {
    this.search = search;
    page = search.page();
  }

  public Stream<Match> find(String quote) {
    String verbatim = Sameness.collapsed(quote);
    String folded = FoldedText.fold(quote);
    if (folded.isEmpty()) {
      return Stream.empty();
    }
    FoldedText shown = page.view(FoldedText.SHOWN);
    Function<Alignment, Match> toMatch =
        place -> match(shown.toSource(place.start(), place.end()), verbatim, 1);
    Predicate<Alignment> wholeWords = place -> WordEdges.BOTH.holdFor(shown, place);
    if (occurrences(shown, folded).anyMatch(wholeWords)) {
      return occurrences(shown, folded).filter(wholeWords).map(toMatch);
    }
    // Words that are cut must be there as they are written, or "a cat" would be in "vacation".
    String spaced = Folding.fold(verbatim);
    List<Match> cut =
        occurrences(shown, folded)
            .limit(Math.max(2, MAX_PLACES * 100 / folded.length()))
            .map(toMatch)
            .filter(
                match ->
                    Folding.fold(Sameness.collapsed(page.renderedText(match.span())))
                        .equals(spaced))
            .toList();
    return cut.isEmpty() ? byLetters(quote, verbatim) : cut.stream();
  }

  private Stream<Match> byLetters(String quote, String verbatim) {
    String plain = MARKDOWN_LINK.matcher(quote).replaceAll("");
    String letters = LettersAndDigits.of(plain);
    if (letters.isEmpty()) {
      return Stream.empty();
    }
    FoldedText index = page.view(LettersAndDigits.VIEW);
    List<Alignment> found = placesOf(index, letters);
    List<String> parts =
        ELISION
            .splitAsStream(plain)
            .map(LettersAndDigits::of)
            .filter(part -> !part.isEmpty())
            .toList();
    if (parts.size() > 1
        && parts.size() <= MAX_PARTS
        && found.stream().allMatch(place -> place.errors() > 0)) {
      List<Alignment> elided = chains(parts.stream().map(part -> placesOf(index, part)).toList());
      found = elided.isEmpty() ? found : elided;
    }
    int least = found.stream().mapToInt(Alignment::errors).min().orElse(0);
    String folded = FoldedText.fold(plain);
    return found.stream()
        .filter(place -> place.errors() == least)
        .map(
            place ->
                match(
                    withPunctuation(index.toSource(place.start(), place.end()), folded),
                    verbatim,
                    Math.max(0, 1 - (double) least / letters.length())));
  }

  /**
   * The whole-word places of some letters, in order: exact ones if there are any, else near ones.
   */
  private List<Alignment> placesOf(FoldedText index, String letters) {
    List<Alignment> exact =
        occurrences(index, letters)
            .filter(place -> WordEdges.BOTH.holdFor(index, place))
            .limit(MAX_PLACES)
            .toList();
    int allowed = typosAllowed(letters);
    if (!exact.isEmpty() || allowed == 0) {
      return exact;
    }
    Span range = index.rangeOf(search.scope());
    Aligner aligner = new Aligner(letters, index.text(), range);
    Stream<Alignment> near =
        letters.length() <= Aligner.SCAN_UP_TO
            ? aligner.scan(allowed, MAX_INEXACT_PLACES).stream()
            : likelyStarts(index, letters, range)
                .flatMap(start -> Stream.ofNullable(aligner.near(start, allowed + 32, allowed)));
    return near.map(place -> WordEdges.BOTH.snap(index, aligner, range, place))
        .filter(place -> place.errors() <= allowed && WordEdges.BOTH.holdFor(index, place))
        .filter(
            place ->
                letters.length() > SAME_DIGITS_UP_TO
                    || hasDigits(index.text().substring(place.start(), place.end()), letters))
        .distinct()
        .sorted(Comparator.comparingInt(Alignment::start))
        .toList();
  }

  private static Stream<Integer> likelyStarts(FoldedText index, String letters, Span range) {
    List<Integer> indexed = index.grams().likelyStarts(letters, range, 8);
    // The index passes over text that the page repeats often, which a scan still finds.
    String head = letters.substring(0, Aligner.SCAN_UP_TO);
    Stream<Integer> scanned =
        new Aligner(head, index.text(), range)
            .scan(typosAllowed(head), 2).stream()
                .map(Alignment::start)
                .filter(
                    start ->
                        indexed.stream()
                            .noneMatch(known -> Math.abs(known - start) <= typosAllowed(letters)));
    return Stream.concat(indexed.stream(), scanned);
  }

  /** None in a single short word, about one in eight letters, and fewer in a long quote. */
  private static int typosAllowed(String letters) {
    int length = letters.length();
    return length < 7 ? 0 : Math.min((length + 6) / 8, 2 + length / 12);
  }

  private static boolean hasDigits(String found, String letters) {
    int at = 0;
    for (int i = 0; i < letters.length(); i++) {
      char c = letters.charAt(i);
      if (Character.isDigit(c) && (at = found.indexOf(c, at) + 1) == 0) {
        return false;
      }
    }
    return true;
  }

  /** The tightest stretches in which the parts follow one another. */
  private static List<Alignment> chains(List<List<Alignment>> parts) {
    List<Alignment> chains = parts.get(0);
    for (List<Alignment> part : parts.subList(1, parts.size())) {
      List<Alignment> longer = new ArrayList<>();
      int unused = 0;
      for (Alignment next : part) {
        Alignment nearest = null;
        while (unused < chains.size() && chains.get(unused).end() <= next.start()) {
          nearest = chains.get(unused++);
        }
        if (nearest != null && next.start() - nearest.end() <= MAX_ELIDED) {
          longer.add(new Alignment(nearest.start(), next.end(), nearest.errors() + next.errors()));
        }
      }
      chains = longer;
    }
    return chains;
  }

  /** Takes in the marks around the letters that the quote has there too. */
  private Span withPunctuation(Span letters, String folded) {
    int first = 0;
    while (first < folded.length() && !LettersAndDigits.isKept(folded.charAt(first))) {
      first++;
    }
    int last = folded.length();
    while (last > first && !LettersAndDigits.isKept(folded.charAt(last - 1))) {
      last--;
    }
    int start = letters.start();
    while (start > search.scope().start()
        && letters.start() - start < first
        && isOneOf(start - 1, letters.start(), folded.substring(0, first))) {
      start--;
    }
    int end = letters.end();
    while (end < search.scope().end()
        && end - letters.end() < folded.length() - last
        && isOneOf(end, letters.end() - 1, folded.substring(last))) {
      end++;
    }
    return new Span(start, end);
  }

  private boolean isOneOf(int offset, int letter, String marks) {
    String mark = FoldedText.fold(page.text().substring(offset, offset + 1));
    Chunk chunk = page.chunkAt(offset);
    return !mark.isEmpty()
        && marks.contains(mark)
        && chunk.visible()
        && chunk.block() == page.chunkAt(letter).block();
  }

  private Stream<Alignment> occurrences(FoldedText index, String needle) {
    Span range = index.rangeOf(search.scope());
    Occurrences occurrences = new Occurrences(index.text(), needle, range.end());
    // A long quote that overlaps itself would otherwise be compared at every shift.
    int step = Math.max(1, needle.length() - Aligner.SCAN_UP_TO);
    return IntStream.iterate(
            occurrences.next(range.start()), at -> at >= 0, at -> occurrences.next(at + step))
        .mapToObj(at -> new Alignment(at, at + needle.length(), 0));
  }

  private Match match(Span span, String verbatim, double similarity) {
    return Sameness.match(
        span, Sameness.collapsed(page.renderedText(span)).equals(verbatim), similarity);
  }
}
