package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;

/** The popover's focus, place and colours, in each engine. */
class PopoverInEnginesIT extends BrowserTests {
  private static final String TAG =
      "<script type=module src=/static/pullquote.js data-sharers=copy,email></script>";
  private static final String TEXT = "<p id=p>Nobody remembers a whole book.</p>";
  private static final String ROOM = "<div style='height:3000px'></div>";
  private static final String GAP =
      "Math.round(rangeOf('remembers').getBoundingClientRect().top - popover().getBoundingClientRect().bottom)";

  @Override
  TestSite newSite() throws Exception {
    return TestSite.plain();
  }

  private Engine selecting(String name, String html, String words) throws Exception {
    return selecting(name, html, words, "mouse");
  }

  private Engine selecting(String name, String html, String words, String pointer)
      throws Exception {
    site.files.put(
        "/lax", "<!doctype html>" + TAG + "<body id=app style='margin:200px 100px'>" + html);
    Engine engine = engine(name);
    engine.visit(site.url("/lax"));
    engine.execute(
        "for (const type of ['pointerdown', 'pointerup']) document.dispatchEvent(new PointerEvent(type, {pointerType: '"
            + pointer
            + "'}));"
            + "getSelection().removeAllRanges(); getSelection().addRange(rangeOf('"
            + words
            + "'))");
    engine.valueOf("popover()?.checkVisibility({visibilityProperty: true})");
    return engine;
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theKeyboardGoesOnFromThePassagesEndAndThePopoverStaysClosed(String name) throws Exception {
    String article =
        "<article><button>First</button>"
            + TEXT
            + "<p>We keep some words.</p><button id=next>Next</button></article>";
    for (CharSequence leaving : List.of(Keys.ESCAPE, "" + Keys.TAB + Keys.TAB)) {
      Engine engine = selecting(name, article, "Nobody…some words");
      engine.press("" + Keys.TAB + leaving);
      engine.settle();
      assertThat(engine.valueOf("[!!popover()]")).isEqualTo("false");
      engine.press(Keys.TAB);
      assertThat(engine.valueOf("[document.activeElement.id]")).isEqualTo("next");
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theFocusGoesToThePassageWhenThatIsScrolledAway(String name) throws Exception {
    Engine engine = selecting(name, TEXT + ROOM, "remembers");
    engine.press(Keys.TAB);
    engine.execute("scrollTo(0, 1500)");
    engine.settle();

    assertThat(engine.valueOf("[document.activeElement.closest('p').id, scrollY]"))
        .isEqualTo("p,1500");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aPagesRulesLeaveTheIconsAloneButThoseForThePopoverApply(String name) throws Exception {
    String stroke =
        "getComputedStyle(popover().querySelector('a path')).stroke.replace('currentcolor', getComputedStyle(popover().querySelector('a path')).color)";
    Map<String, String> cases =
        Map.of(
            "#app a, #app svg {color: #1f2125; stroke: none}",
            "rgb(255, 255, 255)",
            "#app a:any-link {color: #1f2125 !important}",
            "rgb(255, 255, 255)",
            "body div.pullquote {font-style: italic; float: left} body .pullquote a {color: red}",
            "rgb(255, 255, 255)",
            "#app a {color: #1f2125} :root {--pullquote-color: lime}",
            "rgb(0, 255, 0)",
            "li[data-share-via=email] a {color: red}",
            "rgb(255, 0, 0)");
    for (Map.Entry<String, String> each : cases.entrySet()) {
      Engine engine = selecting(name, "<style>" + each.getKey() + "</style>" + TEXT, "remembers");
      assertThat(engine.valueOf(stroke)).as(each.getKey()).isEqualTo(each.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void followsItsWordsAndKeepsClearOfAFixedHeader(String name) throws Exception {
    Engine engine =
        selecting(
            name,
            "<header style='position:fixed;inset:0 0 auto;height:100px;background:red'></header>"
                + TEXT
                + ROOM,
            "remembers");
    engine.execute(
        "p.before(Object.assign(document.createElement('div'), {style: 'height:90px'}))");
    engine.valueOf(GAP + " === 10");

    engine.execute("scrollBy(0, p.getBoundingClientRect().top - 120)");
    assertThat(
            engine.valueOf(
                "popover().dataset.pullquote === 'below' && [popover().getBoundingClientRect().top > 120]"))
        .isEqualTo("true");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void showsOverWordsThatEscapeWhatWouldClipThem(String name) throws Exception {
    for (String around :
        List.of(
            "<div style='overflow:hidden;height:9px;width:9px;transform:scale(1)'><dialog id=d>@</dialog></div><script>d.showModal()</script>",
            "<div role=dialog style='overflow:hidden;height:0'><div style='position:fixed;top:300px'>@</div></div>")) {
      assertThat(selecting(name, around.replace("@", TEXT), "remembers").valueOf(GAP))
          .isEqualTo("10");
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aMessageMovesNoButtonOfTheDockAndTheFocusKeepsItOpen(String name) throws Exception {
    String place = "JSON.stringify(popover().querySelector('button').getBoundingClientRect())";
    for (int bottom : List.of(160, 90)) {
      Engine engine =
          selecting(
              name,
              "<p style='position:fixed;margin:0;bottom:" + bottom + "px'>Nobody remembers a book.",
              "remembers",
              "touch");
      String before = engine.valueOf(place);
      engine.execute(
          "popover().querySelector('button').focus(); popover().querySelector('button').click()");
      assertThat(engine.valueOf("popover().lastChild.value && " + place)).isEqualTo(before);

      engine.execute("getSelection().removeAllRanges()");
      engine.settle();
      assertThat(engine.valueOf("[!!popover()]")).isEqualTo("true");
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void takesItsLanguageAndDirectionFromThePassage(String name) throws Exception {
    Engine engine = selecting(name, "<article lang=de dir=rtl>" + TEXT + "</article>", "remembers");

    assertThat(
            engine.valueOf(
                "[popover().ariaLabel, popover().dir, decodeURIComponent(popover().querySelector('a').href).includes('remembers')]"))
        .isEqualTo("Teilen,rtl,true");
    assertThat(
            engine.valueOf(
                "await import('/static/pullquote.js').then(({share}) => share({range: rangeOf('whole'), text: 'whole', rawText: 'whole'}))"
                    + ".then(({sharers}) => decodeURIComponent(sharers.find(({name}) => name === 'twitter').html))"))
        .contains("„whole“");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void tabGoesOnFromThePassageInsideOneLongBlock(String name) throws Exception {
    Engine engine =
        selecting(
            name,
            "<div><button>First</button> Nobody remembers a book. <button id=next>Next</button></div>",
            "remembers");
    engine.press("" + Keys.TAB + Keys.ESCAPE + Keys.TAB);
    assertThat(engine.valueOf("[document.activeElement.id]")).isEqualTo("next");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void showsOverACoverPictureAndNotForWordsBehindAFooter(String name) throws Exception {
    String cover = "<div style='position:fixed;inset:0 0 auto;height:300px;z-index:-1'></div>";
    String footer = "<div style='position:fixed;inset:auto 0 0;height:80px;background:red'></div>";
    Engine engine = selecting(name, cover + TEXT + footer + ROOM, "remembers");
    assertThat(engine.valueOf(GAP)).isEqualTo("10");
    engine.execute("p.style.marginTop = innerHeight - 50 + 'px'");
    assertThat(engine.valueOf("popover().style.visibility")).isEqualTo("hidden");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void closesWhenTheSiteOpensAModalOrAMenuAndWorksInsideANativePopover(String name)
      throws Exception {
    for (String opening : List.of("d.showModal()", "m.hidden = false")) {
      Engine engine =
          selecting(
              name,
              TEXT + "<dialog id=d>Hello</dialog><ul id=m role=menu hidden><li>One</ul>",
              "remembers");
      engine.execute(opening);
      assertThat(engine.valueOf("!popover()")).isEqualTo("true");
    }
    Engine engine =
        selecting(
            name,
            "<div popover id=n>" + TEXT + "</div><script>n.showPopover()</script>",
            "remembers");
    assertThat(engine.valueOf("[n.contains(popover()), n.matches(':popover-open')]"))
        .isEqualTo("true,true");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void followsMostOfThePassageAndAChangeOfTheme(String name) throws Exception {
    Engine engine =
        selecting(
            name,
            "<p lang=de>Ende.</p><p id=p lang=en><span dir=rtl>Nobody remembers a book.</span>",
            ".…remembers a book");
    assertThat(engine.valueOf("[popover().ariaLabel, popover().dir]")).isEqualTo("Share,rtl");
    engine.execute("p.style.color = 'white'");
    assertThat(engine.valueOf("popover().dataset.pullquoteTheme === 'dark'")).isEqualTo("true");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aLayerKeepsHighlightsByIdThroughChangesOfThePage(String name) throws Exception {
    Engine engine =
        selecting(
            name, TEXT + ROOM + "<p id=q>We keep some words of it for ever.</p>", "remembers");
    engine.execute(
        "const {layer, describe, highlight} = await import('/static/pullquote.js'); window.told = [];"
            + "window.notes = await layer({onChange: (ids) => told.push(...ids)});"
            + "notes.add('a', describe(rangeOf('Nobody remembers a whole book.'))); notes.add('b', describe(rangeOf('some words of it')));"
            + "await highlight([describe(rangeOf('whole'))], {names: ['one']}); await highlight([describe(rangeOf('keep'))], {names: ['two']});"
            + "window.painted = (name) => [...CSS.highlights.get(name)].join('+')");
    assertThat(
            engine.valueOf("[painted('one'), painted('two'), notes.scrollTo('b'), scrollY > 2000]"))
        .isEqualTo("whole,keep,true,true");
    engine.execute("q.innerHTML = q.textContent; p.remove()");
    assertThat(
            engine.valueOf(
                "told.length && [told, notes.list().map(({status}) => status), painted('pullquote')]"))
        .isEqualTo("a,gone,exact,some words of it");
    assertThat(engine.valueOf("[notes.remove('b'), painted('pullquote')]")).isEqualTo("true,");
  }

  @Test
  void offersASharerThatTheTagNamesAndWrapsIntoEvenRows() throws Exception {
    browser.open(
        site.page(
            TAG.replace(
                "copy,email", "copy,markdown,email,twitter,reddit,facebook,linkedin,bluesky"),
            TEXT.replace("id=p", "class=corner lang=de")));
    browser.screen(320, 600, false);
    selectAndAwait("remembers");
    assertThat(browser.button("markdown").getDomAttribute("title"))
        .isEqualTo("Als Markdown kopieren");
    assertThat(
            browser.valueOf(
                "Object.values(Object.groupBy(popover().querySelectorAll('li'), (li) => li.offsetTop)).map((row) => row.length)"))
        .isEqualTo("4,4");
  }

  @Test
  void hasAnEdgeInForcedColours() throws Exception {
    selecting("chromium", TEXT, "remembers");
    browser.prefer(Map.of("forced-colors", "active"));

    assertThat(
            browser.valueOf(
                "[getComputedStyle(popover()).outlineStyle, getComputedStyle(popover()).outlineColor]"))
        .isEqualTo("solid,rgb(0, 0, 0)");
  }
}
