package org.example.bluesky;

import dev.pullquote.api.Excerpts;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import org.jspecify.annotations.NullMarked;

/** Opens Bluesky's composer with the quote and, last, the link. */
@NullMarked
public final class BlueskySharer implements Sharer {
  @Override
  public String name() {
    return "bluesky";
  }

  @Override
  public String label() {
    return "Share on Bluesky";
  }

  @Override
  public String url(Quote quote) {
    // A post has 300 graphemes, of which a link takes at most its host and 16 more.
    String host = quote.link().replaceFirst("^\\w+://([^/]*).*", "$1");
    int room = 300 - "“” ".length() - host.length() - 16;
    String text = Excerpts.fit(quote.text(), "…", cut -> Excerpts.graphemes(cut) <= room);
    return Percent.query(
        "https://bsky.app/intent/compose", "text", "“" + text + "” " + quote.link());
  }
}
