package dev.pullquote.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptApiIT extends BrowserTests {
  @Test
  void takesTheOptionsAndSharersOfShareThis() {
    openWith(
        """
        {selector: 'article', shareUrl: 'https://e.org/ref', popoverClass: 'mine', transformer: (raw) => raw.toUpperCase(),
         sharers: [{name: 'old', mark: '!', action: (event, item) => log.push('action ' + item.tagName),
                    render(text, raw, url) { log.push(text + this.mark + raw + ' ' + url); return '<a>JS</a>'; }},
                   {name: 'off', active: (text) => text === 'no', render: () => 'x'}, {name: 'broken', render() { throw Error(); }}, 'notes'],
         onOpen: (element, text) => log.push('open ' + element.className + ' ' + text), onClose: () => log.push('close'), onShare: (name) => log.push('share ' + name)}""");
    selectAndAwait("some words…Outside");
    browser.button("notes");
    assertThat(browser.sharers()).isEqualTo(List.of("old", "notes"));
    assertThat(browser.button("notes").getDomAttribute("data-text"))
        .isEqualTo("SOME%20WORDS%20OF%20IT.");
    browser.button("old").click();
    assertThat(
            browser.eval(
                "[instance.init(), instance.reposition(), instance.destroy(), instance.destroy(), instance.init(), instance.reposition()]"))
        .isEqualTo(List.of(false, true, true, false, false, false));
    browser.select("Nobody");
    browser.settle();
    assertThat(browser.eval("log"))
        .isEqualTo(
            List.of(
                "SOME WORDS OF IT.!some words of it. https://e.org/ref#:~:text=some%20words%20of%20it%2E",
                "open mine SOME WORDS OF IT.", "action LI", "share old", "close"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{selector: 'article'}",
        "{sharers: []}",
        "{sharers: [{name: 'off', active: false, render: () => 'x'}]}"
      })
  void nothingOpensOutsideTheScopeOrWithoutAnActiveSharer(String options) {
    openWith(options);
    browser.select("Outside text");
    browser.settle();
    assertThat(browser.eval("popover()")).isNull();
    assertThat(site.events).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const sheet = new CSSStyleSheet(); sheet.insertRule('i {display: inline !important}'); document.adoptedStyleSheets = [sheet]",
        "twin.hidden = false"
      })
  void aSecondLinkInOneGoSeesWhatHasChanged(String change) {
    browser.open(
        site.page(
            "",
            "<p>One <i id=twin hidden>the ferry leaves early</i> today.<p id=meant>Two the ferry leaves early"));

    assertThat(
            browser.run(
                "const {link} = await import('/pullquote/pullquote.js'); const range = new Range();"
                    + "range.setStart(meant.firstChild, 4); range.setEnd(meant.firstChild, 26);"
                    + "const now = () => link(range, {heal: false}).url.split('text=')[1].includes('Two-'); const first = now();"
                    + change
                    + "; return [first, now()]"))
        .isEqualTo(List.of(false, true));
  }

  @Test
  void keepsItsReleasedExports() {
    browser.open(site.page("", BODY));
    assertThat(browser.eval("Object.keys(await import('/pullquote/pullquote.js'))"))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .contains("default", "describe", "highlight", "link", "resolve", "share", "subscribe");
  }

  @Test
  void theTagTakesItsOptions() {
    browser.open(
        site.page(
            TestSite.TAG.replace(
                "src=",
                "data-selector=article data-sharers='twitter, copy' data-share-url=/ref data-touch=false src="),
            BODY));
    selectAndAwait("some words…Outside");
    assertThat(browser.sharers()).isEqualTo(List.of("twitter", "copy"));
    assertThat(browser.parameter("twitter", "url"))
        .isEqualTo(site.url("/ref#:~:text=some%20words%20of%20it%2E"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"new Promise(() => {})", "Promise.reject(Error())"})
  void aServerThatIsSlowOrDownCostsOnlyItsOwnSharers(String answer) {
    openTagged(BODY);
    browser.run("window.fetch = () => " + answer);
    selectAndAwait("remembers a whole");
    assertThat((List<?>) browser.sharers())
        .map(String::valueOf)
        .contains("twitter", "copy")
        .doesNotContain("notes");
  }

  @Test
  void worksInAnotherDocument() {
    site.files.put("/frame", "<p>Words in a frame</p>");
    browser.open(site.page("", "<iframe src=/frame></iframe>"));
    browser.run(
        "(await import('/pullquote/pullquote.js')).default({document: frames[0].document}).init(); frames[0].getSelection().addRange(rangeOf('Words in a frame', frames[0].document))");
    browser.await("frames[0].document.querySelector('[data-verified=true] [href*=frame]')");
  }

  @Test
  void textAddedByAScriptGetsALinkThatLandsAndIsUnverifiedForHooks() {
    openTagged(BODY);
    browser.run(
        "for (const text of ['Fresh from a script', 'and a second line']) document.querySelector('main').appendChild(document.createElement('p')).append(text)");
    selectAndAwait("om a script…and a sec");
    browser.await("popover().dataset.verified === 'false'");
    browser.run(
        "location.href = new URL(arguments[0].href).searchParams.get('url')",
        browser.button("twitter"));
    browser.await("document.fragmentDirective.items.length");
    assertThat(browser.highlighted()).isEqualTo("om a scriptand a sec");
  }

  @Test
  void aPermalinkLandsOnThePassageAfterAnEdit() {
    openTagged(BODY);
    browser.drag("Nobody remembers a whole book");
    browser.release();
    browser.await("popover()");
    String permalink =
        (String)
            browser.eval(
                "new URL(arguments[0].href).searchParams.get('u')", browser.button("facebook"));
    site.page(TestSite.TAG, "<p>A new start." + BODY.replace("remembers a", "ever remembers the"));
    browser.open(permalink);
    assertThat(browser.highlighted()).isEqualTo("Nobody ever remembers the whole book");
  }

  @Test
  void theExamplePageKeepsHighlightsAcrossReloadsAndEdits() throws IOException {
    for (String name : List.of("/highlights.html", "/highlights.js", "/article.css")) {
      site.files.put(name, Files.readString(Path.of("../examples" + name)));
    }
    browser.open(site.url("/highlights.html"));
    selectAndAwait("the marker follows its words");
    browser.button("highlight").click();
    browser.await("CSS.highlights.get('pullquote')?.size");
    site.files.compute(
        "/highlights.html",
        (name, html) ->
            html.replace("<article>", "<article><p>😀 New.</p>")
                .replace("follows its", "follows all its"));
    browser.driver.navigate().refresh();
    browser.await("CSS.highlights.get('pullquote')?.size");
    assertThat(browser.eval("String([...CSS.highlights.get('pullquote')])"))
        .isEqualTo("the marker follows all its words");
  }

  @Test
  void reactHooksFollowTheSelection() throws IOException {
    site.files.put(
        "/react.js",
        TestSite.resource("/META-INF/resources/webjars/react/18.3.1/umd/react.development.js"));
    site.files.put(
        "/react-dom.js",
        TestSite.resource(
            "/META-INF/resources/webjars/react-dom/18.3.1/umd/react-dom.development.js"));
    site.files.put("/react-module.js", "export const { useEffect, useState } = React;");
    browser.open(
        site.page(
            "<script src=/react.js></script><script src=/react-dom.js></script><script nonce=test type=importmap>{\"imports\": {\"react\": \"/react-module.js\"}}</script>",
            BODY + "<div id=app></div>"));
    browser.run(
        """
        const { useSelection, useTextFragments } = await import('/pullquote/pullquote-react.js');
        const App = () => `${useSelection({selector: 'article'})?.text.length} ${useTextFragments()?.link.split('#')[1]}`;
        ReactDOM.createRoot(app).render(React.createElement(React.StrictMode, null, React.createElement(App)));""");
    browser.select("remembers a whole");
    browser.await("app.textContent === '17 :~:text=remembers%20a%20whole'");
    browser.run("getSelection().removeAllRanges()");
    browser.await("app.textContent === 'undefined undefined'");
  }
}
