package dev.pullquote.cli.internal.check;

import dev.pullquote.api.BadInputException;
import java.util.Objects;
import java.util.regex.Pattern;

/** The HTTP statuses from one to another, both included. */
record Statuses(int first, int last) {
  private static final Pattern FORM = Pattern.compile("(\\d{3})?(?:(\\.\\.=?|-)(\\d{3})?)?");

  /**
   * Reads {@code 403}, {@code 500..=599} or {@code 500-599}; or {@code 500..600}, which leaves its
   * end out. A range may lack either end.
   */
  static Statuses parse(String text) {
    var form = FORM.matcher(text.strip());
    if (!text.isBlank() && form.matches()) {
      int first = Integer.parseInt(Objects.toString(form.group(1), "0"));
      int end =
          form.group(2) == null ? first : Integer.parseInt(Objects.toString(form.group(3), "1000"));
      int last = "..".equals(form.group(2)) ? end - 1 : end;
      if (first <= last) {
        return new Statuses(first, last);
      }
    }
    throw new BadInputException(
        "--accept cannot be \"" + text + "\"; give statuses such as 403,500..=599");
  }

  boolean contains(int status) {
    return first <= status && status <= last;
  }
}
