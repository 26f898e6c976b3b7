package dev.pullquote.api;

import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.api.internal.WhiteSpace;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A share URL as data: a pattern, a limit, and how length is counted. Immutable.
 *
 * <pre>{@code
 * ShareTemplate.of("https://notes.example/new?text={quote}%20{link}")
 *     .withLimit(500, Unit.GRAPHEMES)
 *     .withWeight("https?://[!-~]+", 23)
 * }</pre>
 *
 * <p>In the pattern, {@code {link}} and {@code {title}} stand for those, {@code {text}} for the
 * quote's text, {@code {quote}} for that between its language's quotation marks, and {@code
 * {lines}} for its {@link Quote#lines} between them. {@code {author}}, {@code {date}} and {@code
 * {site}} are its {@link Origin}, and {@code {location}} its {@link Quote#location}. All are
 * percent-encoded. A parameter loses the white space at its ends, and is left out if it is then
 * empty. To fit the limit the text is shortened, never the link.
 *
 * <p><code>{author|site|'Anonymous'}</code> is the first of those that is not empty, and <code>
 * {? ({date})}</code> is left out if a placeholder in it is empty.
 *
 * @param pattern the URL with its placeholders
 * @param limit the greatest length
 * @param unit what the limit counts
 * @param weights what each match of a regular expression counts, in order
 */
public record ShareTemplate(
    String pattern, int limit, Unit unit, List<Map.Entry<Pattern, Integer>> weights) {
  /** What a limit counts. All but the first count in the parameter that holds the text. */
  public enum Unit {
    /** The characters of the whole URL. */
    URL,
    /** UTF-16 units. */
    CHARS,
    /** Code points, after composing them to NFC. */
    CODE_POINTS,
    /** What readers see as characters. */
    GRAPHEMES
  }

  /** What RFC 9110 asks every server to take. */
  private static final int USUAL_URL = 8000;

  /** In encoded characters. */
  private static final int LONGEST_TITLE = 400;

  /** Checks the pattern and the limit. */
  public ShareTemplate {
    pattern = UrlPattern.checked(pattern);
    weights = List.copyOf(weights);
    if (limit < 1) {
      throw new BadInputException("a limit must be at least 1");
    }
  }

  /**
   * A template whose URLs have at most 8,000 characters.
   *
   * @throws BadInputException if the pattern is no URL, has an unknown placeholder or lacks the
   *     link
   */
  public static ShareTemplate of(String pattern) {
    return new ShareTemplate(pattern, USUAL_URL, Unit.URL, List.of());
  }

  /**
   * A template for an http or https endpoint, which may have a query already.
   *
   * @param parameters as in a pattern, such as {@code url={link}&title={text}}
   */
  public static ShareTemplate of(String endpoint, String parameters) {
    String url = WebUrls.require(endpoint);
    return of(url + (url.contains("?") ? "&" : "?") + parameters);
  }

  /** A copy with another limit. */
  public ShareTemplate withLimit(int limit, Unit unit) {
    return new ShareTemplate(pattern, limit, unit, weights);
  }

  /**
   * A copy in which each match of a regular expression counts as the weight, plus the length of its
   * first group if it has one. Earlier expressions match first. Browsers run them too, with the
   * {@code u} flag, so keep to the syntax that Java and JavaScript share.
   */
  public ShareTemplate withWeight(String regex, int weight) {
    List<Map.Entry<Pattern, Integer>> more = new ArrayList<>(weights);
    more.add(Map.entry(Pattern.compile(regex), weight));
    return new ShareTemplate(pattern, limit, unit, more);
  }

  /**
   * What is done with its {@link #url}. The text after {@code copy:} is copied, and so is that
   * after {@code copy-markdown:}, with its values escaped. That after {@code share:} is shared.
   */
  public Sharer.Kind kind() {
    return switch (pattern.substring(0, pattern.indexOf(':'))) {
      case "copy", "copy-markdown" -> Sharer.Kind.COPY;
      case "share" -> Sharer.Kind.SHARE;
      default -> Sharer.Kind.OPEN;
    };
  }

  /** The share URL; or, for an action other than opening, the text that is copied or shared. */
  public String url(Quote quote) {
    UrlPattern untitled = UrlPattern.chosen(pattern, quote);
    UrlPattern ready = untitled.withTitle(titleIn(untitled, quote));
    String url = ready.fill(Excerpts.fit(ready.text(), "…", cut -> length(ready, cut) <= limit));
    return kind() == Sharer.Kind.OPEN ? url : Percent.decode(url.substring(url.indexOf(':') + 1));
  }

  /** The title, cut to fit. A very long link takes room from it too. */
  private String titleIn(UrlPattern untitled, Quote quote) {
    int spare = (unit == Unit.URL ? limit : USUAL_URL) - untitled.withTitle("").fill("").length();
    int room = Math.min(LONGEST_TITLE, spare / 2);
    return Excerpts.fit(
        WhiteSpace.collapse(quote.title()), "…", cut -> Percent.encode(cut).length() <= room);
  }

  private int length(UrlPattern ready, String text) {
    if (unit == Unit.URL) {
      return ready.fill(text).length();
    }
    String post = ready.post(text);
    String rest = unit == Unit.CODE_POINTS ? Normalizer.normalize(post, Normalizer.Form.NFC) : post;
    int length = 0;
    for (Map.Entry<Pattern, Integer> weight : weights) {
      // Each match leaves one character behind, so that what is around it does not join.

      StringBuilder left = new StringBuilder();
      var match = weight.getKey().matcher(rest);
      while (match.find()) {
        String group = match.groupCount() == 0 ? "" : Objects.toString(match.group(1), "");
        length += weight.getValue() + group.length() - 1;
        match.appendReplacement(left, "\0");
      }
      rest = match.appendTail(left).toString();
    }
    return length
        + switch (unit) {
          case GRAPHEMES -> Excerpts.graphemes(rest);
          case CHARS -> rest.length();
          default -> rest.codePointCount(0, rest.length());
        };
  }
}
