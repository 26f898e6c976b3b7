package dev.pullquote.citations;

import dev.pullquote.api.Origin;
import dev.pullquote.api.Percent;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows a source by its address, or by its name as a sentence would give it. */
final class SourceNames {
  private static final Pattern LINK =
      Pattern.compile("[^\\p{L}\\d]{0,12}?(?:[^.!?。\\n]{0,80}?]\\()?(https?://[^\\s()<>\\[\\]]++)");
  private static final Pattern AFTER =
      Pattern.compile(
          "[^\\p{L}\\d(—–]{0,12}+(?:\\(([^(),\\n]{2,80}+)(?:,[^()\\n]{0,40}+)?\\)|(?:[—–―]|(?<=[\\n-]|- ))[ *_]*+([^,(\\n]{2,80}+)"
              + "|(?i:according to) ([^,.;\\n]{2,80}+))");
  private static final Pattern BEFORE =
      Pattern.compile("(?i)according to ([^,:\\n\"“]{2,80}+)[^.!?\\n]{0,80}+[\\s>]*+\\z");

  private final List<CitedSource> sources;
  private final Map<String, List<CitedSource>> byName = new HashMap<>();

  SourceNames(List<CitedSource> sources) {
    this.sources = sources;
    for (CitedSource source : sources) {
      List<String> names = new ArrayList<>();
      for (String address : List.of(source.id(), source.url().orElse(""))) {
        String file =
            Percent.decode(
                address
                    .replaceFirst("[?#].*", "")
                    .replaceFirst("/$", "")
                    .replaceFirst(".*[/\\\\]", ""));
        names.addAll(List.of(address, file, file.replaceFirst("\\.\\w{2,4}$", "")));
      }
      if (source.page != null) {
        Origin origin = source.page.origin();
        names.addAll(
            List.of(
                source.page.title(),
                origin.siteName(),
                origin.author(),
                origin.author().replaceFirst(",.*", "").replaceFirst(".* ", "")));
      }
      names.stream()
          .map(SourceNames::keyOf)
          .filter(key -> key.length() > 1)
          .distinct()
          .forEach(key -> byName.computeIfAbsent(key, unused -> new ArrayList<>()).add(source));
    }
  }

  List<CitedSource> called(String name) {
    return byName.getOrDefault(keyOf(name), List.of());
  }

  /** Those at the address of a link that follows a quotation, or that it is the text of. */
  Markers.Named byLinkIn(String after) {
    var link = LINK.matcher(after);
    if (!link.lookingAt()) {
      return Markers.Named.NOTHING;
    }
    String address = bare(link.group(1).replaceFirst("[.,;]$", ""));
    List<CitedSource> named =
        sources.stream()
            .filter(source -> bare(source.url().orElse(source.id())).equals(address))
            .toList();
    return new Markers.Named(named, false, !named.isEmpty());
  }

  /**
   * Those that "According to Name", "— Name" or "(Name, p. 3)" names, and any that itself quotes
   * that name.
   */
  Markers.Named byNameIn(String before, String after) {
    var following = AFTER.matcher(after);
    var leading = BEFORE.matcher(before);
    String name = "";
    if (following.lookingAt()) {
      name =
          Stream.of(following.group(1), following.group(2), following.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
    }
    if (called(name).isEmpty() && leading.find()) {
      name = leading.group(1);
    }
    List<CitedSource> named = new ArrayList<>(called(name));
    String words = name.strip().replaceAll("^(?i:the )|[.*_]+$", "");
    if (!named.isEmpty() && Character.isUpperCase(words.charAt(0))) {
      sources.stream()
          .filter(
              source -> (source.page == null ? source.text : source.page.text()).contains(words))
          .forEach(named::add);
    }
    return new Markers.Named(named, false, false);
  }

  private static String bare(String url) {
    return Urls.withoutFragment(url).replaceFirst("/$", "");
  }

  private static String keyOf(String name) {
    return String.join(" ", Wording.wordsOf(name)).replaceAll("^the | (?:et al|\\d{4})$", "");
  }
}
