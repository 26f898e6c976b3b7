package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.selectors.quote.internal.typed.tokens.Lexicon;
import dev.pullquote.selectors.quote.internal.typed.tokens.TokenRange;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import dev.pullquote.text.Folding;

/** Finds where a passage starts or ends inside a word or a number. */
final class Cuts {
  private Cuts() {}

  /** The passage with the rest of what it cuts. */
  static TokenRange whole(Texts texts, TokenRange passage) {
    Tokens source = texts.source();
    int from = passage.start();
    int to = passage.end();
    while (from > 0
        && passage.start() - from < Change.SHORT
        && (isBound(texts, from) || followsUnspacedNegation(texts, from))) {
      from--;
    }
    while (to < source.size()
        && to - passage.end() < Change.SHORT
        && !source.is(to, Tokens.OPTIONAL)
        && isBound(texts, to)) {
      to++;
    }
    return new TokenRange(from, to);
  }

  /** Whether a token is one word or one number with the token before it. */
  private static boolean isBound(Texts texts, int index) {
    Tokens source = texts.source();
    if (source.is(index, Tokens.ATTACHED)) {
      return true;
    }
    if (texts.startsClause(index) || source.is(index - 1, Tokens.OPTIONAL)) {
      return false;
    }
    String before = source.key(index - 1);
    return (Lexicon.isNumber(before) && Lexicon.isMagnitude(source.key(index)))
        || (Folding.isUnspaced(before.charAt(0))
            && texts.startsWithNegation(new TokenRange(index, source.size())));
  }

  /** Without spaces, a negation is one word with what it denies. */
  private static boolean followsUnspacedNegation(Texts texts, int index) {
    String before = texts.source().key(index - 1);
    return Folding.isUnspaced(before.charAt(0))
        && Lexicon.isNegation(before)
        && !texts.startsClause(index)
        && !texts.source().is(index - 1, Tokens.OPTIONAL);
  }
}
