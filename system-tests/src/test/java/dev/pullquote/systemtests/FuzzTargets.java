package dev.pullquote.systemtests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Source;
import dev.pullquote.chunkers.pdf.PdfHighlighter;
import dev.pullquote.citations.CheckedQuote;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.SelectorJson;
import dev.pullquote.core.Share;
import dev.pullquote.fixtures.Marked;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.selectors.xpath.DomRange;
import dev.pullquote.selectors.xpath.XPathRange;
import dev.pullquote.web.WebHandler;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.WebResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Entry points for Jazzer. Input may be refused with a clear error, but nothing else may fail. */
public final class FuzzTargets {
  private static final String HTML =
      "<p id=a class='x y'>One <b>two</b> 東京 😀 three.<br>One two<pre>a\n b</pre><input value=v><i hidden>h</i>";
  private static final Page PAGE = Marked.read(HTML);
  private static final WebHandler WEB =
      WebHandler.builder(Marked.PULLQUOTE, (path, query) -> Optional.of(Source.html(HTML))).build();

  private FuzzTargets() {}

  private static void check(byte[] data, Consumer<String> use) {
    try {
      use.accept(new String(data, UTF_8));
    } catch (BadInputException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  public static final class Directives {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            List<TextDirective> parsed = TextDirective.parse(text);
            assertThat(TextDirective.parse(TextDirective.toFragment(parsed))).isEqualTo(parsed);
            Marked.PULLQUOTE.heal(PAGE, "text=" + text).link();
            Marked.PULLQUOTE.find(PAGE, text).link();
          });
    }
  }

  public static final class Selectors {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            List<Locator> selectors = SelectorJson.read(text);
            SelectorJson.write(selectors);
            Marked.PULLQUOTE.resolve(PAGE, selectors).link();
          });
    }
  }

  public static final class Ranges {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text ->
              new XPathRange(text, data.length % 3, "/p[1]", 9)
                  .toRange(PAGE)
                  .ifPresent(
                      range ->
                          assertThat(XPathRange.of(range).toRange(PAGE).map(DomRange::span))
                              .hasValue(range.span())));
    }
  }

  public static final class Permalinks {
    public static void fuzzerTestOneInput(byte[] data) {
      for (String rest :
          List.of(
              new String(data, UTF_8), "1/" + Base64.getUrlEncoder().encodeToString(data) + "/p")) {
        WebResponse response =
            WEB.handle(
                WebRequest.of(
                    "GET",
                    "https://e.org/pq",
                    "/q/" + rest,
                    name -> null,
                    InputStream.nullInputStream()));
        assertThat(response.status()).isLessThan(500);
        assertThat(response.headers().getOrDefault("Location", "/")).matches("/(?![/\\\\])[!-~]*");
      }
    }
  }

  public static final class Documents {
    public static void fuzzerTestOneInput(byte[] data) {
      for (String type : List.of("text/markdown", "text/html")) {
        check(
            data,
            unused -> {
              Page page = Marked.PULLQUOTE.read(Source.of(data, type).withUrl(Marked.URL));
              Marked.PULLQUOTE.share(page, page.whole()).ifPresent(Share::urls);
              Verification.of(Marked.PULLQUOTE, page.text(), List.of(CitedSource.of("1", page)))
                  .quotes()
                  .forEach(CheckedQuote::link);
            });
      }
    }
  }

  public static final class Quotes {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            String[] parts = text.split("\\|", 2);
            Marked.PULLQUOTE.find(Marked.read("<p>" + parts[0]), parts[parts.length - 1]).link();
            ShareTemplate.of(parts[0]).url(Quote.of(parts[parts.length - 1], Marked.URL));
          });
    }
  }

  public static final class Styles {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            Page page = Marked.read("<style>" + text + "</style><p style=\"" + text + "\">" + HTML);
            Marked.PULLQUOTE.share(page, page.whole());
            Marked.PULLQUOTE.resolve(PAGE, List.of(Locator.of("CssSelector").with("value", text)));
          });
    }
  }

  public static final class Marks {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            Pullquote healing = Marked.PULLQUOTE.healing();
            healing.heal(PAGE, Marked.URL + "#" + text).link();
            Page page = Marked.read("<p>" + text);
            healing
                .share(page, page.whole())
                .ifPresent(share -> healing.heal(PAGE, share.link().url()));
          });
    }
  }

  public static final class Cfis {
    private static final Page BOOK = book();

    private static Page book() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Map<String, String> files =
          Map.of(
              "META-INF/container.xml", "<container><rootfile full-path='p.opf'/></container>",
              "p.opf",
                  "<package><metadata/><manifest><item id='c' href='c.html' media-type='text/html'/></manifest><spine><itemref idref='c'/></spine></package>",
              "c.html",
                  "<html><head/><body>"
                      + Jsoup.parse(HTML)
                          .outputSettings(
                              new Document.OutputSettings()
                                  .syntax(Document.OutputSettings.Syntax.xml))
                          .body()
                          .html()
                      + "</body></html>");
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        for (var file : files.entrySet()) {
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write(file.getValue().getBytes(UTF_8));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return Marked.PULLQUOTE.read(
          Source.of(bytes.toByteArray(), "application/epub+zip").withUrl(Marked.URL));
    }

    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> Marked.PULLQUOTE.follow(BOOK, Marked.URL + "#epubcfi(" + text + ")").link());
    }
  }

  public static final class Captions {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            Page page = Marked.PULLQUOTE.read(Source.of(data, "text/vtt").withUrl(Marked.URL));
            Marked.PULLQUOTE.follow(page, Marked.PULLQUOTE.link(page, page.whole()).url());
          });
    }
  }

  public static final class Quotations {
    public static void fuzzerTestOneInput(byte[] data) {
      check(
          data,
          text -> {
            Verification checked =
                Verification.of(
                    Marked.PULLQUOTE,
                    text,
                    List.of(CitedSource.excerpt("a", PAGE.text()).withUrl(Marked.URL)));
            checked.reply();
            assertThat(checked.html()).doesNotContain("<script");
          });
    }
  }

  /** The input is what the two pages of a PDF draw, with a bar between them. */
  public static final class Pdfs {
    private static final String FILE =
        """
        %%PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
        2 0 obj <</Type/Pages/Kids[3 0 R 4 0 R]/Count 2/MediaBox[0 0 600 800]
          /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>>>>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/Contents 5 0 R>> endobj
        4 0 obj <</Type/Page/Parent 2 0 R/Contents 6 0 R/Rotate 90>> endobj
        5 0 obj %s endobj
        6 0 obj %s endobj
        trailer <</Root 1 0 R>>
        %%%%EOF
        """;

    static {
      System.setProperty("pullquote.pdf.systemFonts", "false");
    }

    public static void fuzzerTestOneInput(byte[] data) {
      String[] pages = new String(data, ISO_8859_1).split("\\|", 2);
      String file = FILE.formatted(stream(pages[0]), stream(pages[pages.length - 1]));
      try {
        Page page =
            Marked.PULLQUOTE.read(
                Source.of(file.getBytes(ISO_8859_1), "application/pdf").withUrl(Marked.URL));
        Marked.PULLQUOTE.share(page, page.whole()).ifPresent(Share::urls);
        Marked.PULLQUOTE.find(page, page.text()).link();
        assertThat(PdfHighlighter.highlight(page, List.of(page.whole()))).isNotEmpty();
      } catch (BadInputException refused) {
        // The reader calls a file damaged whatever is thrown, which could hide a fault of ours.
        assertThat(refused.getCause() == null || isFromPdfBox(refused.getCause()))
            .as("refused for %s", refused.getCause())
            .isTrue();
      }
    }

    private static String stream(String content) {
      return "<</Length " + content.length() + ">> stream\n" + content + "\nendstream";
    }

    private static boolean isFromPdfBox(Throwable cause) {
      return Stream.of(cause.getStackTrace())
          .map(StackTraceElement::getClassName)
          .dropWhile(name -> name.startsWith("java."))
          .findFirst()
          .filter(name -> name.startsWith("org.apache."))
          .isPresent();
    }
  }
}
