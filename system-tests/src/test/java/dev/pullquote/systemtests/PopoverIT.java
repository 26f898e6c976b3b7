package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class PopoverIT extends BrowserTests {
  @Test
  void aTemplateCopiesItsOwnText() {
    openWith(
        "{sharers: [{name: 'cite', template: {pattern: 'copy:{author} ({date}): {quote} {link}'}}]}");
    browser.run(
        "for (const [name, content] of [['author', 'Board'], ['date', '2020-01-02T03:04']]) document.head.append(Object.assign(document.createElement('meta'), {name, content})); navigator.clipboard.writeText = async (text) => { window.copied = text }");
    selectAndAwait("some words");
    browser.button("cite").click();

    assertThat(browser.valueOf("window.copied"))
        .startsWith("Board (2020-01-02): “some words” http");
  }

  private static final String SELECTED = "getSelection().getRangeAt(0).getBoundingClientRect()";
  private static final String POPOVER = "popover().getBoundingClientRect()";

  private void awaitOverSelection() {
    browser.await(
        "Math.abs("
            + POPOVER
            + ".bottom + 10 - "
            + SELECTED
            + ".top) < 1 && Math.abs("
            + POPOVER
            + ".left + "
            + POPOVER
            + ".right - "
            + SELECTED
            + ".left - "
            + SELECTED
            + ".right) < 2");
  }

  @Test
  void opensWhenTheMouseIsReleasedAndFiresTheJavaHooks() {
    openTagged(BODY);
    browser.drag("remembers a whole");
    browser.settle();
    assertThat(browser.eval("popover()")).isNull();
    browser.release();
    browser.await("popover()");
    awaitOverSelection();
    browser.button("notes").click();
    assertThat(browser.eval("String(getSelection())")).isEqualTo("remembers a whole");
    new Actions(browser.driver).moveToLocation(20, 500).click().perform();
    browser.await("!popover()");
    awaitEvents("open remembers a whole", "action remembers a whole", "share notes", "close");
  }

  @Test
  void aSitesOwnSharerIsNotCalledUntilTheSelectionIsFinished() {
    openWith("{sharers: [{name: 'own', render: (text) => log.push(text) && '<a href=#>own</a>'}]}");
    browser.drag("remembers a whole");
    browser.settle();
    assertThat(browser.eval("log")).isEqualTo(List.of());
    browser.release();
    browser.await("popover()");
    assertThat(browser.eval("log")).isEqualTo(List.of("remembers a whole"));
  }

  @Test
  @Tag("slow")
  void doesTheSameInFirefox(@TempDir Path profile) throws Exception {
    try (Firefox firefox = new Firefox(profile)) {
      site.events.clear();
      firefox.visit(site.page(TestSite.TAG, BODY));
      firefox.dragAcross("rangeOf('remembers a whole')", 1);
      firefox.valueOf(
          "popover()?.querySelector('[data-share-via=notes]') && Math.abs("
              + POPOVER
              + ".bottom + 10 - "
              + SELECTED
              + ".top) < 1");
      assertThat(
              firefox.valueOf(
                  "new URL(popover().querySelector('[data-share-via=twitter] a').href).searchParams.get('url')"))
          .isEqualTo(site.url("/page#:~:text=remembers%20a%20whole"));
      firefox.dragAcross("popover().querySelector('[data-share-via=notes]')", 18);
      assertThat(firefox.valueOf("getSelection()")).isEqualTo("remembers a whole");
      firefox.valueOf("(getSelection().removeAllRanges(), true)");
      firefox.valueOf("!popover()");
      awaitEvents("open remembers a whole", "action remembers a whole", "share notes", "close");
    }
  }

  @Test
  void worksByKeyboardAlone() {
    openTagged(BODY);
    browser.select("Nobody");
    new Actions(browser.driver)
        .keyDown(Keys.SHIFT)
        .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
        .perform();
    browser.settle();
    assertThat(browser.eval("popover()")).isNull();
    new Actions(browser.driver).keyUp(Keys.SHIFT).perform();
    browser.await("popover()");
    browser.press(Keys.chord(Keys.TAB, Keys.ARROW_RIGHT));
    assertThat(browser.eval("document.activeElement.ariaLabel")).isEqualTo("Copy link");
    browser.press(Keys.chord(Keys.ARROW_LEFT, Keys.ENTER));
    browser.await("the action", () -> site.events.contains("action Nobody r"));
    browser.press(Keys.ESCAPE);
    browser.settle();
    assertThat(browser.eval("popover()")).isNull();
  }

  @Test
  void flipsAndShiftsToStayOnScreenWithItsArrowOnTheSelection() {
    openTagged("<span class=corner>Corner</span>");
    selectAndAwait("Corner");
    assertThat(browser.number(POPOVER + ".left")).isEqualTo(8);
    assertThat(browser.number(POPOVER + ".top"))
        .isGreaterThan(browser.number(SELECTED + ".bottom"));
    assertThat(browser.number("8 + 5 + parseFloat(getComputedStyle(popover(), '::after').left)"))
        .isCloseTo(browser.number(SELECTED + ".width / 2"), within(1.0));
  }

  @Test
  void followsScrollingAndResizing() {
    openTagged("<div class=box><p align=center>Inside a box</p></div>");
    selectAndAwait("Inside a box");
    for (String move :
        List.of("scrollTo(0, 40)", "document.querySelector('.box').scrollTop = 30")) {
      browser.run(move);
      awaitOverSelection();
    }
    browser.screen(1100, 600, false);
    browser.await("innerWidth === 1100");
    awaitOverSelection();
    browser.run("document.querySelector('.box').scrollTop = 200");
    browser.await("popover().style.visibility === 'hidden'");
  }

  @Test
  void aNewSelectionClosesItAndALateReplyIsDropped() {
    openTagged(BODY);
    selectAndAwait("Heading");
    browser.run(
        """
        const real = fetch;
        window.fetch = async (url, init) => {
          if (init.body.includes('"exact":"Nobody"')) await new Promise((go) => (window.held = go));
          return real(url, init);
        };""");
    browser.select("Nobody");
    browser.await("window.held && !popover()");
    selectAndAwait("some words");
    browser.run("held()");
    browser.settle();
    assertThat(
            browser.eval(
                "[...document.querySelectorAll('[data-text]')].map((button) => button.dataset.text)"))
        .isEqualTo(List.of("some%20words"));
    awaitEvents("open Heading", "close", "open some words");
  }

  private void touch(String type, List<?> points) {
    browser.driver.executeCdpCommand(
        "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
  }

  private void tapTheMargin() {
    browser.screen(800, 600, true);
    touch("touchStart", List.of(Map.of("x", 20, "y", 20)));
    touch("touchEnd", List.of());
    browser.settle();
  }

  @Test
  void docksOnTouchAndATapSharesAfterTheSelectionHasCollapsed() {
    openTagged(BODY);
    tapTheMargin();
    selectAndAwait("Nobody");
    assertThat(browser.number("innerHeight - " + POPOVER + ".bottom")).isEqualTo(72);
    var button = browser.button("notes").getRect();
    touch("touchStart", List.of(Map.of("x", button.x + 20, "y", button.y + 20)));
    browser.run("getSelection().removeAllRanges()");
    touch("touchEnd", List.of());
    awaitEvents("open Nobody", "action Nobody", "share notes", "close");
  }

  @Test
  void canBeSwitchedOffOnTouch() {
    openWith("{touch: false}");
    tapTheMargin();
    browser.select("Nobody");
    browser.settle();
    assertThat(browser.eval("popover()")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "light,no-preference,'rgb(31, 33, 37)',pullquote",
    "dark,reduce,'rgb(241, 239, 234)',none"
  })
  void isAccessibleInBothThemes(String scheme, String motion, String background, String animation)
      throws IOException {
    openTagged(BODY);
    browser.prefer(Map.of("prefers-color-scheme", scheme, "prefers-reduced-motion", motion));
    browser.run("document.documentElement.style.colorScheme = 'light dark'");
    selectAndAwait("Nobody");
    browser.button("copy").click();
    browser.await("popover().querySelector('output').value");
    assertThat(
            browser.eval(
                "[getComputedStyle(popover()).backgroundColor, getComputedStyle(popover()).animationName]"))
        .isEqualTo(List.of(background, animation));
    browser.settle();
    browser.driver.executeScript(TestSite.resource("/axe.min.js"));
    assertThat(browser.eval("(await axe.run()).violations.map((violation) => violation.id)"))
        .isEqualTo(List.of());
    browser.run("document.body.style.setProperty('--pullquote-background', 'red')");
    assertThat(browser.eval("getComputedStyle(popover()).backgroundColor"))
        .isEqualTo("rgb(255, 0, 0)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Object.defineProperty(navigator, 'clipboard', {value: undefined})"})
  void copiesTheLinkWithOrWithoutTheClipboardApi(String setUp) {
    openTagged(BODY + "<input aria-label=Paste>");
    browser.run("await navigator.clipboard.writeText('earlier').catch(() => {});" + setUp);
    selectAndAwait("remembers a whole");
    browser.button("copy").click();
    browser.await("popover().querySelector('output').value === 'Link copied'");
    browser.driver.findElement(By.tagName("input")).sendKeys(Keys.chord(Keys.CONTROL, "v"));
    assertThat(browser.eval("document.querySelector('input').value"))
        .isEqualTo(site.url("/page#:~:text=remembers%20a%20whole"));
  }

  @Test
  void offersNativeSharingOnlyWhereThereIsAny() {
    openWith("{sharers: ['native', 'email']}");
    browser.run("delete Navigator.prototype.share");
    selectAndAwait("Nobody");
    assertThat(browser.sharers()).isEqualTo(List.of("email"));
    browser.run("navigator.share = async (data) => log.push(data.text, data.url)");
    browser.select("remembers a whole");
    browser.await("document.querySelector('[data-share-via=native]')");
    browser.button("native").click();
    assertThat(browser.eval("log"))
        .isEqualTo(List.of("remembers a whole", site.url("/page#:~:text=remembers%20a%20whole")));
  }

  @Test
  void markupStaysText() {
    browser.open(
        site.page(TestSite.TAG, "<p>Say \"'&gt;&lt;img src=x&gt; now</p>") + "?q=%22%3E%3Cimg%3E'");
    selectAndAwait("\"'><img src=x>");
    assertThat(browser.number("document.images.length")).isZero();
    assertThat(
            browser.eval(
                "new URL(arguments[0].href).searchParams.get('text')", browser.button("twitter")))
        .isEqualTo("“\"'><img src=x>”");
  }
}
