package org.example.blog;

import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import org.jspecify.annotations.NullMarked;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** A sharer as a bean. Its action runs on the server when a reader chooses it. */
@NullMarked
@Component
class ReadingList implements Sharer {
  @Override
  public String name() {
    return "reading-list";
  }

  @Override
  public String label() {
    return "Suggest for the reading list";
  }

  @Override
  public String url(Quote quote) {
    return quote.link();
  }

  @Override
  public String render(Quote quote) {
    return "<button type='button' aria-label='" + label() + "'>★</button>";
  }

  @Override
  public void action(Quote quote) {
    // Unverified text is whatever a visitor sent.
    if (quote.verified()) {
      LoggerFactory.getLogger(ReadingList.class).info("Suggested: {}", quote.text());
    }
  }
}
