package dev.pullquote.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** HTML's character references. The table of names is loaded when one is first met. */
final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,32}));");

  private Entities() {}

  static String decode(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    return REFERENCE
        .matcher(text)
        .replaceAll(reference -> Matcher.quoteReplacement(decoded(reference)));
  }

  private static String decoded(MatchResult reference) {
    if (reference.group(3) != null) {
      return Names.TABLE.getOrDefault(reference.group(3), reference.group());
    }
    int code =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    boolean isCharacter =
        code > 0
            && Character.isValidCodePoint(code)
            && Character.getType(code) != Character.SURROGATE;
    return isCharacter ? Character.toString(code) : "\ufffd";
  }

  private static final class Names {
    static final Map<String, String> TABLE = load();

    private static Map<String, String> load() {
      Map<String, String> table = new HashMap<>();
      try (InputStream in = requireNonNull(Entities.class.getResourceAsStream("entities.txt"))) {
        for (String line : new String(in.readAllBytes(), UTF_8).lines().skip(1).toList()) {
          String[] fields = line.split(" ", -1);
          int[] codes =
              Stream.of(fields).skip(1).mapToInt(code -> Integer.parseInt(code, 16)).toArray();
          table.put(fields[0], new String(codes, 0, codes.length));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return table;
    }
  }
}
