package dev.pullquote.api;

import dev.pullquote.api.internal.Html;
import java.util.Locale;
import java.util.Optional;

/**
 * Turns a quote into the URL that shares it on one channel. A {@link TextSharer} gives a text to
 * copy in its place, and a {@link ServerSharer} acts on the server.
 *
 * <pre>{@code
 * public final class NotesSharer implements Sharer {
 *   public String name() { return "notes"; }
 *
 *   public String url(Quote quote) {
 *     return "https://notes.example/new?text=" + Percent.encode(quote.text() + " " + quote.link());
 *   }
 * }
 * }</pre>
 */
public interface Sharer extends Plugin {
  /** What happens when a reader chooses a sharer. */
  enum Kind {
    /** Its URL is opened. */
    OPEN,
    /** Its text is copied. */
    COPY,
    /** Its text is given to the device's share sheet. */
    SHARE,
    /** The server acts. */
    ACT
  }

  /** The share URL. To fit a limit, shorten the text with {@link Excerpts}, never the link. */
  String url(Quote quote);

  /**
   * This sharer as data, from which the page script builds the URL with no server. If there is one,
   * {@link #url} must return what it gives.
   */
  default Optional<ShareTemplate> template() {
    return Optional.empty();
  }

  /** As its template says; without one, its URL is opened. */
  default Kind kind() {
    return template().map(ShareTemplate::kind).orElse(Kind.OPEN);
  }

  /** What a screen reader or a tooltip calls this sharer. */
  default String label() {
    return "Share via " + name();
  }

  /** SVG path data on a 24 by 24 grid, drawn as a line. */
  default String icon() {
    return "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6";
  }

  /** Whether to offer this sharer for the quote. */
  default boolean active(Quote quote) {
    return true;
  }

  /**
   * Whether the channel shows the quote's text. If not, it is given a permalink when one exists.
   */
  default boolean carriesQuote() {
    return true;
  }

  /** The HTML of this sharer's button. It is used as it is, so an override must escape text. */
  default String render(Quote quote) {
    String url = url(quote);
    String face =
        "aria-label=\"%1$s\" title=\"%1$s\"><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\"%2$s\"/></svg>"
            .formatted(Html.escape(label()), Html.escape(icon()));
    if (kind() != Kind.OPEN) {
      // Without the link, the button stays the same from one selection to the next.
      String text = url.equals(quote.link()) ? "" : Html.escape(url);
      String name = kind().name().toLowerCase(Locale.ROOT);
      return "<button type=\"button\" data-" + name + "=\"" + text + "\" " + face + "</button>";
    }
    // A mail program needs no tab of its own.
    String target =
        url.startsWith("http") ? " target=\"_blank\" rel=\"noopener nofollow noreferrer\"" : "";
    return "<a href=\"" + Html.escape(url) + "\"" + target + " " + face + "</a>";
  }

  /** Called when a reader chooses this sharer. */
  default void action(Quote quote) {}
}
