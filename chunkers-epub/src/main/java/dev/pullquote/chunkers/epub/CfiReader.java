package dev.pullquote.chunkers.epub;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads a CFI as the standard means it, and as epub.js does. */
final class CfiReader {
  private static final String ASSERTION = "(?:\\[((?:[^\\]^]++|\\^.)*+)])?";
  private static final Pattern TOKEN =
      Pattern.compile("(?s)([/:])(\\d{1,9})" + ASSERTION + "|[!,]|[~@][\\d.:]++" + ASSERTION);

  /**
   * A step, an offset or the way into a chapter, by its sign. The id is the asserted one, or empty.
   */
  private record Token(char sign, int number, String id) {}

  private final List<Token> start = new ArrayList<>();
  private final List<Token> end = new ArrayList<>();
  private final boolean isRange;

  CfiReader(String cfi) {
    var whole = Pattern.compile("(?s)#?epubcfi\\((.+)\\)").matcher(cfi.strip());
    if (!whole.matches()) {
      throw malformed();
    }
    String body = whole.group(1);
    int commas = 0;
    var token = TOKEN.matcher(body);
    for (int at = 0; at < body.length(); at = token.end()) {
      if (!token.region(at, body.length()).lookingAt()) {
        throw malformed();
      }
      char sign = body.charAt(at);
      if (sign == ',') {
        commas++;
      }
      if ("/:!".indexOf(sign) >= 0) {
        String id =
            Objects.toString(token.group(3), "")
                .replaceFirst("(?s)(?<!\\^);.*", "")
                .replaceAll("(?s)\\^(.)", "$1");
        Token read = new Token(sign, sign == '!' ? 0 : Integer.parseInt(token.group(2)), id);
        // What stands before the first comma is common to both ends.
        if (commas <= 1) {
          start.add(read);
        }
        if (commas != 1) {
          end.add(read);
        }
      }
    }
    if (commas != 0 && commas != 2) {
      throw malformed();
    }
    isRange = commas == 2;
  }

  /**
   * What it names, if it fits the book. A point stands for the rest of its text, or for its
   * element.
   *
   * @param countsTextNodes whether odd steps skip the places between elements that hold no text, as
   *     in epub.js
   */
  Optional<Span> spanIn(Book book, boolean countsTextNodes) {
    Optional<Span> from = follow(book, start, countsTextNodes);
    if (!isRange) {
      return from;
    }
    return from.flatMap(
        first ->
            follow(book, end, countsTextNodes)
                .filter(last -> first.start() < last.start())
                .map(last -> new Span(first.start(), last.start())));
  }

  /**
   * From the place that a path names to the end of the element or the run of text that it is in.
   */
  private static Optional<Span> follow(Book book, List<Token> path, boolean countsTextNodes) {
    if (path.size() < 2) {
      return Optional.empty();
    }
    Book.Chapter chapter = chapterOf(book, path.get(1)).orElse(null);
    if (chapter == null
        || !(chapter.tree().root() instanceof Document document)
        || document.firstElementChild() == null) {
      return Optional.empty();
    }
    Element element = requireNonNull(document.firstElementChild());
    Optional<Span> run = Optional.empty();
    for (Token token : path.subList(2, path.size())) {
      if (token.sign() == ':') {
        // An offset in an element, as epub.js writes one, counts no characters.
        if (run.isEmpty()) {
          return chapter.spanOf(element);
        }
        return run.filter(text -> token.number() <= text.length())
            .map(text -> new Span(text.start() + token.number(), text.end()));
      } else if (token.sign() == '/' && run.isPresent()) {
        return Optional.empty();
      } else if (token.sign() == '/' && token.number() % 2 == 1) {
        run =
            runsOf(chapter, element).stream()
                .filter(text -> !(countsTextNodes && text.isEmpty()))
                .skip(token.number() / 2)
                .findFirst();
        if (run.isEmpty()) {
          return run;
        }
      } else if (token.sign() == '/') {
        element = childOf(chapter, element, token);
        if (element == null) {
          return Optional.empty();
        }
      }
    }
    return run.isPresent() ? run : chapter.spanOf(element);
  }

  /** An asserted id outranks the number, as the standard says. Some assert the manifest's. */
  private static Optional<Book.Chapter> chapterOf(Book book, Token step) {
    List<Element> references = Book.childrenOf(book.spine);
    Predicate<Element> isNamed =
        reference ->
            !step.id().isEmpty()
                && (reference.id().equals(step.id()) || reference.attr("idref").equals(step.id()));
    Optional<Element> numbered =
        step.number() < 2
            ? Optional.empty()
            : references.stream().skip(step.number() / 2 - 1).findFirst();
    return numbered
        .filter(isNamed)
        .or(() -> references.stream().filter(isNamed).findFirst())
        .or(() -> numbered)
        .flatMap(
            reference ->
                book.chapters.stream()
                    .filter(chapter -> chapter.reference().equals(reference))
                    .findFirst());
  }

  private static @Nullable Element childOf(Book.Chapter chapter, Element parent, Token step) {
    List<Element> children = Book.childrenOf(parent);
    Element numbered =
        step.number() >= 2 && step.number() / 2 <= children.size()
            ? children.get(step.number() / 2 - 1)
            : null;
    if (step.id().isEmpty() || (numbered != null && numbered.id().equals(step.id()))) {
      return numbered;
    }
    return chapter.tree().byId(step.id()).map(Element.class::cast).orElse(null);
  }

  /** The text before, between and after an element's children, also where there is none. */
  private static List<Span> runsOf(Book.Chapter chapter, Element element) {
    Span whole = chapter.spanOf(element).orElse(null);
    List<Span> runs = new ArrayList<>();
    if (whole == null) {
      return runs;
    }
    int from = whole.start();
    for (Element child : Book.childrenOf(element)) {
      Span inner = chapter.spanOf(child).orElse(new Span(from, from));
      runs.add(new Span(from, Math.max(from, inner.start())));
      from = Math.max(from, inner.end());
    }
    runs.add(new Span(from, whole.end()));
    return runs;
  }

  private static BadInputException malformed() {
    return new BadInputException(
        "the CFI is malformed; give one such as epubcfi(/6/4!/4/2,/1:0,/1:20)");
  }
}
