package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The popover among a site's own styles, components and language, and on a phone. */
class PopoverOnSitesIT extends BrowserTests {
  private static final String TAG = "<script type=module src=/static/pullquote.js></script>";
  private static final String TEXT =
      "<p id=p style='margin:200px 100px'>Nobody remembers a whole book. <a href=#n>Next</a></p>";
  private static final String BOXES =
      "const s = rangeOf('remembers').getBoundingClientRect(), o = popover().getBoundingClientRect();";

  @Override
  TestSite newSite() throws Exception {
    return TestSite.plain();
  }

  private void open(String html) {
    site.files.put(
        "/lax",
        "<!doctype html>"
            + html
            + "<script>log = []; document.addEventListener('pullquote:share', ({detail}) => log.push(detail.sharer + ' ' + detail.text))</script>");
    browser.open(site.url("/lax"));
  }

  private void assertCopies() {
    browser.button("copy").click();
    assertThat(browser.valueOf("log[0]")).startsWith("copy remembers");
  }

  @Test
  void looksTheSameAfterTheHeadIsSwappedAndUnderThePagesOwnStyles() {
    String size =
        "[popover().offsetWidth, popover().offsetHeight, getComputedStyle(popover()).backgroundColor].join()";
    open(TAG + TEXT);
    selectAndAwait("remembers");
    Object plain = browser.eval(size);
    browser.run(
        "getSelection().removeAllRanges(); document.head.innerHTML = '<style>.pullquote{float:right;width:30%;min-height:9em;padding:2em;background:red}"
            + "body ul li{display:block;margin:9px!important;border:3px solid}li::before{content:\"x\"}svg{padding:9px}a{padding:9px}</style>'");
    browser.await("!popover()");
    selectAndAwait("whole book");
    assertThat(browser.eval(size)).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<style>html{zoom:1.5}</style>@",
        "<style>body{zoom:.8}</style>@",
        "<body style='pointer-events:none'><div role=dialog style='pointer-events:auto;transform:scale(1)'>@</div>",
        "<body style='pointer-events:none'>@",
        "<div id=h><template shadowrootmode=open><dialog><slot></slot></dialog></template>@</div><script>h.shadowRoot.firstChild.showModal()</script>"
      })
  void standsOverTheWordsAndCanBeClicked(String around) {
    open(TAG + around.replace("@", TEXT));
    selectAndAwait("remembers");
    assertThat(
            browser.run(
                BOXES
                    + "return Math.abs(s.top - o.bottom - 10) < 2 && o.left < s.left && s.right < o.right"))
        .isEqualTo(true);
    assertCopies();
  }

  @Test
  void sharesTextInAnOpenShadowRoot() {
    open(
        TAG.replace("src=", "data-selector=article data-heal src=")
            + "<article><div id=h><template shadowrootmode=open>"
            + TEXT
            + "</template></div></article>");
    browser.run(
        "const text = h.shadowRoot.firstChild.firstChild; getSelection().setBaseAndExtent(text, 7, text, 24)");
    String link = browser.parameter("twitter", "url");
    assertThat(link).endsWith(":~:text=remembers%20a%20whole");
    browser.open(link);
    assertThat(browser.valueOf("arrival()")).isEqualTo("remembers a whole");
  }

  @Test
  void startsThroughARedirectAndGivesWayToAnImport() {
    open(TAG.replace("static/", "latest/").replace("src=", "data-sharers=email src=") + TEXT);
    browser.select("remembers");
    browser.button("email");
    browser.run(
        "getSelection().removeAllRanges(); (await import('/static/pullquote.js')).default({sharers: [{name: 'copy', label: 'Take <it>'}]}).init()");
    browser.select("whole book");
    assertThat(browser.button("copy").getDomAttribute("aria-label")).isEqualTo("Take <it>");
    assertThat(browser.number("document.querySelectorAll('[data-share-via]').length")).isEqualTo(1);
  }

  @Test
  void standsOutOnAPageWithItsOwnDarkSwitch() {
    open(TAG + "<body style='background:#111;color:oklch(.9 0 0)'>" + TEXT);
    selectAndAwait("remembers");
    assertThat(browser.eval("getComputedStyle(popover()).backgroundColor"))
        .isEqualTo("rgb(241, 239, 234)");
  }

  @Test
  void onlyAShareThatWasMadeCounts() {
    open(TAG + TEXT);
    browser.run(
        "navigator.share = navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'AbortError')); document.execCommand = () => false");
    selectAndAwait("remembers");
    browser.button("native").click();
    browser.button("copy").click();
    assertThat(browser.valueOf("popover().lastChild.value && [popover().lastChild.value, log]"))
        .isEqualTo("Could not copy,");
    // The older method is left where the newer is refused, as in another site's frame.
    browser.run("delete document.execCommand");
    assertCopies();
  }

  @Test
  void copiesTheWordsAsALinkWhenAsked() {
    open(
        TAG.replace("src=", "data-rich-copy src=")
            + TEXT
            + "<div id=editor contenteditable>&nbsp;</div>");
    selectAndAwait("remembers a whole");
    assertCopies();
    browser.driver.findElement(By.id("editor")).sendKeys(Keys.chord(Keys.CONTROL, "v"));
    assertThat(
            browser.valueOf(
                "editor.querySelector('a') && [editor.querySelector('a').text, editor.querySelector('a').hash]"))
        .matches("remembers a whole,#q\\w+:~:text=remembers%20a%20whole");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<meta name=viewport content='width=device-width'>|1|600",
        "<meta name=viewport content='width=device-width'>|2.5|100",
        "<meta name=viewport content='width=device-width,initial-scale=1'><div style='width:1500px;height:1px'></div>|1|100",
        "<title>No viewport</title>|0|100"
      })
  void theDockIsInSightForAFingerAndClearOfTheWords(String head, double pinch, int top) {
    open(
        head
            + TAG
            + "<p style='position:absolute;margin:0;top:"
            + top
            + "px'>Nobody remembers a whole book.");
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    browser.driver.navigate().refresh();
    if (pinch > 0) {
      browser.driver.executeCdpCommand(
          "Emulation.setPageScaleFactor", Map.of("pageScaleFactor", pinch));
    }
    browser.run("document.dispatchEvent(new PointerEvent('pointerdown', {pointerType: 'touch'}))");
    selectAndAwait("remembers");
    assertThat(
            browser.run(
                BOXES
                    + "const v = visualViewport; return [popover().dataset.pullquote, Math.round(popover().querySelector('a').getBoundingClientRect().height * v.scale),"
                    + "o.left >= v.offsetLeft && o.right <= v.offsetLeft + v.width && o.top >= v.offsetTop && o.bottom <= v.offsetTop + v.height,"
                    + "o.bottom < s.top || o.top > s.bottom].join()"))
        .isEqualTo("docked,44,true,true");
  }

  @Test
  void staysThroughARightClickAndADragOfTheScrollBar() {
    open(TAG + TEXT + "<div style='height:3000px'></div>");
    selectAndAwait("remembers");
    int x = (int) browser.number("rangeOf('remembers').getBoundingClientRect().left + 9");
    new Actions(browser.driver).moveToLocation(x, 208).contextClick().perform();
    new Actions(browser.driver)
        .moveToLocation(794, 60)
        .clickAndHold()
        .moveByOffset(0, 8)
        .release()
        .perform();
    browser.settle();
    assertThat(browser.eval("scrollY > 0 && !!popover()")).isEqualTo(true);
  }

  @Test
  void theKeyboardReturnsToThePassageAndPassesOverAPopoverOutOfSight() {
    open(
        TAG.replace("src=", "data-sharers=copy src=")
            + "<a href=#f>First</a>"
            + TEXT
            + "<div style='height:3000px'></div>");
    for (Keys leave : List.of(Keys.ESCAPE, Keys.TAB)) {
      selectAndAwait("remembers");
      browser.press(Keys.TAB);
      browser.press(leave);
      assertThat(browser.eval("document.activeElement.closest('p').id + popover()"))
          .isEqualTo("pnull");
      browser.settle();
    }
    selectAndAwait("whole");
    browser.run("scrollTo(0, 1500)");
    browser.await("popover().style.visibility === 'hidden'");
    browser.press(Keys.TAB);
    assertThat(browser.eval("document.activeElement.textContent")).isEqualTo("Next");
  }

  @Test
  void spaceActsAndTheArrowsFollowTheWritingDirection() {
    open(
        "<html dir=rtl>"
            + TAG.replace("src=", "data-sharers=copy,reddit,email src=")
            + TEXT
            + "<div style='height:3000px'></div>");
    selectAndAwait("remembers");
    browser.run("addEventListener('click', (event) => event.preventDefault())");
    browser.press(Keys.chord(Keys.TAB, Keys.ARROW_LEFT, Keys.SPACE));
    browser.settle();
    assertThat(browser.valueOf("[log, scrollY]")).isEqualTo("reddit remembers,0");
  }

  @Test
  void theArrowPointsAtSelectedWordsAndAMessageMovesNoButton() {
    open(
        TAG
            + "<p style='margin:66px 200px'>Some words that come first. Nobody<br>remembers a whole book.");
    for (int top : List.of(66, 90)) {
      browser.run(
          "getSelection().removeAllRanges(); document.querySelector('p').style.marginTop = '"
              + top
              + "px'");
      browser.await("!popover()");
      selectAndAwait("Nobody…remembers");
      String word =
          "rangeOf(popover().dataset.pullquote === 'above' ? 'Nobody' : 'remembers').getBoundingClientRect()";
      assertThat(
              browser.number(
                  "popover().offsetLeft + 5 + parseFloat(getComputedStyle(popover(), '::after').left)"))
          .isBetween(browser.number(word + ".left"), browser.number(word + ".right"));
      double before = browser.number("popover().firstChild.getBoundingClientRect().top");
      browser.button("copy").click();
      browser.await("popover().lastChild.value");
      assertThat(browser.number("popover().firstChild.getBoundingClientRect().top") - before)
          .isBetween(-1.0, 1.0);
    }
  }

  @Test
  void speaksThePagesLanguageAndLoadsNothingBeforeASelection() {
    String loaded =
        "performance.getEntriesByType('resource').filter(({name}) => name.includes('static')).length";
    open(
        "<html lang=fr>"
            + TAG.replace("src=", "data-messages='{\"email\": \"Courriel\"}' src=")
            + TEXT);
    browser.settle();
    assertThat(browser.number(loaded)).isEqualTo(1);
    selectAndAwait("remembers");
    assertThat(
            Stream.of("copy", "twitter", "email")
                .map(name -> browser.button(name).getDomAttribute("title")))
        .containsExactly("Copier le lien", "Partager sur X", "Courriel");
    assertThat(browser.parameter("twitter", "text")).isEqualTo("«\u00a0remembers\u00a0»");
  }

  @Test
  void highlightsArePaintedBeforeAServerAnswersInTheirOwnColoursAndTellOfClicks() {
    open(TEXT);
    browser.run(
        """
        const { describe, highlight } = await import('/pullquote/pullquote.js');
        const stored = ['Nobody remembers a whole book', 'whole book'].map((words) => describe(rangeOf(words)));
        p.firstChild.data = 'Nobody ever remembers a whole book. ';
        window.fetch = () => new Promise(() => {});
        highlight(stored, {names: ['green'], onClick: (indexes) => log.push(indexes)});""");
    assertThat(
            browser.valueOf(
                "CSS.highlights.get('green') && [...CSS.highlights.get('green'), ...CSS.highlights.get('pullquote')]"))
        .isEqualTo("Nobody ever remembers a whole book,whole book");
    int x = (int) browser.number("rangeOf('whole').getBoundingClientRect().left + 9");
    new Actions(browser.driver).moveToLocation(x, 208).click().perform();
    assertThat(browser.valueOf("log[0]")).isEqualTo("0,1");
  }
}
