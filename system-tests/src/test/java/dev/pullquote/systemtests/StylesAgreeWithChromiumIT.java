package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.text.Spaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded stylesheets, a third of them damaged, hide the same words here as in Chromium. */
class StylesAgreeWithChromiumIT extends BrowserTests {
  private static final String WORDS =
      "<div id=d class=box><p class=a lang=en>w1 <b class='b c'>w2</b></p><p class=b data-x=u>w3</p></div><div class=c><p>w4 <i class=a style='--v:none'>w5</i></p></div>";
  private static final List<String> SELECTORS =
      List.of(
          "p",
          ".a",
          ".b",
          ".c",
          "#d p",
          ".box>.a",
          "p+p",
          "div b",
          "i",
          "[data-x]",
          "[lang=en] *",
          "p:first-child",
          ":is(.a,.b)",
          ":where(#d) .b",
          "p:not(.a)",
          "div:has(i)",
          ":is(i,:nope)",
          ".a,:nope",
          ".b,b::nope",
          ".a:hover",
          "p:nth-child(1 of .b)",
          "*|i",
          ".c,.1");
  private static final List<String> DECLARATIONS =
      List.of(
          "display:none",
          "display:none",
          "display:block",
          "display:inline!important",
          "display:none !important",
          "display:nonsense",
          "visibility:hidden",
          "visibility:visible",
          "all:unset",
          "all:revert",
          "display:var(--v)",
          "display:var(--w,none)",
          "--v:none",
          "--v:block",
          "--w:var(--v)",
          "--w:inline",
          "--v:initial",
          "color:rgb(1,2,3)",
          "background:url(a;b)",
          "content:'};'",
          "--x:{a:b}");
  private static final List<String> CONDITIONS =
      List.of(
          "@media screen",
          "@media print",
          "@media not print",
          "@media (min-width:calc(600px + 2em))",
          "@media (width>max(90em,1px))",
          "@media only screen and (max-width:2000px)",
          "@media (min-width:10px) and (max-width:20px),all",
          "@media not (nope)",
          "@media (min-width:9)",
          "@supports (display:grid)",
          "@supports not (display:nope)",
          "@supports selector(:nope)",
          "@layer",
          "@layer a",
          "@layer b",
          "@layer a.b",
          "@nope x");
  private static final List<String> DAMAGE =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          ";",
          "\"",
          "'",
          "/*",
          "/**/",
          "<![CDATA[",
          "<!--",
          "@",
          "!",
          ",",
          "\n");

  private static String any(Random random, List<String> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static void rules(Random random, int depth, List<String> out) {
    for (int count = 1 + random.nextInt(4 - depth); count > 0; count--) {
      if (depth < 2 && random.nextInt(3) == 0) {
        out.addAll(List.of(any(random, CONDITIONS), "{"));
        rules(random, depth + 1, out);
      } else {
        out.addAll(List.of(any(random, SELECTORS), "{", any(random, DECLARATIONS), ";"));
        if (depth < 2 && random.nextInt(4) == 0) {
          rules(random, depth + 1, out);
        }
        out.add(any(random, DECLARATIONS));
      }
      out.add("}");
    }
  }

  private static String sheet(int seed) {
    Random random = new Random(new Random(seed).nextLong());
    List<String> pieces =
        new ArrayList<>(random.nextInt(4) == 0 ? List.of("@layer b,a", ";") : List.of());
    rules(random, 0, pieces);
    if (seed % 3 == 0) {
      pieces.add(random.nextInt(pieces.size()), any(random, DAMAGE));
    }
    return String.join(" ", pieces);
  }

  @Test
  void theSameWordsAreVisible() {
    site.files.put("/lax", "<!doctype html><style></style>" + WORDS);
    browser.open(site.url("/lax"));
    browser.screen(1280, 800, false);
    List<String> sheets =
        IntStream.range(0, 6000).mapToObj(StylesAgreeWithChromiumIT::sheet).toList();
    List<?> seen =
        (List<?>)
            browser.eval(
                "arguments[0].map((css) => { document.querySelector('style').textContent = css; return (document.body.innerText.match(/w\\d/g) ?? []).join(''); })",
                sheets);

    List<String> differing = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      Page page = Marked.read("<!doctype html><style>" + sheets.get(i) + "</style>" + WORDS);
      String ours = Spaces.remove(page.renderedText(page.whole()));
      if (!ours.equals(seen.get(i))) {
        differing.add(sheets.get(i) + " shows " + seen.get(i) + ", not " + ours + "\n");
      }
    }
    assertThat(differing.stream().sorted(Comparator.comparingInt(String::length)).limit(10))
        .as("%d differ", differing.size())
        .isEmpty();
    assertThat(Set.copyOf(seen)).hasSizeGreaterThan(20);
  }
}
