package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.text.Spaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** What a reader who follows a link sees, by real navigations. */
class ArrivalIT extends BrowserTests {
  private static final String TAG =
      "<script type=module src=/static/pullquote.js data-heal></script>";
  private static final String LOG =
      "<script>log = []; document.addEventListener('pullquote:arrive', ({detail}) => log.push(detail.status))</script>";
  private static final String WORDS = "Lockers are rented for thirty days at the fair.";
  private static final String EDITED = WORDS.replace("thirty", "30");
  private static final String BEFORE =
      "<p>Visitors may leave their coats with the porter by the north gate.</p>";
  private static final String AFTER =
      "<p>Keys that are lost cost two crowns, payable in the office.</p>";
  private static final String PASSAGE =
      BEFORE + "<p>" + WORDS + " <a href=#next>Next</a></p>" + AFTER;
  private static final String GAP = "<div style='height:3000px'><a href=#top>Top</a></div>";

  @TempDir static Path home;
  private Firefox firefox;
  private WebKit webKit;

  @Override
  TestSite newSite() throws Exception {
    return TestSite.plain();
  }

  @AfterAll
  void closeOthers() {
    Optional.ofNullable(firefox).ifPresent(Firefox::close);
    Optional.ofNullable(webKit).ifPresent(WebKit::close);
  }

  private Engine engine(String name) throws Exception {
    if (name.equals("firefox")) {
      firefox =
          firefox != null ? firefox : new Firefox(Files.createDirectories(home.resolve(name)));
      return firefox;
    } else if (name.equals("webkit")) {
      webKit = webKit != null ? webKit : new WebKit(Files.createDirectories(home.resolve(name)));
      return webKit;
    }
    return browser;
  }

  private void publish(String head, String body) {
    site.files.put(
        "/lax",
        "<!doctype html><html lang=en><title>Fair</title>"
            + LOG
            + head
            + "<main><h1>Fair</h1>"
            + GAP
            + body
            + GAP
            + "</main>");
  }

  /** A link made on the first revision, for a page that is now this. */
  private String linkTo(String head, String body) {
    publish(head, body);
    Page first = Marked.read(PASSAGE).withUrl(site.url("/lax"));
    return Marked.PULLQUOTE.healing().find(first, WORDS).link().orElseThrow().url();
  }

  @ParameterizedTest
  @ValueSource(strings = {"chromium", "firefox", "webkit"})
  void anEditedPassageIsShownWithANoticeAndAnExactOneWithout(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(linkTo(TAG, BEFORE + AFTER + GAP + "<p>" + EDITED));
    assertThat(engine.valueOf("inSight(arrival()) && notice() && [arrival(), log, notice()]"))
        .isEqualTo(EDITED + ",changed,This passage has changed since the link was shared.");
    engine.visit(linkTo(TAG, PASSAGE));
    assertThat(
            engine.valueOf(
                "inSight(arrival()) && [arrival(), log, notice(), document.activeElement.localName]"))
        .isEqualTo(WORDS + ",exact,,p");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chromium", "firefox", "webkit"})
  void aDeletedPassageIsSaidToBeGone(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(linkTo(TAG, BEFORE + AFTER));
    assertThat(engine.valueOf("notice() && [arrival(), log, notice()]"))
        .isEqualTo(",gone,The passage that this link points to is no longer on the page.");
    engine.valueOf("(document.querySelector('[role=status] button').click(), !notice())");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chromium", "firefox", "webkit"})
  void outlastsLateRenderingAResetOfTheScrollAndASecondRendering(String name) throws Exception {
    String app =
        "<div id=app></div><template>"
            + PASSAGE
            + "</template><script>"
            + "render = () => app.replaceChildren(document.querySelector('template').content.cloneNode(true));"
            + "setTimeout(render, 1500); setTimeout(() => scrollTo(0, 0), 1900); setTimeout(() => { render(); scrollTo(0, 0); done = true }, 2300)</script>";
    Engine engine = engine(name);
    engine.visit(linkTo(TAG, app));
    assertThat(engine.valueOf("window.done && inSight(arrival()) && [arrival(), log, notice()]"))
        .isEqualTo(WORDS + ",exact,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chromium", "firefox", "webkit"})
  void arrivesAndLeavesByClientSideNavigation(String name) throws Exception {
    String link = linkTo(TAG, "<div id=app></div><template>" + PASSAGE + "</template>");
    Engine engine = engine(name);
    engine.visit(site.url("/lax?home"));
    engine.valueOf(
        "(history.pushState(null, '', '"
            + link
            + "'), app.append(document.querySelector('template').content), true)");
    assertThat(engine.valueOf("inSight(arrival()) && arrival()")).isEqualTo(WORDS);
    engine.valueOf("(history.pushState(null, '', '/other'), app.append('More'), true)");
    engine.valueOf("!arrival()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<details><summary>A</summary><details><summary>B</summary>@</details></details>",
        "<div hidden=until-found>@</div>",
        "<button role=tab aria-controls=a>A</button><button role=tab aria-controls=b onclick='a.hidden=true;b.hidden=false'>B</button><div role=tabpanel id=a>A</div><div role=tabpanel id=b hidden>@</div>",
        "<div><ul><li role=tab>A<li role=tab onmousedown='setTimeout(() => b.hidden=false, 50)'>B</ul><div><div role=tabpanel>A</div><div role=tabpanel id=b hidden>@</div></div></div>",
        "<style>.c>*{display:none}#b:checked~.c>:last-child{display:block}</style><div><input type=radio name=t checked><input type=radio name=t id=b><div>Labels</div><div class=c><div>A</div><div>@</div></div></div>",
        "<div style='height:200px;overflow:auto'><div style='height:900px'></div>@</div>",
        "<header style='position:sticky;top:0;height:400px;background:red'></header>@"
      })
  void revealsThePassage(String around) {
    browser.open(linkTo(TAG, around.replace("@", PASSAGE.replace(WORDS, EDITED))));
    assertThat(browser.valueOf("inSight(arrival()) && arrival()")).isEqualTo(EDITED);
  }

  @Test
  void wordsThatNothingShowsAreGoneAndNoFormIsFilledIn() {
    browser.open(
        linkTo(
            TAG,
            "<form><input type=radio name=t checked><input type=radio name=t id=b><div><div>A</div><div hidden>"
                + PASSAGE
                + "</div></div></form>"));
    assertThat(browser.valueOf("notice() && [log.at(-1), b.checked]")).isEqualTo("gone,false");
  }

  @Test
  void theKeyboardGoesOnFromThePassageAndAReaderWhoScrollsIsLeftAlone() {
    browser.open(linkTo(TAG, PASSAGE.replace(WORDS, EDITED)));
    browser.await("inSight(arrival())");
    browser.press(Keys.TAB);
    assertThat(
            browser.eval(
                "document.activeElement.textContent + document.querySelector('[tabindex]')"))
        .isEqualTo("Nextnull");
    browser.press(Keys.HOME);
    browser.await("scrollY === 0");
    browser.settle();
    assertThat(browser.number("scrollY")).isZero();
  }

  @Test
  void theBrowsersHighlightOfOtherWordsIsTakenAway() {
    browser.open(
        linkTo(TAG, "<p id=twin>" + WORDS + "</p>" + GAP + PASSAGE.replace(WORDS, EDITED)));
    browser.await("inSight(arrival())");
    assertThat(
            browser.eval(
                "[String(arrival()), getComputedStyle(twin, '::target-text').backgroundColor]"))
        .isEqualTo(List.of(EDITED, "rgba(0, 0, 0, 0)"));
  }

  @Test
  void aCancelledEventLeavesAllToTheSite() {
    String cancel =
        "<script>document.addEventListener('pullquote:arrive', (event) => { event.preventDefault(); words = String(event.detail.range) })</script>";
    browser.open(linkTo(cancel + TAG, PASSAGE.replace(WORDS, EDITED)));
    assertThat(browser.valueOf("window.words")).isEqualTo(EDITED);
    browser.settle();
    assertThat(browser.valueOf("[scrollY, arrival(), notice()]")).isEqualTo("0,,");
  }

  @Test
  void isNotFollowedUnaskedNorInAFrameNorUnderAnOpenerNorWhenDamaged() {
    String link = linkTo(TAG, PASSAGE).split(":~:", -1)[0];
    site.files.put("/lax/plain", site.files.get("/lax").replace(" data-heal", ""));
    List<String> ignored =
        List.of(
            link.replace("/lax", "/lax/plain"),
            link.substring(0, link.length() - 3),
            link.replace("#q2", "#q9"),
            link + "a".repeat(50_000));
    for (String url : ignored) {
      browser.open(url);
      browser.settle();
      assertThat(browser.valueOf("[scrollY, arrival(), notice(), log]")).as(url).isEqualTo("0,,,");
    }
    browser.run(
        "document.body.appendChild(document.createElement('iframe')).src = arguments[0]; window.opened = open(arguments[0])",
        link);
    browser.await(
        "frames[0].document.querySelector('main') && opened.document.querySelector('main')");
    browser.settle();
    assertThat(browser.eval("[frames[0].log, opened.log, opened.close()].join()")).isEqualTo(",,");
  }

  @Test
  void aNewLinkHasItsOwnMarkOrHeadingAndARouteHasNoMark() {
    browser.open(
        linkTo(TAG, "<h2 id=coats>Coats</h2>" + PASSAGE + "<h2>Dogs</h2><p>Dogs stay outside."));
    String fragments =
        "const {link} = await import('/static/pullquote.js'); const of = (words, heal) => link(rangeOf(words), {heal}).url.split(/#|:~:/)[1];"
            + "const all = [of('Keys that', false), of('Dogs stay', false), of('Keys that', true) !== location.hash.slice(1)];"
            + "location.hash = 'coats'; all.push(of('Dogs stay', false)); location.hash = '/route'; return [...all, of('Keys that', true)].join()";
    assertThat(browser.run(fragments)).isEqualTo("coats,,true,,/route");
  }

  @Test
  void aPermalinkArrivesTheSameWay() {
    String tag = TestSite.TAG.replace("src=", "data-heal src=");
    publish(tag, PASSAGE);
    browser.open(site.url("/lax"));
    browser.run("rangeOf('Lockers').startContainer.parentNode.scrollIntoView()");
    selectAndAwait(WORDS);
    String permalink = browser.parameter("facebook", "u");

    String shorter = WORDS.replace("thirty ", "");
    publish(tag, BEFORE + AFTER + GAP + "<p>" + shorter);
    browser.open(permalink);
    assertThat(browser.valueOf("inSight(arrival()) && notice() && [arrival(), log]"))
        .isEqualTo(shorter + ",changed");
    publish(tag, BEFORE + AFTER);
    browser.open(permalink);
    assertThat(browser.valueOf("notice() && [arrival(), log]")).isEqualTo(",gone");
  }

  @Test
  void theNoticeIsAccessibleAndInThePagesLanguage() throws IOException {
    String link = linkTo(TAG, PASSAGE.replace(WORDS, EDITED));
    site.files.compute("/lax", (path, html) -> html.replace("lang=en", "lang=de-AT"));
    browser.open(link);
    assertThat(browser.valueOf("notice()")).startsWith("Diese Textstelle wurde geändert");
    browser.settle();
    browser.driver.executeScript(TestSite.resource("/axe.min.js"));
    assertThat(browser.eval("(await axe.run()).violations.map((violation) => violation.id)"))
        .isEqualTo(List.of());
  }

  @Test
  void theSampleArticlesOldLinkHeals() throws IOException {
    site.files.put(
        "/lax", Files.readString(Path.of("../examples/article.html")).replace("</head>", TAG));
    browser.open(site.url("/lax"));
    browser.driver.findElement(By.cssSelector(".standfirst a")).click();
    assertThat(Spaces.collapse(browser.valueOf("notice() && arrival()")))
        .isEqualTo("A good link ends the search instead of starting one.");
  }
}
