package dev.pullquote.selectors.quote.internal.index;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import java.util.regex.Pattern;

/** Rendered text reduced to its letters and digits, without footnote marks. */
public final class LettersAndDigits {
  public static final Page.View<FoldedText> VIEW = new Page.View<>(LettersAndDigits::collect);

  /** In folded text, which has no spaces. */
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "\\[(?:\\^?\\d{1,3}(?:[,-]\\d{1,3}){0,8}|[a-z]|(?:note|nb)\\d{1,3}|citationneeded|edit)]");

  private LettersAndDigits() {}

  /** The same reduction of a quote. */
  public static String of(String quote) {
    StringBuilder letters = new StringBuilder();
    FOOTNOTE
        .matcher(FoldedText.fold(quote))
        .replaceAll("")
        .chars()
        .filter(LettersAndDigits::isKept)
        .forEach(c -> letters.append((char) c));
    return letters.toString();
  }

  /** Emoji are kept too: they are surrogates here. */
  public static boolean isKept(int c) {
    return Character.isLetterOrDigit(c) || Folding.isMark(c) || Character.isSurrogate((char) c);
  }

  private static FoldedText collect(Page page) {
    FoldedText shown = page.view(FoldedText.SHOWN);
    String text = shown.text();
    MappedText.Builder out = new MappedText.Builder(page.text(), text.length());
    var footnote = FOOTNOTE.matcher(text);
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int raised = c >= '0' && c <= '9' ? raisedNumber(page, shown.origin(at)) : 0;
      if (c == '[' && footnote.region(at, text.length()).lookingAt()) {
        at = footnote.end();
      } else if (raised > 0) {
        at += raised;
      } else {
        if (isKept(c)) {
          out.append(c, shown.origin(at));
        }
        at++;
      }
    }
    return new FoldedText(page, out.build());
  }

  /** The length of a short number that has a node to itself right after a word, as in a sup. */
  private static int raisedNumber(Page page, int offset) {
    char before = offset == 0 ? ' ' : page.text().charAt(offset - 1);
    if (!Character.isLetter(before) && ".,;:!?\"”)".indexOf(before) < 0) {
      return 0;
    }
    Chunk chunk = page.chunkAt(offset);
    boolean alone =
        chunk.start() == offset
            && chunk.end() - offset <= 3
            && chunk.block() == page.chunkAt(offset - 1).block();
    return alone
            && page.text()
                .substring(offset, chunk.end())
                .chars()
                .allMatch(c -> c >= '0' && c <= '9')
        ? chunk.end() - offset
        : 0;
  }
}
