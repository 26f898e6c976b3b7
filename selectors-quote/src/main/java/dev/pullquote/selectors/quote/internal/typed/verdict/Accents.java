package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.WordList;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The quote drops or spells out all accents of a kind, as a keyboard that lacks them does. */
final class Accents implements Allowance {
  private static final Pattern USUAL =
      Pattern.compile("[\\u0300-\\u036føđł]|(?<!ا)[\\u0653-\\u0655]");

  /** Vowel points, the nukta, ß, ı, the hamza on an alef, and the rest. */
  private static final List<Pattern> KINDS =
      Stream.concat(
              Stream.of(
                      "[\\u0591-\\u05c7\\u064b-\\u0652\\u0670]",
                      "\\u093c",
                      "ß",
                      "ı",
                      "(?<=ا)[\\u0653-\\u0655]")
                  .map(Pattern::compile),
              Stream.of(USUAL))
          .toList();

  private static final Map<String, String> PLAIN =
      Map.of("ß", "ss", "ø", "o", "đ", "d", "ł", "l", "ı", "i");

  /** The kinds of accent that a quote has none of, worked out when they are first needed. */
  static final class Dropped {
    private final String quote;
    private @Nullable List<Pattern> kinds;

    Dropped(String quote) {
      this.quote = quote;
    }

    private List<Pattern> kinds() {
      if (kinds == null) {
        String whole = Letters.formOf(quote);
        kinds = KINDS.stream().filter(kind -> !kind.matcher(whole).find()).toList();
      }
      return kinds;
    }
  }

  @Override
  public boolean covers(Change change) {
    if (!Typography.isOfLetters(change) || Typography.changesWord(change)) {
      return false;
    }
    Letters letters = Letters.of(change);
    List<Pattern> dropped = change.texts.accents().kinds();
    String spelledOut =
        letters.source().replace("\u0308", "e").replace("a\u030a", "aa").replace("ø", "oe");
    if (!spelledOut.equals(letters.source())
        && dropped.contains(USUAL)
        && letters.typed().equals(without(dropped, spelledOut))) {
      return true;
    }
    boolean isAnotherWord =
        WordList.DISTINCT.has(Normalizer.normalize(letters.source(), Normalizer.Form.NFC));
    return !isAnotherWord && letters.typed().equals(without(dropped, letters.source()));
  }

  private static String without(List<Pattern> kinds, String form) {
    String plain = form;
    for (Pattern kind : kinds) {
      plain = kind.matcher(plain).replaceAll(accent -> PLAIN.getOrDefault(accent.group(), ""));
    }
    return plain;
  }

  /** A number in words is the same without its accents. */
  @Override
  public boolean names(Difference.Kind vetoed) {
    return vetoed == Difference.Kind.NUMBER;
  }
}
