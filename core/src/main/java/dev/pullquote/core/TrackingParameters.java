package dev.pullquote.core;

import dev.pullquote.text.Urls;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The query parameters that say how one reader came to a page, and not which page it is.
 *
 * @param names each whole, or with a star for any ending
 */
public record TrackingParameters(List<String> names) {
  static final String USUAL =
      "utm_*,fbclid,gclid,dclid,gbraid,wbraid,msclkid,twclid,ttclid,yclid,igshid,mc_cid,mc_eid,mkt_tok,_hsenc,_hsmi,_ga,_gl";

  static TrackingParameters parse(String list) {
    return new TrackingParameters(
        Stream.of(list.split("[,\\s]+")).filter(name -> !name.isEmpty()).toList());
  }

  /** The URL without them, and otherwise as it is. */
  public String removeFrom(String url) {
    String base = Urls.withoutFragment(url);
    int mark = base.indexOf('?');
    if (mark < 0) {
      return url;
    }
    String query =
        Stream.of(base.substring(mark + 1).split("&", -1))
            .filter(parameter -> !tracks(parameter.split("=", 2)[0]))
            .collect(Collectors.joining("&"));
    return base.substring(0, mark)
        + (query.isEmpty() ? "" : "?" + query)
        + url.substring(base.length());
  }

  private boolean tracks(String parameter) {
    return names.stream()
        .anyMatch(
            name ->
                name.endsWith("*")
                    ? parameter.startsWith(name.substring(0, name.length() - 1))
                    : parameter.equals(name));
  }
}
