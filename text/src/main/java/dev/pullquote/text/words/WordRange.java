package dev.pullquote.text.words;

/** Some {@link Words} in a row, from the index {@code first} up to {@code last}. */
public record WordRange(int first, int last) {
  public int length() {
    return last - first;
  }
}
