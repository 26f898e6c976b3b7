package dev.pullquote.cli.internal.output;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.api.Transformer;
import dev.pullquote.citations.CheckedQuote;
import dev.pullquote.core.Link;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.Share;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Spaces;
import dev.pullquote.text.Urls;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Results for people to read. */
public final class Report {
  private static final int MAX_LISTED = 20;
  private static final int ENGINES = 3;
  private static final int CONTEXT = 30;

  /** Context is looked for this far off, since white space and hidden text do not count. */
  private static final int REACH = 2000;

  private final Terminal terminal;
  private final Page page;

  public Report(Terminal terminal, Page page) {
    this.terminal = terminal;
    this.page = page;
  }

  public void share(Share share, Resolution found, Map<String, String> channels) {
    terminal.passage(share.quote().text());
    if (found.status() == Resolution.Status.CHANGED) {
      terminal.line("This is the page's wording, which differs from the quote.");
      if (!found.differences().isEmpty()) {
        terminal.line("");
        verdict(found);
      }
    }
    terminal.line("");
    whereIs(share.span());
    link(share.link());
    if (!share.link().isAbsolute()) {
      terminal.line("The page has no http(s) address. Give --url for a full link and share URLs.");
    }
    channels.forEach(terminal::lines);
  }

  public void resolution(Resolution found, boolean withLink) {
    if (found.span().isEmpty()) {
      miss(found);
    } else {
      Span span = found.span().get();
      terminal.passage(found.text().filter(text -> !text.isEmpty()).orElse(page.text(span)));
      terminal.line("");
      terminal.field(
          "status",
          found.status() == Resolution.Status.EXACT
              ? "exact"
              : "changed, confidence " + (int) (found.confidence() * 100) + "%");
      terminal.field(
          "position", page.toCodePoints(span.start()) + " to " + page.toCodePoints(span.end()));
      verdict(found);
      if (found.isEndsOnly()) {
        terminal.field("checked", "only the ends; the link says nothing of the words between them");
      }
      whereIs(span);
      terminal.field("found by", Results.typeOf(found.decidedBy().orElseThrow()));
      if (withLink) {
        link(found.link().orElseThrow());
      }
    }
    found.skipped().forEach(locator -> terminal.field("skipped", Results.typeOf(locator)));
  }

  public void quotation(CheckedQuote quote) {
    terminal.passage(quote.quote());
    Resolution found = quote.resolution();
    if (quote.isUnpaired()) {
      terminal.field("unpaired", "a quotation mark has no partner, so the extent is a guess");
    }
    if (found.candidates().isEmpty()) {
      terminal.field("gone", found.warning().orElse("no source has it"));
    }
    verdict(found);
    if (!quote.problem().isEmpty()) {
      terminal.field(
          "severity",
          switch (quote.severity()) {
            case FAULT -> "fault";
            case WARNING -> "warning: it may not be meant as a source's very words";
            case NONE -> "none: it reads as a term, a title, the question or an example";
          });
    }
    quote
        .source()
        .ifPresent(
            source ->
                terminal.field(
                    "source",
                    source.id()
                        + (found.span().isEmpty()
                            ? ", in " + found.candidates().size() + " places"
                            : "")));
    if (quote.isMisattributed()) {
      terminal.field("misattributed", "its marker names another source");
    }
    quote.link().ifPresent(link -> terminal.field("link", link));
    terminal.line("");
  }

  public void miss(Resolution found) {
    List<Span> candidates = found.candidates();
    if (candidates.isEmpty()) {
      terminal.line(
          found
              .warning()
              .map(warning -> "not found: " + warning + ".")
              .orElse("gone: the passage is not on the page."));
      return;
    }
    terminal.line(
        "ambiguous: "
            + candidates.size()
            + " places match. Pick one with --nth, or quote more words.");
    for (int i = 0; i < Math.min(MAX_LISTED, candidates.size()); i++) {
      terminal.line(
          String.format(
              Locale.ROOT,
              "%3d  %s",
              i + 1,
              inContext(
                  candidates.get(i),
                  "["
                      + cut(Spaces.collapse(page.renderedText(candidates.get(i))), 2 * CONTEXT)
                      + "]")));
    }
    if (candidates.size() > MAX_LISTED) {
      terminal.line("     and " + (candidates.size() - MAX_LISTED) + " more");
    }
  }

  /** The page's words with each difference in them, marked as a word diff marks it. */
  private void verdict(Resolution found) {
    found.fidelity().ifPresent(fidelity -> terminal.field("fidelity", Results.nameOf(fidelity)));
    for (Difference difference : found.differences()) {
      Span span = difference.span();
      String marked =
          difference.source().isEmpty() ? "" : "[-" + cut(difference.source(), 2 * CONTEXT) + "-]";
      if (!difference.quote().isEmpty()) {
        marked += (span.isEmpty() ? " {+" : "{+") + difference.quote() + "+}";
      }
      terminal.field(Results.nameOf(difference.kind()), inContext(span, marked));
    }
  }

  /** As the format names it, or else the line of a text file. */
  private void whereIs(Span span) {
    Map<String, Object> location = page.locationOf(span);
    location.forEach(
        (name, value) ->
            terminal.field(name.equals("pageNumber") ? "page" : name, String.valueOf(value)));
    if (location.isEmpty() && page.structure().isEmpty()) {
      terminal.field(
          "line",
          Long.toString(
              1 + page.text().chars().limit(span.start()).filter(c -> c == '\n').count()));
    }
  }

  private void link(Link link) {
    terminal.field("link", link.url());
    if (link.precision() != Link.Precision.PASSAGE) {
      terminal.line(
          "No text directive can single out this passage, so the link goes to "
              + (link.precision() == Link.Precision.ELEMENT
                  ? "the nearest element."
                  : "the page."));
    } else if (!link.url().contains(Urls.DIRECTIVES) && Locators.markIn(link.url()).isPresent()) {
      terminal.line(
          "No text directive can single out this passage, so only the page script will find it.");
    } else if (link.engines().isEmpty()
        && link.url().contains(Urls.DIRECTIVES)
        && page.mediaType().matches(".*(markdown|mdx)")) {
      terminal.line(
          "A site's generator may print these words otherwise. To be sure, share the built page.");
    } else if (!link.engines().isEmpty() && link.engines().size() < ENGINES) {
      terminal.line(
          "It highlights the passage in "
              + String.join(" and ", link.engines())
              + "; other browsers may only open the page.");
    }
  }

  private String inContext(Span span, String marked) {
    // The bar keeps a space at the edge from being trimmed away.
    String before =
        Spaces.collapse(
            page.renderedText(new Span(Math.max(0, span.start() - REACH), span.start())) + "|");
    String after =
        Spaces.collapse(
            "|"
                + page.renderedText(
                    new Span(span.end(), Math.min(page.text().length(), span.end() + REACH))));
    String backwards = cut(new StringBuilder(before).reverse().toString(), CONTEXT).substring(1);
    return new StringBuilder(backwards).reverse() + marked + cut(after, CONTEXT).substring(1);
  }

  private static String cut(String text, int length) {
    return Transformer.excerpt(length, "…").transform(text);
  }
}
