package dev.pullquote.text;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Spells in ASCII the host names that the JDK gets wrong, and that a page's address so keeps as
 * they are. Browsers read those, but requests and headers cannot have them.
 */
final class HostNames {
  private static final Pattern LABEL = Pattern.compile("(?<=[./])[^./:]*?\\P{ASCII}[^./:]*+");

  // The parameters of Punycode (RFC 3492, section 5).
  private static final int BASE = 36;
  private static final int T_MAX = 26;
  private static final int SKEW = 38;
  private static final int DAMP = 700;
  private static final int INITIAL_BIAS = 72;

  private HostNames() {}

  /** For a normalised URL, in which nothing else is beyond ASCII. */
  static String inAscii(String url) {
    int path = url.indexOf('/', "https://".length());
    return LABEL
            .matcher(url.substring(0, path))
            .replaceAll(label -> "xn--" + punycode(label.group().codePoints().toArray()))
        + url.substring(path);
  }

  private static String punycode(int[] label) {
    StringBuilder out = new StringBuilder();
    IntStream.of(label).filter(c -> c < 0x80).forEach(out::appendCodePoint);
    int basic = out.length();
    out.append(basic > 0 ? "-" : "");
    int handled = basic;
    int bias = INITIAL_BIAS;
    int delta = 0;
    int previous = 0x80;
    for (int next : IntStream.of(label).filter(c -> c >= 0x80).distinct().sorted().toArray()) {
      delta += (next - previous) * (handled + 1);
      for (int c : label) {
        if (c < next) {
          delta++;
        }
        if (c == next) {
          appendNumber(out, delta, bias);
          bias = adapt(delta / (handled == basic ? DAMP : 2), ++handled);
          delta = 0;
        }
      }
      delta++;
      previous = next + 1;
    }
    return out.toString();
  }

  private static void appendNumber(StringBuilder out, int number, int bias) {
    int rest = number;
    for (int k = BASE; ; k += BASE) {
      int threshold = Math.max(1, Math.min(T_MAX, k - bias));
      int digit = rest < threshold ? rest : threshold + (rest - threshold) % (BASE - threshold);
      out.append((char) (digit < 26 ? 'a' + digit : '0' + digit - 26));
      if (rest < threshold) {
        return;
      }
      rest = (rest - threshold) / (BASE - threshold);
    }
  }

  private static int adapt(int damped, int points) {
    int delta = damped + damped / points;
    int k = 0;
    for (; delta > (BASE - 1) * T_MAX / 2; k += BASE) {
      delta /= BASE - 1;
    }
    return k + BASE * delta / (delta + SKEW);
  }
}
