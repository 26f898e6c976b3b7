package dev.pullquote.api;

/** Input that cannot be used. The message is one line that names the cause. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** With a message for the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** With a message for the user and the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
