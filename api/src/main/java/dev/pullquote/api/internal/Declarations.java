package dev.pullquote.api.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the encoding that a document declares, by HTML's prescan. It reads on past the first
 * kilobyte, since browsers start again for a late declaration.
 */
final class Declarations {
  private static final Pattern PARAMETER =
      Pattern.compile("(?i)charset\\s*+=\\s*+[\"']?+([\\w:.-]++)");

  private static final Pattern OPENING =
      Pattern.compile("\\s*+(?:<\\?xml\\s[^>]*?encoding\\s*+=|@charset)\\s*+[\"']([\\w:.-]++)");
  private static final Pattern TAG = Pattern.compile("<!--|<([a-zA-Z][^\\s/>]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[\\s/]*+([^\\s/>][^\\s/>=]*+)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"?|'([^']*+)'?|([^\\s>]*+)))?");
  private static final Set<String> RAW_TEXT = Set.of("script", "style", "textarea", "title");

  private Declarations() {}

  /** For the bytes as Latin-1. */
  static Optional<String> in(String markup) {
    var tag = TAG.matcher(markup);
    var attribute = ATTRIBUTE.matcher(markup);
    for (int at = 0; tag.find(at); ) {
      if (tag.group(1) == null) {
        at = after(markup, "-->", tag.start() + 2);
        continue;
      }
      Map<String, String> attributes = new HashMap<>();
      for (at = tag.end();
          attribute.region(at, markup.length()).lookingAt();
          at = attribute.end()) {
        attributes.putIfAbsent(
            attribute.group(1).toLowerCase(Locale.ROOT),
            IntStream.of(2, 3, 4)
                .mapToObj(attribute::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(""));
      }
      String name = tag.group(1).toLowerCase(Locale.ROOT);
      Optional<String> declared = name.equals("meta") ? ofMeta(attributes) : Optional.empty();
      if (declared.isPresent()) {
        return declared;
      }
      if (RAW_TEXT.contains(name)) {
        at = after(markup, "</" + name, at);
      }
    }
    var opening = OPENING.matcher(markup);
    return opening.lookingAt() ? EncodingLabels.nameOf(opening.group(1)) : Optional.empty();
  }

  /** The encoding that a {@code Content-Type} names. */
  static Optional<String> ofType(String contentType) {
    var parameter = PARAMETER.matcher(contentType);
    return parameter.find() ? EncodingLabels.nameOf(parameter.group(1)) : Optional.empty();
  }

  private static Optional<String> ofMeta(Map<String, String> attributes) {
    String charset = attributes.get("charset");
    if (charset != null) {
      return EncodingLabels.nameOf(charset.strip());
    }
    if (!"content-type".equalsIgnoreCase(attributes.get("http-equiv"))) {
      return Optional.empty();
    }
    return ofType(attributes.getOrDefault("content", ""));
  }

  private static int after(String markup, String end, int from) {
    var found = Pattern.compile(end, Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher(markup);
    return found.find(from) ? found.end() : markup.length();
  }
}
