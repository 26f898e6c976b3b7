package dev.pullquote.examples;

import dev.pullquote.citations.CheckedQuote;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks each quotation in a language model's answer, and links it to the source that has it. */
final class VerifyCitations {
  private VerifyCitations() {}

  /** Takes the answer, then each source as a file and its public address. */
  public static void main(String[] args) throws IOException {
    Pullquote pullquote = Pullquote.create();
    List<CitedSource> sources = new ArrayList<>();
    for (int i = 1; i + 1 < args.length; i += 2) {
      sources.add(CitedSource.of(args[i], pullquote.read(Path.of(args[i])).withUrl(args[i + 1])));
    }
    for (CheckedQuote citation : Verification.of(pullquote, args[0], sources).quotes()) {
      Resolution found = citation.resolution();
      System.out.println(
          switch (found.status()) {
            case EXACT, CHANGED ->
                found.fidelity().orElseThrow()
                    + " “"
                    + found.text().orElseThrow()
                    + "”: "
                    + citation.link().orElseThrow();
            case AMBIGUOUS -> "in " + found.candidates().size() + " places: " + citation.quote();
            case GONE -> "in no source: " + citation.quote();
          });
    }
  }
}
