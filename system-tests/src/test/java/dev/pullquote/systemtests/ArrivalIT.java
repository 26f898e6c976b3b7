package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.text.Spaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** What a reader who follows a link sees, by real navigations. */
class ArrivalIT extends BrowserTests {
  private static final String TAG = "<script type=module src=/static/pullquote.js></script>";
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

  @Override
  TestSite newSite() throws Exception {
    return TestSite.plain();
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
  @MethodSource("engines")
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
  @MethodSource("engines")
  void aDeletedPassageIsSaidToBeGone(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(linkTo(TAG, BEFORE + AFTER));
    assertThat(engine.valueOf("notice() && [arrival(), log, notice()]"))
        .isEqualTo(",gone,The passage that this link points to is no longer on the page.");
    engine.valueOf("(document.querySelector('[role=status] button').click(), !notice())");
  }

  @ParameterizedTest
  @MethodSource("engines")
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
  @MethodSource("engines")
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

  @ParameterizedTest
  @MethodSource("engines")
  void aFragmentThatTheReaderDidNotChangeGetsAButtonAndNoScroll(String name) throws Exception {
    String link =
        linkTo(
            TAG
                + "<script>setTimeout(() => location.hash = location.search.slice(1), 500)</script>",
            PASSAGE);
    Engine engine = engine(name);
    engine.visit(link.split(":~:", -1)[0].replace('#', '?'));
    assertThat(engine.valueOf("notice() && [notice(), scrollY]")).isEqualTo("Show the passage,0");
  }

  @Test
  void underTheServletMarksAreFollowedOnPublicPathsOnly() throws Exception {
    TestSite guarded =
        new TestSite(unused -> Marked.PULLQUOTE, handler -> handler.publicPaths("/lax/open"));
    String fragment =
        linkTo(TestSite.TAG, PASSAGE).split(":~:", -1)[0].replace(site.url("/lax"), "");
    List<String> seen = new ArrayList<>();
    for (String path : List.of("/lax/open", "/lax/private")) {
      guarded.files.put(path, site.files.get("/lax"));
      browser.open(guarded.url(path) + fragment);
      browser.settle();
      seen.add(browser.valueOf("[log, scrollY > 0]"));
    }
    guarded.stop();
    assertThat(seen).containsExactly("exact,true", ",false");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aDetailsThatDrawsItsTextLateIsOpenedAndTheNoticeLeavesThePassageClear(String name)
      throws Exception {
    String late =
        "<details id=other><summary>Dogs</summary></details><details ontoggle='this.append(t.content)'><summary>Lockers</summary></details><template id=t>"
            + BEFORE
            + EDITED
            + "</template>";
    String link = linkTo(TAG, "");
    site.files.put(
        "/lax", "<!doctype html>" + TAG + "<body style='margin-bottom:30px'>" + GAP + late);
    assertThat(
            engine(name)
                .visitAndRead(
                    link,
                    "notice() && document.querySelector('[data-pullquote-high]') && inSight(arrival()) && [arrival(), other.open]"))
        .isEqualTo(EDITED + ",false");
  }

  @Test
  void aLinkFromAnAddressWithADeadFragmentHasAMark() {
    publish(TAG, PASSAGE);
    for (String fragment : List.of("#top", "#renamed-heading")) {
      browser.open(site.url("/lax") + fragment);
      assertThat(
              browser.valueOf(
                  "(await import('/static/pullquote.js')).link(rangeOf('Keys that')).url"))
          .contains("/lax#q");
    }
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
  void isNotFollowedWhenOffNorInAFrameNorWhenDamaged() {
    String link = linkTo(TAG, PASSAGE).split(":~:", -1)[0];
    site.files.put(
        "/lax/plain",
        site.files.get("/lax").replace("pullquote.js", "pullquote.js data-heal=false"));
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
        "document.body.appendChild(document.createElement('iframe')).src = arguments[0]", link);
    browser.await("frames[0].document.querySelector('main')");
    browser.settle();
    assertThat(browser.eval("frames[0].log")).isEqualTo(List.of());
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

  @ParameterizedTest
  @MethodSource("engines")
  void aPassageThatIsGoneLeavesTheReaderWhereItStood(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(linkTo(TAG, PASSAGE.replace(WORDS, "Dogs must wait outside in all weathers.")));

    assertThat(engine.valueOf("notice() && inSight(rangeOf('Dogs must')) && [log, arrival()]"))
        .isEqualTo("gone,");
  }

  @Test
  void soDoesItsHeadingIfNothingElseIsLeft() {
    String heading = "<h2>Coats and lockers</h2>";
    publish(TAG, heading + "<p>Dogs must wait outside in all weathers.");
    Page first = Marked.read(heading + "<p>" + WORDS).withUrl(site.url("/lax"));
    browser.open(Marked.PULLQUOTE.healing().find(first, WORDS).link().orElseThrow().url());

    assertThat(browser.valueOf("notice() && inSight(rangeOf('Coats and')) && log"))
        .isEqualTo("gone");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aTickingClockDoesNotHoldAVerdictBackUntilPatienceRunsOut(String name) throws Exception {
    String clock =
        "<p id=clock></p><script>ticks = 0; setInterval(() => { clock.textContent = ++ticks }, 100);"
            + "document.addEventListener('pullquote:arrive', () => { window.toldAt = ticks })</script>";
    Engine engine = engine(name);
    engine.visit(linkTo(TAG, clock + PASSAGE.replace(WORDS, EDITED)));

    // Patience ends after 40 ticks, and a slow machine only ticks less often.
    assertThat(Integer.parseInt(engine.valueOf("window.toldAt"))).isLessThan(39);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void onlyAnActThatMovesTheReaderCancelsTheScrollAndAButtonThenLeadsThere(String name)
      throws Exception {
    String link = linkTo(TAG, "<div id=app></div><template>" + PASSAGE + "</template>");
    String render = "app.append(document.querySelector('template').content)";
    Engine engine = engine(name);

    engine.visit(link);
    engine.press(Keys.SHIFT);
    engine.execute(render);
    assertThat(engine.valueOf("inSight(arrival()) && arrival()")).isEqualTo(WORDS);

    engine.visit(link);
    engine.press(Keys.ARROW_DOWN);
    engine.execute(render);
    assertThat(engine.valueOf("notice()?.includes('Show') && [notice(), scrollY < 1000]"))
        .isEqualTo("Show the passage,true");
    engine.execute("document.querySelector('[role=status] button').click()");
    assertThat(engine.valueOf("inSight(arrival()) && [notice()]")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aLinkInThePageWorksTwiceAndAReloadKeepsTheReadersPlace(String name) throws Exception {
    String link = linkTo(TAG, PASSAGE);
    publish(TAG, "<a id=go href='" + link + "'>Go</a>" + PASSAGE);
    Engine engine = engine(name);
    engine.visit(site.url("/lax"));
    for (int time = 0; time < 2; time++) {
      engine.execute("go.click()");
      engine.valueOf("inSight(arrival())");
      engine.press(Keys.HOME);
      engine.valueOf("scrollY === 0");
    }
    engine.execute(
        "scrollTo(0, 700); window.isOld = true; setTimeout(() => location.reload(), 200)");
    Thread.sleep(1500);
    engine.valueOf("!window.isOld && arrival()");
    engine.settle();

    assertThat(engine.valueOf("[Math.round(scrollY)]")).isEqualTo("700");
  }

  @Test
  void onlyAnotherOriginsOpenerKeepsAMarkFromBeingFollowed() throws Exception {
    String link = linkTo(TAG, PASSAGE).split(":~:", -1)[0];
    String report =
        "<script>setTimeout(() => { opener.postMessage('log:' + log, '*'); close() }, 2000)</script>";
    publish(TAG + report, PASSAGE);
    TestSite other = TestSite.plain();
    try {
      for (TestSite opener : List.of(site, other)) {
        browser.open(opener.url("/lax/empty"));
        browser.run("onmessage = ({data}) => { window.heard = data }; open(arguments[0])", link);
        assertThat(browser.valueOf("window.heard"))
            .isEqualTo(opener.equals(site) ? "log:exact" : "log:");
      }
    } finally {
      other.stop();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "body{background:#111;color:#999}|rgb(0, 0, 0) rgb(255, 229, 138)",
        ":root{--pullquote-highlight:navy}::highlight(pullquote-arrival){color:white}|rgb(255, 255, 255) rgb(0, 0, 128)"
      })
  void theHighlightHasColoursOfItsOwnUnlessTheSiteChoosesOthers(String css, String colours) {
    browser.open(linkTo("<style>" + css + "</style>" + TAG, PASSAGE));
    browser.await("arrival()");

    assertThat(
            browser.run(
                "const {color, backgroundColor} = getComputedStyle(arrival().startContainer.parentNode, '::highlight(pullquote-arrival)');"
                    + "return color + ' ' + backgroundColor"))
        .isEqualTo(colours);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aRedirectedTagOfAnyNameStarts(String name) throws Exception {
    Engine engine = engine(name);
    engine.visit(linkTo(TAG.replace("/static/pullquote.js", "/latest.js"), PASSAGE));

    assertThat(engine.valueOf("arrival()")).isEqualTo(WORDS);
  }

  @ParameterizedTest
  @CsvSource({
    "sign,read",
    "to the rack before dark,when they are done",
    "New members may borrow a canoe,Guests can take boats out"
  })
  void aPermalinkToALongPassageHealsAsTheDirectLinkDoes(String old, String now) {
    String words =
        "New members may borrow a canoe on Monday evenings, provided that they sign the logbook and return every paddle to the rack before dark.";
    String tag = TestSite.TAG.replace("src=", "data-heal src=");
    publish(tag, BEFORE + "<p>" + words + AFTER);
    browser.open(site.url("/lax"));
    browser.run("rangeOf('New members').startContainer.parentNode.scrollIntoView()");
    selectAndAwait(words);
    String permalink = browser.parameter("facebook", "u");

    publish(tag, BEFORE + "<p>" + words.replace(old, now) + AFTER);
    browser.open(permalink);

    assertThat(browser.valueOf("notice() && [arrival(), log]"))
        .isEqualTo(words.replace(old, now) + ",changed");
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
