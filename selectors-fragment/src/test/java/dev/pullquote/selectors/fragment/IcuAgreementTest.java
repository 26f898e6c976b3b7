package dev.pullquote.selectors.fragment;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.selectors.fragment.internal.page.Engines;
import dev.pullquote.selectors.fragment.internal.page.SearchText;
import dev.pullquote.selectors.fragment.internal.page.WordBreaks;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The tables that spare ICU's loading time give ICU's answers. */
class IcuAgreementTest {
  @Test
  void foldingAgreesWithThePrimaryCollator() {
    Collator collator = Collator.getInstance(ULocale.ROOT);
    collator.setStrength(Collator.PRIMARY);
    List<String> words =
        List.of(
            "e", "É", "e\u0301", "ế", "ß", "ss", "æ", "ae", "Ø", "o", "ł", "l", "İ", "i", "ı", "ﬁ",
            "fi", "Σ", "ς", "ά", "α", "й", "и", "ё", "е", "Ａ", "a", "か", "カ", "き", "²", "2", "…",
            "...", "-", "–", "a\u00ad", "שָׁ", "ש", "कि", "क");
    for (String one : words) {
      for (String other : words) {
        assertThat(SearchText.fold(one).equals(SearchText.fold(other)))
            .as("%s and %s", one, other)
            .isEqualTo(collator.equals(one, other));
      }
    }
  }

  @Property(seed = "7", tries = 500)
  void certainAndImpossibleBreaksAgreeWithIcu(@ForAll long seed) {
    String alphabet = "abéЖλ19'’.,;:_-(™\"—%";
    String text =
        new Random(seed)
            .ints(12, 0, alphabet.length())
            .mapToObj(i -> alphabet.substring(i, i + 1))
            .collect(Collectors.joining());
    SearchText search = SearchText.of(Page.builder().text(text, Chunk.Kind.TEXT, null).build());
    WordBreaks breaks = new WordBreaks(search);
    BreakIterator icu = BreakIterator.getWordInstance(ULocale.ROOT);
    icu.setText(text);
    for (int offset = 0; offset <= text.length(); offset++) {
      int index = search.indexOf(offset);
      assertThat(
              icu.isBoundary(offset)
                  ? breaks.possible(index)
                  : !breaks.breaksIn(index, Engines.BROWSERS))
          .as("%s at %d", text, offset)
          .isTrue();
    }
  }
}
