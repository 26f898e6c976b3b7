package dev.pullquote.web.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Span;
import dev.pullquote.api.Transformer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Markup;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.WebResponse;
import dev.pullquote.web.internal.cards.Card;
import dev.pullquote.web.internal.cards.CardPainter;
import dev.pullquote.web.internal.cards.Cards;
import dev.pullquote.web.internal.permalinks.Permalink;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Opens permalinks against today's page. Only the page's own text is ever shown. */
public final class Visits {
  /** A browser that is mistaken for one of these still gets a page with a link to the passage. */
  private static final Pattern CRAWLER =
      Pattern.compile(
          "(?i)bot\\b|facebookexternalhit|meta-external|crawler|spider|preview|whatsapp|mastodon|pleroma|misskey|cardyb|embedly|iframely|vkshare|pinterest/");

  private static final Transformer EXCERPT = Transformer.tidy().then(Transformer.excerpt(600, "…"));
  private static final Transformer TITLE = Transformer.excerpt(200, "…");

  private final Pullquote pullquote;
  private final SiteSettings settings;
  private final Cards cards;

  private record Visit(
      Permalink permalink, Page page, Optional<Span> passage, Resolution.Status status) {}

  public Visits(Pullquote pullquote, SiteSettings settings, Cards cards) {
    this.pullquote = pullquote;
    this.settings = settings;
    this.cards = cards;
  }

  public WebResponse page(Site site, WebRequest request) throws IOException {
    Visit visit = visit(site, request.path().substring(Permalink.PAGE.length()));
    settings.observer().visited(visit.status());
    String fragment =
        visit.passage().map(span -> fragmentFor(visit, span)).orElseGet(() -> lastResort(visit));
    // A path with no host stays on the site, whatever host the request claimed.
    String target =
        (settings.isApart() ? site.origin() : "") + visit.permalink().address() + fragment;
    boolean previews =
        visit.passage().isPresent() && CRAWLER.matcher(request.header("User-Agent")).find();
    return (previews
            ? preview(site, visit, target)
            : WebResponse.empty(302).with("Location", target))
        .with("Vary", "User-Agent");
  }

  /**
   * A fresh link's. Its mark tells the page script of a change, which today's words cannot show.
   */
  private String fragmentFor(Visit visit, Span span) {
    boolean isChanged =
        visit.status() == Resolution.Status.CHANGED && Permalink.hasMarks(pullquote);
    String link = (isChanged ? pullquote.healing() : pullquote).link(visit.page(), span).url();
    String fragment = Urls.fragmentOf(link);
    return Locators.markIn(link)
        .filter(mark -> isChanged)
        .map(mark -> fragment.replace(mark, mark + Locators.CHANGED_MARK))
        .orElse(fragment);
  }

  /**
   * For a passage that is not found here, but may be in text that only a browser has. A browser
   * keeps the permalink's own fragment unless it is given another, and that directive may match
   * other words by now. So it gets one that matches nothing in our copy, and a mark, by which the
   * script finds the passage or says that it is gone.
   */
  private String lastResort(Visit visit) {
    if (visit.page().text().isEmpty()) {
      return "";
    }
    Permalink permalink = visit.permalink();
    String directive = Urls.DIRECTIVES + permalink.directive();
    boolean misleads =
        !pullquote
            .resolve(visit.page(), List.of(Locator.of(Locators.FRAGMENT).with("value", directive)))
            .candidates()
            .isEmpty();
    return "#"
        + markOf(permalink).map(made -> made.string("value")).orElse("")
        + (misleads ? "" : directive);
  }

  /** Its own mark, or else that of as much of the passage as it holds in one piece. */
  private Optional<Locator> markOf(Permalink permalink) {
    if (!permalink.mark().isEmpty()) {
      return Optional.of(Locators.mark(permalink.mark()));
    }
    Page.Builder known = Page.builder().text(permalink.prefix(), Chunk.Kind.TEXT, null);
    int start = known.length();
    Span span = new Span(start, known.text(permalink.firstWords(), Chunk.Kind.TEXT, null).length());
    known.text(permalink.end().isEmpty() ? permalink.suffix() : "", Chunk.Kind.TEXT, null);
    return Permalink.markOf(pullquote, known.build(), span);
  }

  public WebResponse card(Site site, WebRequest request) throws IOException {
    Visit visit = visit(site, request.path().substring(Permalink.CARD.length()));
    byte[] png =
        cards
            .png(cardOf(site, visit))
            .orElseThrow(() -> new Refusal(404, "this server has no font for the card"));
    return WebResponse.of(200, "image/png", png).with("Cache-Control", "max-age=300");
  }

  private Visit visit(Site site, String rest) throws IOException {
    Permalink permalink = Permalink.parse(rest);
    // Without the page, the visitor is sent on to whatever the site says at its address.
    Page page = site.findQuietly(permalink.address()).orElseGet(() -> Page.builder().build());
    Resolution found = find(permalink, page);
    if (found.span().isEmpty()) {
      return new Visit(permalink, page, Optional.empty(), found.status());
    }
    Span span = found.span().get();
    // The scope applies here too, so that a visitor's comment cannot be quoted as the site's words.
    Optional<Span> passage = pullquote.select(page, span.start(), span.end());
    if (passage.isEmpty()) {
      return new Visit(permalink, page, passage, Resolution.Status.GONE);
    }
    // Without a mark, only the length is known of a long passage's middle.
    boolean isResized =
        found.isEndsOnly()
            && Spaces.remove(page.renderedText(span)).length() != permalink.letters();
    return new Visit(
        permalink, page, passage, isResized ? Resolution.Status.CHANGED : found.status());
  }

  /** By its mark, and else by its ends, which find heavier edits but know of no look-alike. */
  private Resolution find(Permalink permalink, Page page) {
    Function<Locator, Resolution> byMark = mark -> pullquote.resolve(page, List.of(mark));
    if (!permalink.mark().isEmpty()) {
      Resolution found = byMark.apply(Locators.mark(permalink.mark()));
      boolean isGone = found.candidates().isEmpty() && Locators.hasRival(permalink.mark());
      return found.span().isPresent() || isGone
          ? found
          : pullquote.resolve(page, permalink.selectors());
    }
    Resolution byEnds = pullquote.resolve(page, permalink.selectors());
    // By characters, old neighbours that have closed up mean a deletion. Words can tell a move from
    // that.
    if (byEnds.status() == Resolution.Status.GONE && permalink.end().isEmpty()) {
      return markOf(permalink).map(byMark).orElse(byEnds);
    }
    return byEnds;
  }

  private Card cardOf(Site site, Visit visit) {
    Span span =
        visit.passage().orElseThrow(() -> new Refusal(404, "the passage is no longer on the page"));
    return new Card(
        EXCERPT.transform(visit.page().readingText(span)),
        TITLE.transform(visit.page().title()),
        settings.siteName().isEmpty() ? site.host() : settings.siteName(),
        visit.page().language(),
        settings.brand());
  }

  private WebResponse preview(Site site, Visit visit, String target) {
    Card card = cardOf(site, visit);
    String title = card.title().isEmpty() ? card.site() : card.title();
    // Made afresh, so that nothing a visitor put into the token is repeated.
    Permalink fresh =
        Permalink.of(
            pullquote, visit.permalink().address(), visit.page(), visit.passage().orElseThrow());
    boolean pictured = cards.canDraw(card);
    Map<String, String> tags = new LinkedHashMap<>();
    tags.put("og:type", "article");
    tags.put("og:site_name", card.site());
    tags.put("og:title", title);
    tags.put("og:description", Quote.of(card.quote(), "").withLanguage(card.language()).quoted());
    tags.put("og:url", site.mount() + fresh.path(Permalink.PAGE));
    if (pictured) {
      tags.put("og:image", site.mount() + fresh.path(Permalink.CARD));
      tags.put("og:image:type", "image/png");
      tags.put("og:image:width", Integer.toString(CardPainter.WIDTH));
      tags.put("og:image:height", Integer.toString(CardPainter.HEIGHT));
      tags.put("og:image:alt", card.quote());
    }
    StringBuilder html =
        new StringBuilder(
            "<!doctype html>\n<html lang=\""
                + Markup.escape(card.language())
                + "\">\n<meta charset=\"utf-8\">\n");
    html.append("<title>")
        .append(Markup.escape(title))
        .append("</title>\n<meta name=\"robots\" content=\"noindex\">\n");
    html.append("<meta name=\"twitter:card\" content=\"")
        .append(pictured ? "summary_large_image" : "summary")
        .append("\">\n");
    tags.forEach(
        (name, value) ->
            html.append("<meta property=\"")
                .append(name)
                .append("\" content=\"")
                .append(Markup.escape(value))
                .append("\">\n"));
    html.append("<blockquote dir=\"auto\">")
        .append(Markup.escape(card.quote()))
        .append("</blockquote>\n");
    html.append("<p><a href=\"")
        .append(Markup.escape(target))
        .append("\">")
        .append(Markup.escape(title))
        .append("</a></p>\n</html>\n");
    return WebResponse.of(200, "text/html; charset=utf-8", html.toString().getBytes(UTF_8))
        .with("Content-Security-Policy", "default-src 'none'");
  }
}
