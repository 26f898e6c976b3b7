package dev.pullquote.api;

/** Input that passes a {@link Limit}. */
public final class LimitException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  LimitException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /** The limit that was passed. */
  public Limit limit() {
    return limit;
  }
}
