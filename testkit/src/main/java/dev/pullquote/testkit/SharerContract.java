package dev.pullquote.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ServerSharer;
import dev.pullquote.api.Sharer;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Sharer} must do.
 *
 * <pre>{@code
 * class NotesSharerTest extends SharerContract {
 *   protected Sharer plugin() { return new NotesSharer(); }
 * }
 * }</pre>
 */
public abstract class SharerContract extends PluginContract<Sharer> {
  private static final String LINK =
      "https://example.org/a%20b?id=7&x=1#top:~:text=one%2C-,two%20three";

  /** For subclasses. */
  protected SharerContract() {
    super(Sharer.class);
  }

  /** Whether a URL is within the channel's limit; by default the 8,000 characters of RFC 9110. */
  protected boolean fitsChannel(String url) {
    return url.length() <= 8000;
  }

  @Override
  final Object resultFor(Sharer sharer, int seed) {
    return sharer.url(quote(seed, 1 + seed * 3));
  }

  /** A text to copy is no URL, and neither is what a server does. */
  private boolean opensUrls() {
    return plugin().kind() == Sharer.Kind.OPEN;
  }

  @Test
  final void isOfTheKindThatItsUrlsAre() {
    String url = plugin().url(quote(0, 3));
    assertFalse(
        opensUrls() && url.matches("(?is)(copy|share|javascript)[\\w-]*:.*"),
        () -> "no browser opens this; to give a text, implement TextSharer: " + url);
    assertEquals(
        plugin() instanceof ServerSharer,
        plugin().kind() == Sharer.Kind.ACT,
        "to act on the server, implement ServerSharer");
  }

  @Test
  final void makesAbsoluteAsciiUrls() throws URISyntaxException {
    for (int seed = 0; seed < SAMPLES && opensUrls(); seed++) {
      String url = plugin().url(quote(seed, 1 + seed));
      assertTrue(
          new URI(url).isAbsolute() && url.chars().allMatch(c -> c < 0x7f),
          () -> "encode with Percent.encode: " + url);
    }
  }

  @Test
  final void agreesWithItsTemplate() {
    for (int seed = 0; seed < SAMPLES && plugin().template().isPresent(); seed++) {
      Quote quote = quote(seed, 1 + seed * 10);
      assertEquals(
          plugin().template().orElseThrow().url(quote),
          plugin().url(quote),
          "build the URL from the template, as browsers will");
    }
  }

  @Test
  final void keepsTheWholeLink() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      String url = plugin().url(quote(seed, 1 + seed * 40));
      assertTrue(
          (opensUrls() ? url.equals(LINK) : url.contains(LINK))
              || values(url).anyMatch(value -> value.contains(LINK)),
          () -> "the link is cut or not encoded: " + url);
    }
  }

  @Test
  final void carriesAShortQuoteIfItSaysSo() {
    for (int seed = 0; seed < SAMPLES && opensUrls(); seed++) {
      Quote quote = Quote.of("zebra " + new Samples(seed).words(3), LINK);
      String url = plugin().url(quote);
      // A URL that is only the link leaves the text to a script.
      boolean carried =
          url.equals(LINK)
              ? plugin().carriesQuote()
              : values(url).anyMatch(value -> value.contains(quote.text()));
      assertEquals(plugin().carriesQuote(), carried, () -> "carriesQuote() does not fit " + url);
    }
  }

  @Test
  final void staysWithinTheChannelsLimit() {
    for (int seed = 0; seed < SAMPLES && opensUrls(); seed++) {
      String url = plugin().url(quote(seed, 1 + seed * 40));
      assertTrue(
          fitsChannel(url),
          () -> "shorten the text with Excerpts.fit; the URL has " + url.length() + " characters");
    }
  }

  @Test
  final void splitsNoGrapheme() {
    String family = "👨‍👩‍👧";
    for (int lead = 0; lead < 12; lead++) {
      String url = plugin().url(Quote.of("x".repeat(lead) + family.repeat(2000), LINK));
      assertTrue(
          values(url)
              .flatMapToInt(value -> value.replace(family, "").codePoints())
              .noneMatch(c -> c == 0xfffd || family.indexOf(c) >= 0),
          "cut with Excerpts.fit");
    }
  }

  @Test
  final void rendersTextAsText() {
    String markup = "\"'><img src=x>";
    String html = plugin().render(Quote.of(markup, LINK).withTitle(markup));
    assertFalse(html.contains("<img src=x"), () -> "escape the quote and the title: " + html);
    assertFalse(plugin().label().isBlank(), "a button needs a label");
  }

  private static Quote quote(int seed, int words) {
    Samples samples = new Samples(seed);
    return Quote.of(samples.words(words), LINK).withTitle(samples.words(4));
  }

  /** The URL's path and parameters, decoded as a server would. */
  private static Stream<String> values(String url) {
    return Stream.of(url.replaceFirst("#(?!\\w+=).*", "").split("[?&#]"))
        .map(part -> Percent.decode(part.replace('+', ' ')));
  }
}
