package dev.pullquote.web.internal.routes;

/** Ends a request with a status and a reason that the visitor may see. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }
}
