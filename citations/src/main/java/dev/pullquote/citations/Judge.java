package dev.pullquote.citations;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives the quotations of one answer their verdicts, from what stands before them and in their own
 * piece. For one thread.
 */
final class Judge {
  /** How much of the answer before a piece shows its language, and what leads up to it. */
  private static final int CONTEXT = 2000;

  /** A source's slip, and what a writer who puts it right has in its place. */
  private static final List<Set<String>> SLIPS =
      Stream.of(
              "your you youre",
              "its it",
              "their there they theyre",
              "whose who whos",
              "ok okay",
              "to too",
              "then than",
              "thru through",
              "tho though",
              "til till until",
              "u you",
              "loose lose")
          .map(words -> Set.copyOf(List.of(words.split(" ", -1))))
          .toList();

  private static final Pattern CUT = Pattern.compile("\\s(\\S+?)(?:\\.{3}|…)\\s*+$");

  private final Library library;
  private final Markers markers;
  private final Question question;

  Judge(Pullquote pullquote, List<CitedSource> sources, String question) {
    library = new Library(pullquote, sources);
    markers = new Markers(sources);
    this.question = new Question(question);
  }

  /** A quotation in its surroundings. Its span is of the whole answer, and the other of those. */
  record Case(Quotations.Quotation quotation, Span inContext, Markers.Named marker, Roles roles) {
    Case at(Span span) {
      return new Case(
          new Quotations.Quotation(
              quotation.words(), span, quotation.isUnpaired(), quotation.isOpen()),
          inContext,
          marker,
          roles);
    }
  }

  /**
   * The quotations of a piece.
   *
   * @param earlier the spans of all before it, to which its own are added
   */
  List<Case> casesIn(CharSequence answer, Span piece, List<Span> earlier) {
    List<Quotations.Quotation> own =
        Quotations.in(answer.subSequence(piece.start(), piece.end()).toString());
    int origin = Math.max(0, piece.start() - CONTEXT);
    int first = earlier.size();
    while (first > 0 && earlier.get(first - 1).end() > origin) {
      first--;
    }
    own.forEach(quotation -> earlier.add(quotation.movedBy(piece.start()).span()));
    List<Span> spans =
        earlier.subList(first, earlier.size()).stream()
            .map(span -> new Span(Math.max(0, span.start() - origin), span.end() - origin))
            .toList();
    String context = answer.subSequence(origin, piece.end()).toString();
    Roles roles = new Roles(context, spans, question);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      int index = spans.size() - own.size() + i;
      cases.add(
          new Case(
              own.get(i).movedBy(piece.start()),
              spans.get(index),
              markers.beside(context, spans, index),
              roles));
    }
    return cases;
  }

  /** The cases are of a whole text. */
  List<Case> casesIn(String text) {
    List<Case> cases = new ArrayList<>();
    List<Span> earlier = new ArrayList<>();
    StringBuilder answer = new StringBuilder();
    Pieces pieces = new Pieces(answer, piece -> cases.addAll(casesIn(answer, piece, earlier)));
    text.chars().forEach(c -> pieces.add((char) c));
    pieces.finish();
    return cases;
  }

  /** A title in a {@code cite} element is no quotation, and so has no verdict. */
  List<CheckedQuote> verdictsOn(List<Case> cases) {
    List<Attribution> found =
        library.find(
            cases.stream().map(each -> each.quotation().words()).toList(),
            cases.stream().map(Case::marker).toList());
    List<CheckedQuote> quotes = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      Quotations.Quotation quotation = each.quotation();
      if (found.get(i).isSound()
          || !each.roles().isCitedTitle(quotation.words(), each.inContext())) {
        quotes.add(
            new CheckedQuote(
                quotation.words(),
                quotation.span(),
                quotation.isUnpaired(),
                found.get(i),
                severityOf(each, found.get(i))));
      }
    }
    return quotes;
  }

  private static Severity severityOf(Case each, Attribution found) {
    if (found.isSound()) {
      return Severity.NONE;
    }
    String words = each.quotation().words();
    if (words.isBlank()) {
      return Severity.WARNING;
    }
    List<Difference> differences = found.resolution().differences();
    boolean isExcused =
        found.isAltered()
            && !found.isMisattributed()
            && !differences.isEmpty()
            && differences.stream()
                .allMatch(
                    difference ->
                        mendsSlip(difference)
                            || (difference.kind() == Difference.Kind.OMISSION
                                && each.roles()
                                    .isSpeechTag(
                                        difference.source(),
                                        found.resolution().page(),
                                        difference.span())));
    return switch (each.roles()
        .of(words, each.inContext(), each.marker().isAdjacent(), found.part() != null)) {
      case MENTION -> Severity.NONE;
      case UNCLEAR -> Severity.WARNING;
      case QUOTATION -> isExcused ? Severity.WARNING : Severity.FAULT;
    };
  }

  private static boolean mendsSlip(Difference difference) {
    List<String> sides =
        Stream.of(difference.quote(), difference.source())
            .map(words -> Folding.fold(words).replaceAll("['’.]", ""))
            .toList();
    // An apostrophe makes two words of "you're".
    boolean isEnding = sides.contains("") && (sides.contains("re") || sides.contains("s"));
    return isEnding || SLIPS.stream().anyMatch(spellings -> spellings.containsAll(sides));
  }

  /** Each of these counts as a source's words, however short. */
  List<Attribution> find(List<CitedQuote> quotations) {
    List<Markers.Named> named = quotations.stream().map(markers::namedBy).toList();
    List<Attribution> found =
        new ArrayList<>(library.find(quotations.stream().map(CitedQuote::quote).toList(), named));
    for (int i = 0; i < found.size(); i++) {
      if (!found.get(i).isSound()) {
        found.set(i, beforeCut(quotations.get(i).quote(), named.get(i)).orElse(found.get(i)));
      }
    }
    return found;
  }

  /** A provider cuts a long citation anywhere, also inside a word, and ends it in dots. */
  private Optional<Attribution> beforeCut(String quote, Markers.Named named) {
    var cut = CUT.matcher(quote).region(Math.max(0, quote.length() - CONTEXT), quote.length());
    if (!cut.find() || cut.start() == 0) {
      return Optional.empty();
    }
    Attribution found =
        library.find(List.of(quote.substring(0, cut.start())), List.of(named)).get(0);
    String text = found.resolution().page().text();
    String last = String.join("", Wording.wordsOf(cut.group(1)));
    boolean goesOn =
        found.resolution().candidates().stream()
            .anyMatch(
                span ->
                    String.join(
                            "",
                            Wording.wordsOf(
                                text.substring(
                                    span.end(), Math.min(text.length(), span.end() + CONTEXT))))
                        .startsWith(last));
    return Optional.of(found).filter(unused -> goesOn);
  }
}
