package org.example.app;

import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;

/** Shares a passage of plain text by email. */
public final class App {
  private App() {}

  public static void main(String[] args) {
    Pullquote pullquote = Pullquote.create();
    Page page =
        pullquote.read(
            Source.plainText("We keep some words of it.").withUrl("https://example.org/notes.txt"));
    Span passage = pullquote.find(page, "some words").span().orElseThrow();
    System.out.println(pullquote.share(page, passage).orElseThrow().urls());
  }
}
