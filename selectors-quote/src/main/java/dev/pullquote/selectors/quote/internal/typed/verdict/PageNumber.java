package dev.pullquote.selectors.quote.internal.typed.verdict;

import dev.pullquote.api.Difference;
import dev.pullquote.selectors.quote.internal.typed.tokens.Tokens;
import java.util.regex.Pattern;

/** "Page 3" is left out, where it is set off from the text as converters write it. */
final class PageNumber implements Allowance {
  private static final Pattern WORDS = Pattern.compile("page \\d+(?: of \\d+)?( \\d+)?");

  @Override
  public boolean covers(Change change) {
    var words = WORDS.matcher(String.join(" ", change.droppedKeys()));
    if (!change.isOmission()
        || !words.matches()
        || !change.texts.startsClause(change.dropped.get(0))) {
      return false;
    }
    int last = change.dropped.get(change.dropped.size() - 1);
    if (words.group(1) == null) {
      return change.texts.startsClause(last + 1);
    }
    // One more number is the page's printed one only if it has a line to itself.
    Tokens source = change.texts.source();
    return source.is(last, Tokens.STARTS_LINE) && source.is(last + 1, Tokens.STARTS_LINE);
  }

  @Override
  public boolean names(Difference.Kind vetoed) {
    return vetoed == Difference.Kind.NUMBER;
  }
}
