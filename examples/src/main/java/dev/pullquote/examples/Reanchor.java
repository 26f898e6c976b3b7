package dev.pullquote.examples;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.core.SelectorJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds a file's annotations on an edited page, and prints fresh selectors for each. */
final class Reanchor {
  private Reanchor() {}

  /** Takes the page and a JSON file of annotations. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    Page page = pullquote.read(Path.of(args[0]));

    for (List<Locator> stored :
        SelectorJson.readAll(Files.readString(Path.of(args[1])), pullquote.limits())) {
      Resolution found = pullquote.resolve(page, stored);
      // An annotation that is not found keeps its selectors: the text may come back.
      List<Locator> selectors =
          found.span().map(span -> pullquote.describe(page, span)).orElse(stored);
      System.out.println(found.status() + " " + SelectorJson.write(selectors));
    }
  }
}
