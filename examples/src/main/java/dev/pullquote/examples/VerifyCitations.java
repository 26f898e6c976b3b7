package dev.pullquote.examples;

import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Turns a language model's quotes into links, and catches the ones that it made up. */
final class VerifyCitations {
  private VerifyCitations() {}

  /** Takes a file, its public address, and quotes. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    Page page = pullquote.read(Path.of(args[0])).withUrl(args[1]);

    for (String quote : List.of(args).subList(2, args.length)) {
      Resolution found = pullquote.find(page, quote);
      System.out.println(
          switch (found.status()) {
            case EXACT -> "verbatim: " + found.link().orElseThrow();
            case CHANGED ->
                "the page says “" + found.text().orElseThrow() + "”: " + found.link().orElseThrow();
            case AMBIGUOUS -> "in " + found.candidates().size() + " places: " + quote;
            case GONE -> "not on the page: " + quote;
          });
    }
  }
}
