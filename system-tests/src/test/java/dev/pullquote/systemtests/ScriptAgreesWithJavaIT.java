package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.fixtures.LinkCase;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Spaces;
import dev.pullquote.web.PageScript;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written twice, in Java and in the page script, gives the same answers. */
class ScriptAgreesWithJavaIT extends BrowserTests {
  private static final String IMPORT = "const script = await import('/pullquote/pullquote.js');";

  /** Takes the square brackets out of the page, and leaves {@code range} where they were. */
  private static final String MARKED =
      """
      const range = new Range();
      for (const [mark, edge] of [['[', 'setStart'], [']', 'setEnd']]) {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        while (!walker.nextNode().data.includes(mark));
        const at = walker.currentNode.data.indexOf(mark);
        walker.currentNode.deleteData(at, 1);
        range[edge](walker.currentNode, at);
      }""";

  private static final List<String> LANGUAGES =
      List.of(
          "", "en", "fr-CA", "de", "de-CH", "pl", "sv", "da", "ja", "zh", "zh-Hant", "pt", "pt-PT",
          "fil");

  private void open(String html) {
    site.files.put("/lax", "<!doctype html>" + html);
    browser.open(site.url("/lax"));
  }

  @ParameterizedTest
  @MethodSource("dev.pullquote.fixtures.LinkCase#all")
  void writesThisDirectiveWhichChromiumFollows(LinkCase wanted) {
    open(wanted.html());
    Map<?, ?> link =
        (Map<?, ?>)
            browser.run(
                IMPORT + MARKED + "window.words = String(range); return script.link(range)");
    assertThat(wanted.with((String) link.get("url"), (List<?>) link.get("engines")))
        .isEqualTo(wanted);
    if (!wanted.terms().isEmpty()) {
      browser.run("location.href = arguments[0]", ((String) link.get("url")).replace("#", "#go"));
      assertThat((String) browser.highlighted()).startsWith((String) browser.eval("words"));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/marks.txt", delimiter = '¦', quoteCharacter = '`')
  void makesAndFollowsTheStoredMarks(String mark, String html, String later, String outcome) {
    if (!mark.startsWith("q1")) {
      open(html);
      String link =
          (String) browser.run(IMPORT + MARKED + "return script.link(range, {heal: true}).url");
      assertThat(Locators.markIn(link)).hasValue(mark);
    }
    open(later);
    assertThat(
            browser.run(
                IMPORT
                    + "const {status, range} = await script.follow(arguments[0]); return `${status} ${range ?? ''}`.trim()",
                "#" + mark))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/edits.txt", delimiter = '¦', quoteCharacter = '`')
  void describesAsJavaDoesAndFindsTheSame(String html, String later, String outcome) {
    Marked marked = Marked.of(html);
    open(html);
    List<?> made =
        (List<?>)
            browser.run(
                IMPORT
                    + MARKED
                    + "return [script.link(range, {heal: true}).url, JSON.stringify(script.describe(range))]");
    assertThat(Locators.markIn((String) made.get(0)))
        .isEqualTo(
            Locators.markIn(Marked.PULLQUOTE.healing().link(marked.page(), marked.span()).url()));
    assertThat(SelectorJson.read((String) made.get(1))).isSubsetOf(marked.describe());

    open(later);
    assertThat(
            browser.run(
                IMPORT
                    + """
                    const found = [await script.follow(arguments[0]), ...(await script.resolve([JSON.parse(arguments[1])], {endpoint: ''}))];
                    return found.map(({status, range}) => `${status} ${range ?? ''}`.trim());""",
                made.get(0),
                made.get(1)))
        .isEqualTo(List.of(outcome, outcome));
  }

  @Test
  void aLinkMadeFromMarkdownLandsOnThePublishedPage() {
    String markdown =
        "# Notes\n\nRead **the [tide table](t.md)** &amp; `check` it\ntwice.\n\n- one \\* two\n- the tide table";
    Page source =
        Marked.PULLQUOTE.read(
            Source.of(markdown.getBytes(UTF_8), "text/markdown").withUrl(site.url("/lax")));
    site.files.put(
        "/lax", HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown)));
    for (String quote : List.of("Read the tide table", "table & check it twice", "one * two")) {
      browser.open(Marked.PULLQUOTE.find(source, quote).link().orElseThrow().url());
      assertThat(Spaces.collapse((String) browser.highlighted())).isEqualTo(quote);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reading.txt", delimiter = '¦', quoteCharacter = '`')
  void readsWhatAPersonWouldType(String html, String read) {
    open(html);
    assertThat(
            browser.run(
                IMPORT
                    + "getSelection().selectAllChildren(document.body); return (await new Promise((told) => script.subscribe(told))).rawText"))
        .isEqualTo(read.replace('|', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "twitter",
        "email",
        "reddit",
        "facebook",
        "linkedin",
        "bluesky",
        "mastodon",
        "threads",
        "telegram",
        "whatsapp",
        "markdown",
        "notes"
      })
  void buildsTheSameShareUrl(String name) {
    Pullquote pullquote =
        Pullquote.builder()
            .sharers(name)
            .set("twitter.via", "site")
            .set("twitter.hashtags", "one,é")
            .set("email.subject", "From {title}")
            .set("notes.template", "https://n.example/?t={title}&q={text} {link}")
            .set("notes.limit", "90")
            .set("notes.linkLength", "20")
            .build();
    PageScript.of(pullquote)
        .files()
        .forEach((file, text) -> site.files.put("/" + name + "/" + file, text));
    open("<p>Some words of it");
    List<String> pieces =
        Stream.concat(
                ChannelLimitsTest.PIECES.stream(),
                Stream.of("$1", "'", "(x)*", "\n", "a.co ", "http://t.org/x ", "{link}"))
            .toList();
    Random random = new Random(name.hashCode());
    IntFunction<String> words =
        most ->
            ("x"
                    + random
                        .ints(random.nextInt(most), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .strip();
    List<Quote> quotes =
        IntStream.range(0, 150)
            .mapToObj(i -> words.apply(i % 2 == 0 ? 30 : 500))
            .map(
                lines ->
                    Quote.of(
                            Spaces.collapse(lines),
                            "https://e.org/"
                                + "p".repeat(random.nextInt(8) * 250)
                                + "#:~:text=Some%20words%20of%20it")
                        .withLines(lines)
                        .withLanguage(LANGUAGES.get(random.nextInt(LANGUAGES.size())))
                        .withTitle(Spaces.collapse(words.apply(90)).substring(1)))
            .toList();

    assertThat(
            browser.run(
                """
        const { share } = await import(`/${arguments[0]}/pullquote.js`);
        const urls = [];
        for (const [text, rawText, title, link, language] of arguments[1]) {
          document.documentElement.lang = language;
          document.title = title;
          const { sharers } = await share({range: rangeOf('Some words of it'), text, rawText, selectors: []}, {shareUrl: link.split('#')[0], heal: false});
          const button = new DOMParser().parseFromString(sharers[0].html, 'text/html').body.firstChild;
          urls.push(button.getAttribute('href') ?? button.dataset.copy);
        }
        return urls;""",
                name,
                quotes.stream()
                    .map(
                        quote ->
                            List.of(
                                quote.text(),
                                quote.lines(),
                                quote.title(),
                                quote.link(),
                                quote.language()))
                    .toList()))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .containsExactlyElementsOf(
            quotes.stream().map(pullquote.plugins(Sharer.class).get(0)::url).toList());
  }
}
