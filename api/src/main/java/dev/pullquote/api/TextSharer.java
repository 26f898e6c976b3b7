package dev.pullquote.api;

/** A sharer that gives a text to copy, such as a reference. */
public interface TextSharer extends Sharer {
  /** The text, as the reader will paste it. */
  String text(Quote quote);

  /** Return {@link Kind#SHARE} to give the text to the device's share sheet instead. */
  @Override
  default Kind kind() {
    return Kind.COPY;
  }

  @Override
  default String url(Quote quote) {
    return text(quote);
  }
}
