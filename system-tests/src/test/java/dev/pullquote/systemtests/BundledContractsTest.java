package dev.pullquote.systemtests;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Span;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.selectors.fragment.TextFragments;
import dev.pullquote.selectors.quote.TextPositions;
import dev.pullquote.selectors.quote.TextQuotes;
import dev.pullquote.selectors.xpath.CssSelectors;
import dev.pullquote.selectors.xpath.IdSelectors;
import dev.pullquote.selectors.xpath.RangeSelectors;
import dev.pullquote.selectors.xpath.XPathSelectors;
import dev.pullquote.testkit.MatcherContract;
import dev.pullquote.testkit.SelectorContract;
import dev.pullquote.testkit.SharerContract;
import dev.pullquote.web.CopySharer;
import dev.pullquote.web.NativeSharer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Nested;

/** The contracts of the plugins whose locators need other modules to be found again. */
class BundledContractsTest {
  private static Page html(List<String> paragraphs) {
    return Marked.read(
        paragraphs.stream()
            .map(Entities::escape)
            .collect(Collectors.joining("</p>\n<p>", "<main id=m><p>", "</main>")));
  }

  abstract static class Describes extends SelectorContract {
    private final Selector selector;

    Describes(Selector selector) {
      this.selector = selector;
    }

    @Override
    protected Selector plugin() {
      return selector;
    }

    @Override
    protected Page pageOf(List<String> paragraphs) {
      return html(paragraphs);
    }
  }

  abstract static class Finds extends MatcherContract {
    private final Matcher matcher;

    Finds(Matcher matcher) {
      this.matcher = matcher;
    }

    @Override
    protected Matcher plugin() {
      return matcher;
    }

    @Override
    protected Page pageOf(List<String> paragraphs) {
      return html(paragraphs);
    }

    @Override
    protected Optional<Locator> locatorOf(Page page, Span span) {
      return ((Selector) matcher).describe(page, span);
    }
  }

  @Nested
  class QuoteSelector extends Describes {
    QuoteSelector() {
      super(new TextQuotes());
    }
  }

  @Nested
  class MinimalQuoteSelector extends Describes {
    MinimalQuoteSelector() {
      super(new TextQuotes().with("context", "minimal"));
    }
  }

  @Nested
  class QuoteMatcher extends Finds {
    QuoteMatcher() {
      super(new TextQuotes());
    }
  }

  @Nested
  class PositionSelector extends Describes {
    PositionSelector() {
      super(new TextPositions());
    }
  }

  @Nested
  class PositionMatcher extends Finds {
    PositionMatcher() {
      super(new TextPositions());
    }
  }

  @Nested
  class FragmentSelector extends Describes {
    FragmentSelector() {
      super(new TextFragments());
    }
  }

  @Nested
  class FragmentMatcher extends Finds {
    FragmentMatcher() {
      super(new TextFragments());
    }
  }

  @Nested
  class RangeSelector extends Describes {
    RangeSelector() {
      super(new RangeSelectors());
    }
  }

  @Nested
  class RangeMatcher extends Finds {
    RangeMatcher() {
      super(new RangeSelectors());
    }
  }

  @Nested
  class XPathSelector extends Describes {
    XPathSelector() {
      super(new XPathSelectors());
    }
  }

  @Nested
  class XPathMatcher extends Finds {
    XPathMatcher() {
      super(new XPathSelectors());
    }
  }

  @Nested
  class CssSelector extends Describes {
    CssSelector() {
      super(new CssSelectors());
    }
  }

  @Nested
  class CssMatcher extends Finds {
    CssMatcher() {
      super(new CssSelectors());
    }
  }

  @Nested
  class IdSelector extends Describes {
    IdSelector() {
      super(new IdSelectors());
    }
  }

  @Nested
  class IdMatcher extends Finds {
    IdMatcher() {
      super(new IdSelectors());
    }
  }

  @Nested
  class Copy extends SharerContract {
    @Override
    protected Sharer plugin() {
      return new CopySharer();
    }
  }

  @Nested
  class Native extends SharerContract {
    @Override
    protected Sharer plugin() {
      return new NativeSharer();
    }
  }
}
