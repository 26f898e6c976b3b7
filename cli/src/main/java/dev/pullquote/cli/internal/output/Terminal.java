package dev.pullquote.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Json;
import dev.pullquote.text.Decoding;
import dev.pullquote.text.Spaces;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The command's streams, in UTF-8. Text from pages and users gets to them without control codes.
 */
public final class Terminal {
  private static final int WIDTH = 80;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out =
        new PrintWriter(new OutputStreamWriter(new BufferedOutputStream(out, 1 << 16), UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  public InputStream in() {
    return in;
  }

  /** For help and JSON, which escapes for itself. */
  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  public void line(String text) {
    out.println(printable(text));
  }

  /** A text of several lines, which keeps its tabs. */
  public void document(String text) {
    text.lines()
        .forEach(
            line ->
                out.println(
                    Stream.of(line.split("\t", -1))
                        .map(Terminal::printable)
                        .collect(Collectors.joining("\t"))));
  }

  /** A file in Unicode, or standard input for a hyphen. */
  public String read(String name, Limits limits) throws IOException {
    if (name.equals("-")) {
      return Decoding.decodeUnicode(
          Inputs.read(in, limits, Limit.REQUEST_BYTES, "standard input"), "standard input");
    }
    return Decoding.decodeUnicode(Inputs.read(Path.of(name), limits, Limit.REQUEST_BYTES), name);
  }

  public void json(Object value) {
    out.println(Json.write(value));
  }

  /** A labelled value, on one line so that a link can be copied. */
  public void field(String label, String value) {
    line(padded(label) + value);
  }

  /** A field whose value keeps its lines. They are indented, so that none passes for a field. */
  void lines(String label, String value) {
    String lead = padded(label);
    for (String each : value.lines().toList()) {
      line(each.isEmpty() ? lead.strip() : lead + each);
      lead = " ".repeat(lead.length());
    }
  }

  private static String padded(String label) {
    return label + " ".repeat(Math.max(2, 10 - label.length()));
  }

  /** Text between quotation marks, wrapped at spaces. */
  void passage(String text) {
    String rest = "“" + Spaces.collapse(text) + "”";
    int start = 0;
    while (rest.length() - start > WIDTH) {
      int space = rest.lastIndexOf(' ', start + WIDTH);
      int end = space > start ? space : rest.indexOf(' ', start);
      if (end < 0) {
        break;
      }
      line(rest.substring(start, end));
      start = end + 1;
    }
    line(rest.substring(start));
  }

  public void error(String message) {
    out.flush();
    err.println("pullquote: " + printable(Spaces.collapse(message)));
  }

  /** For a job that starts now. */
  public Progress progress() {
    return new Progress(err);
  }

  public void flush() {
    out.flush();
    err.flush();
  }

  /** Spells out control characters, and those that reorder the rest of a line. */
  private static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x202a && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
