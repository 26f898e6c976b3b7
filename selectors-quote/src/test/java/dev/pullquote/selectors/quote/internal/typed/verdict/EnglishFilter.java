package dev.pullquote.selectors.quote.internal.typed.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;

/** Writes the filter that {@link English} reads, from a file with a word on each line. */
final class EnglishFilter {
  private EnglishFilter() {}

  /** Takes the list of words, and the file to write. */
  public static void main(String[] args) throws IOException {
    BitSet bits = new BitSet(English.BITS);
    Files.readAllLines(Path.of(args[0])).forEach(word -> English.bitsOf(word).forEach(bits::set));
    Files.write(Path.of(args[1]), bits.toByteArray());
  }
}
