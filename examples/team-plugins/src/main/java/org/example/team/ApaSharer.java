package org.example.team;

import dev.pullquote.api.Origin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.TextSharer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Copies a reference to the page in APA style. */
public final class ApaSharer implements TextSharer {
  @Override
  public String name() {
    return "apa";
  }

  @Override
  public String label() {
    return "Copy as APA";
  }

  @Override
  public String text(Quote quote) {
    Origin origin = quote.origin();
    String year = origin.date().matches("\\d{4}.*") ? origin.date().substring(0, 4) : "n.d.";
    // Without an author, the title takes the first place.
    Stream<String> parts =
        origin.author().isEmpty()
            ? Stream.of(quote.title(), "(" + year + ")", origin.siteName())
            : Stream.of(origin.author(), "(" + year + ")", quote.title(), origin.siteName());
    return parts
        .filter(part -> !part.isEmpty())
        .map(part -> part.matches(".*[.?!]") ? part + " " : part + ". ")
        .collect(Collectors.joining("", "", quote.link()));
  }
}
