package dev.pullquote.api;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.UrlPattern.Values;
import dev.pullquote.api.internal.WebUrls;
import dev.pullquote.api.internal.WhiteSpace;
import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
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
 */
public final class ShareTemplate {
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

  private final UrlPattern pattern;
  private final int limit;
  private final Unit unit;
  private final Map<String, Integer> weights;
  private final List<Pattern> compiled;

  private ShareTemplate(UrlPattern pattern, int limit, Unit unit, Map<String, Integer> weights) {
    this.pattern = pattern;
    this.limit = limit;
    this.unit = unit;
    this.weights = Collections.unmodifiableMap(weights);
    compiled = weights.keySet().stream().map(Pattern::compile).toList();
  }

  /**
   * A template whose URLs have at most 8,000 characters.
   *
   * @throws BadInputException if the pattern is no URL, has an unknown placeholder or lacks the
   *     link
   */
  public static ShareTemplate of(String pattern) {
    return new ShareTemplate(UrlPattern.parse(pattern), USUAL_URL, Unit.URL, Map.of());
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
    if (limit < 1) {
      throw new BadInputException("a limit must be at least 1");
    }
    return new ShareTemplate(pattern, limit, unit, weights);
  }

  /**
   * A copy in which each match of a regular expression counts as the weight, plus the length of its
   * first group if it has one. Earlier expressions match first. Browsers run them too, with the
   * {@code u} flag, so keep to the syntax that Java and JavaScript share.
   */
  public ShareTemplate withWeight(String regex, int weight) {
    Map<String, Integer> more = new LinkedHashMap<>(weights);
    more.put(regex, weight);
    return new ShareTemplate(pattern, limit, unit, more);
  }

  /** The URL with its placeholders. */
  public String pattern() {
    return pattern.toString();
  }

  /** The greatest length. */
  public int limit() {
    return limit;
  }

  /** What the limit counts. */
  public Unit unit() {
    return unit;
  }

  /** The weight of each regular expression, in order. */
  public Map<String, Integer> weights() {
    return weights;
  }

  /**
   * What is done with its {@link #url}. The text after {@code copy:} is copied, and so is that
   * after {@code copy-markdown:}, with its values escaped. That after {@code share:} is shared.
   */
  public Sharer.Kind kind() {
    return pattern.kind();
  }

  /** The share URL; or, for an action other than opening, the text that is copied or shared. */
  public String url(Quote quote) {
    String url = filled(pattern.chosenFor(quote), quote);
    return kind() == Sharer.Kind.OPEN ? url : Percent.decode(url.substring(url.indexOf(':') + 1));
  }

  private String filled(UrlPattern pattern, Quote quote) {
    String link = Percent.encode(quote.link());
    String title = pattern.hasTitle() ? titleBeside(pattern, link, quote) : "";
    Values others = new Values(title, link, quote);
    String text = pattern.textOf(quote);
    if (unit == Unit.URL && text.length() <= limit) {
      String whole = pattern.fill(text, others);
      if (whole.length() <= limit) {
        return whole;
      }
    }
    return pattern.fill(
        Excerpts.fit(text, "…", cut -> length(pattern, cut, others) <= limit), others);
  }

  /** The title, cut to fit. A very long link takes room from it too. */
  private String titleBeside(UrlPattern pattern, String link, Quote quote) {
    int spare =
        (unit == Unit.URL ? limit : USUAL_URL)
            - pattern.fill("", new Values("", link, quote)).length();
    int room = Math.min(UrlPattern.LONGEST_TITLE, spare / 2);
    return Excerpts.fit(
        WhiteSpace.collapse(quote.title()), "…", cut -> Percent.encode(cut).length() <= room);
  }

  private int length(UrlPattern pattern, String text, Values others) {
    if (unit == Unit.URL) {
      return pattern.fill(text, others).length();
    }
    String post = pattern.post(text, others);
    String rest = unit == Unit.CODE_POINTS ? Normalizer.normalize(post, Normalizer.Form.NFC) : post;
    int length = 0;
    for (Pattern regex : compiled) {
      // Each match leaves one character behind, so that what is around it does not join.
      int weight = requireNonNull(weights.get(regex.pattern()));
      StringBuilder left = new StringBuilder();
      var match = regex.matcher(rest);
      while (match.find()) {
        String group = match.groupCount() == 0 ? "" : Objects.toString(match.group(1), "");
        length += weight + group.length() - 1;
        match.appendReplacement(left, "\0");
      }
      if (!left.isEmpty()) {
        rest = match.appendTail(left).toString();
      }
    }
    return length
        + switch (unit) {
          case GRAPHEMES -> Excerpts.graphemes(rest);
          case CHARS -> rest.length();
          default -> rest.codePointCount(0, rest.length());
        };
  }
}
