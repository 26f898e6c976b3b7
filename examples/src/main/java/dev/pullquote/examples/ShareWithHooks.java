package dev.pullquote.examples;

import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Transformer;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Session;

/** Shares a reader's selection, shortened by a transformer, while hooks watch. */
final class ShareWithHooks {
  private ShareWithHooks() {}

  public static void main(String[] args) {
    Pullquote pullquote =
        Pullquote.builder()
            .scope("article")
            .sharers("twitter", "email")
            .transformer(Transformer.tidy().then(Transformer.excerpt(24, "…")))
            .onOpen(quote -> System.out.println("opened: " + quote.text()))
            .onShare((quote, sharer) -> System.out.println("shared by " + sharer))
            .onClose(quote -> System.out.println("closed"))
            .build();
    String html = "<nav>Home</nav><article>Nobody remembers a whole book.</article>";
    Page page = pullquote.read(Source.html(html).withUrl("https://example.org/books"));

    Session session = pullquote.session(page);
    session.select(0, page.text().length());
    System.out.println(session.share("twitter").orElseThrow());
    session.destroy();
  }
}
