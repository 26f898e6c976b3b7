package dev.pullquote.systemtests;

import dev.pullquote.core.io.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the tests need of any browser. */
interface Engine {
  /** Navigates as a reader who follows a link from elsewhere does. */
  void visit(String url) throws Exception;

  /** Waits until an expression is truthy, and returns it as text. */
  String valueOf(String expression) throws Exception;

  /** Presses and releases each key in turn. */
  void press(CharSequence keys) throws Exception;

  /** WebDriver's actions for {@link #press}. */
  static List<Map<String, ?>> keystrokes(CharSequence keys) {
    List<Map<String, String>> strokes =
        keys.chars()
            .mapToObj(Character::toString)
            .flatMap(
                key ->
                    Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
            .toList();
    return List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes));
  }

  default String visitAndRead(String url, String expression) throws Exception {
    visit(url);
    return valueOf(expression);
  }

  /** Runs statements, which may await. */
  default void execute(String statements) throws Exception {
    valueOf("await (async () => {" + statements + "\n; return true })()");
  }

  /** Long enough for what should not happen to have happened. */
  default void settle() throws Exception {
    execute("await new Promise((done) => setTimeout(done, 900))");
  }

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
