package dev.pullquote.chunkers.captions;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Match;
import dev.pullquote.api.Matcher;
import dev.pullquote.api.Page;
import dev.pullquote.api.Search;
import dev.pullquote.api.Selector;
import dev.pullquote.api.Span;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code media-link} plugin: links into what captions belong to. A link is a W3C media fragment
 * on the page's address, such as {@code #t=65,75}, or the form of YouTube or Vimeo for their
 * addresses. Following one finds the cues of that time.
 */
@AutoService({Selector.class, Matcher.class})
public final class MediaLinks implements Selector, Matcher {
  private static final String SPECIFICATION = "http://www.w3.org/TR/media-frags/";
  private static final Pattern YOUTUBE =
      Pattern.compile("(?i)https?://(?:[a-z]++\\.)?(?:youtube(?:-nocookie)?\\.com|youtu\\.be)/");
  private static final Pattern VIMEO = Pattern.compile("(?i)https?://(?:[a-z]++\\.)?vimeo\\.com/");
  private static final String CLOCK = "(?:\\d{1,9}:){0,2}\\d{1,9}(?:\\.\\d{0,9})?";
  private static final Pattern TIMES =
      Pattern.compile(
          "(?:^|[#?&])(?:t|start)=(?:(?:npt:)?("
              + CLOCK
              + ")?(?:,("
              + CLOCK
              + "))?|(?:(\\d{1,9})h)?(?:(\\d{1,9})m)?(?:(\\d{1,9})s?)?)(?<!=)(?=[&#]|$)");

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public MediaLinks() {}

  @Override
  public String name() {
    return "media-link";
  }

  @Override
  public Use use() {
    return Use.LINK;
  }

  @Override
  public Set<String> mediaTypes() {
    return CaptionsChunker.TYPES;
  }

  @Override
  public Optional<Locator> describe(Page page, Span span) {
    Map<String, Object> location = page.locationOf(span);
    if (!(location.get("time") instanceof BigDecimal start
        && location.get("endTime") instanceof BigDecimal end)) {
      return Optional.empty();
    }
    Locator fragment =
        Locator.of(Locators.FRAGMENT)
            .with("conformsTo", SPECIFICATION)
            .with("value", "t=" + start + (end.compareTo(start) > 0 ? "," + end : ""));
    String url = page.url().orElse("");
    if (YOUTUBE.matcher(url).lookingAt()) {
      return Optional.of(fragment.with(Locators.URL, onYouTube(url, start.longValue())));
    }
    if (VIMEO.matcher(url).lookingAt()) {
      return Optional.of(
          fragment.with(Locators.URL, Urls.withoutFragment(url) + "#t=" + start.longValue() + "s"));
    }
    return Optional.of(fragment);
  }

  private static String onYouTube(String url, long second) {
    String[] parts = Urls.withoutFragment(url).split("\\?", 2);
    Stream<String> kept =
        Stream.of(parts.length > 1 ? parts[1].split("&", -1) : new String[0])
            .filter(parameter -> !parameter.matches("(?:t|start)=.*|"));
    String time = parts[0].contains("/embed/") ? "start=" + second : "t=" + second + "s";
    return Stream.concat(kept, Stream.of(time))
        .collect(Collectors.joining("&", parts[0] + "?", ""));
  }

  @Override
  public boolean accepts(Locator locator) {
    boolean isLink =
        locator.type().equals(Locators.LINK)
            && mediaTypes().contains(locator.string("mediaType", ""));
    return (isLink && TIMES.matcher(locator.string(Locators.URL)).find())
        || (locator.type().equals(Locators.FRAGMENT)
            && SPECIFICATION.equals(locator.properties().get("conformsTo")));
  }

  @Override
  public Stream<Match> match(Locator locator, Search search) {
    // Of several times, the standard takes the last.
    MatchResult times =
        TIMES
            .matcher(locator.string(locator.has("value") ? "value" : Locators.URL))
            .results()
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (times == null) {
      return Stream.empty();
    }
    long from =
        millis(times.group(1))
            + 3600 * millis(times.group(3))
            + 60 * millis(times.group(4))
            + millis(times.group(5));
    long to = millis(times.group(2));
    // YouTube counts whole seconds, so a cue that starts within the second is the one meant.
    boolean hasEnd = times.group(2) != null;
    Optional<Span> found;
    if (hasEnd) {
      found = spanOf(search, cue -> cue.start() < to && cue.end() > from);
    } else {
      found =
          spanOf(search, cue -> cue.start() >= from && cue.start() < from + 1000)
              .or(() -> spanOf(search, cue -> cue.start() <= from && from < cue.end()));
    }
    return found.map(Match::exact).stream();
  }

  private static Optional<Span> spanOf(Search search, Predicate<Transcript.Shown> wanted) {
    return search.page().chunks().stream()
        .filter(
            chunk ->
                chunk.node().orElse(null) instanceof Transcript.Shown shown && wanted.test(shown))
        .map(chunk -> new Span(chunk.start(), chunk.end()))
        .reduce((first, last) -> new Span(first.start(), last.end()))
        .filter(search.scope()::contains);
  }

  private static long millis(@Nullable String clock) {
    return Math.round(
        1000
            * Stream.of(Objects.toString(clock, "0").split(":", -1))
                .mapToDouble(Double::parseDouble)
                .reduce(0, (sum, part) -> sum * 60 + part));
  }
}
