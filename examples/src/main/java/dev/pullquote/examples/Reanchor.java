package dev.pullquote.examples;

import dev.pullquote.api.Page;
import dev.pullquote.core.Anchoring;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewal;
import dev.pullquote.core.Renewer;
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

    Renewer renewer = new Renewer(pullquote, page);
    Annotations updated =
        Annotations.read(Files.readString(Path.of(args[1])))
            .map(
                annotation -> {
                  Renewal renewal = renewer.renew(annotation);
                  Anchoring found = renewal.anchoring();
                  System.out.println(
                      found
                          .error()
                          .orElseGet(
                              () ->
                                  annotation.id().orElse("")
                                      + " "
                                      + found.results().stream().map(Resolution::status).toList()));
                  // One that is gone keeps its selectors: the text may come back.
                  return renewal.annotation();
                });
    System.out.println(updated.write());
  }
}
