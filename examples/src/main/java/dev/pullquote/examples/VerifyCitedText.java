package dev.pullquote.examples;

import dev.pullquote.citations.CheckedQuote;
import dev.pullquote.citations.CitedQuote;
import dev.pullquote.citations.CitedSource;
import dev.pullquote.citations.Verification;
import dev.pullquote.core.Pullquote;
import java.util.List;
import java.util.stream.Stream;

/** Checks citations that a provider returns as data beside its answer, each with its cited text. */
final class VerifyCitedText {
  private VerifyCitedText() {}

  /** Takes a document's text and its address, and then each cited text. */
  public static void main(String[] args) {
    List<CitedSource> sources = List.of(CitedSource.excerpt("document", args[0]).withUrl(args[1]));
    List<CitedQuote> cited =
        Stream.of(args).skip(2).map(text -> new CitedQuote(text, "document")).toList();

    for (CheckedQuote quote :
        Verification.ofQuotations(Pullquote.create(), cited, sources).quotes()) {
      System.out.println(
          quote.isFaulty() ? quote.problem() + ": " + quote.quote() : quote.link().orElseThrow());
    }
  }
}
