package dev.pullquote.examples;

import dev.pullquote.api.Page;
import dev.pullquote.core.Anchoring;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a file's annotations on an edited page, and prints the file with fresh selectors. */
final class Reanchor {
  private Reanchor() {}

  /** Takes the page and a JSON file of annotations. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    Page page = pullquote.read(Path.of(args[0]));

    Annotations updated =
        Annotations.read(Files.readString(Path.of(args[1])))
            .map(
                annotation -> {
                  Anchoring found = pullquote.anchor(page, annotation);
                  System.out.println(
                      found
                          .error()
                          .orElseGet(
                              () ->
                                  annotation.id().orElse("")
                                      + " "
                                      + found.results().stream().map(Resolution::status).toList()));
                  // One that is gone keeps its selectors: the text may come back.
                  return found.updated();
                });
    System.out.println(updated.write());
  }
}
