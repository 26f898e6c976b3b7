package dev.pullquote.systemtests;

import dev.pullquote.core.io.Json;

/** What the tests need of any browser. */
interface Engine {
  /** Navigates as a reader who follows a link from elsewhere does. */
  void visit(String url) throws Exception;

  /** Waits until an expression is truthy, and returns it as text. */
  String valueOf(String expression) throws Exception;

  /** An expression for a promise of what {@link #valueOf} returns. */
  static String polling(String expression) {
    return "(async () => {"
        + Browser.PRELUDE
        + "for (let left = 600; left; left--) { const value = "
        + expression
        + "; if (value) return String(value); await new Promise((done) => setTimeout(done, 25)); } throw Error('it never held: ' + "
        + Json.write(expression)
        + "); })()";
  }
}
