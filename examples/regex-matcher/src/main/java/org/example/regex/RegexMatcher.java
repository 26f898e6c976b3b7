package org.example.regex;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.text.Folding;
import dev.pullquote.text.MappedText;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** Finds {@code {"type": "RegexSelector", "value": ...}} in text without case and accents. */
@NullMarked
public final class RegexMatcher implements Matcher {
  private static final Page.View<MappedText> FOLDED =
      new Page.View<>(page -> Folding.foldMapped(page.text()));

  @Override
  public String name() {
    return "regex";
  }

  @Override
  public boolean accepts(Locator locator) {
    return locator.type().equals("RegexSelector");
  }

  @Override
  public boolean readsText(Locator locator) {
    return true;
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    MappedText folded = search.page().view(FOLDED);
    return compile(locator.string("value"))
        .matcher(folded.text())
        .region(folded.indexOf(search.scope().start()), folded.indexOf(search.scope().end()))
        .results()
        .filter(found -> found.start() < found.end())
        .map(found -> Match.exact(folded.toSource(found.start(), found.end())));
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new BadInputException("the field \"value\" is not a regular expression", e);
    }
  }
}
