package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Veils;
import dev.pullquote.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What an owner has said of where addresses lead, in a forwards file or in the site's redirects.
 */
public final class Rules {
  /**
   * The target of a loss that is accepted, or of a redirect to another site. No address has a
   * colon.
   */
  public static final String NOWHERE = ":";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\*|:[a-zA-Z]\\w*");

  /**
   * A rule for many pages.
   *
   * @param from a path from the site's root, with a star or names
   * @param to an address, in which {@code :splat} and those names are filled in
   */
  public record Wildcard(String from, String to, Pattern pattern) {}

  /** Hosts take {@code a}, {@code a/} and {@code a.html} for one, so these go by the stem. */
  private final Map<String, String> exact = new HashMap<>();

  private final List<String> sources = new ArrayList<>();
  private final List<Wildcard> wildcards = new ArrayList<>();

  /** Of several rules for one address, the first counts. */
  public void add(String from, String to) {
    exact.putIfAbsent(stemmed(Veils.keyOf(from)), to);
    sources.add(from);
  }

  public void addWildcard(String from, String to) {
    wildcards.add(new Wildcard(from, to, Addresses.patternOf(from)));
  }

  /** The addresses that have a rule of their own. */
  public List<String> sources() {
    return sources;
  }

  public List<Wildcard> wildcards() {
    return wildcards;
  }

  public boolean covers(String page) {
    return targetOf(page).isPresent();
  }

  /** Where a {@linkplain Veils#keyOf key} is said to lead. */
  Optional<String> targetOf(String key) {
    String own = exact.get(stemmed(key));
    if (own != null || key.contains("#")) {
      return Optional.ofNullable(own);
    }
    for (Wildcard rule : wildcards) {
      var match = rule.pattern().matcher(key);
      if (match.matches()) {
        List<String> names =
            PLACEHOLDER
                .matcher(rule.from())
                .results()
                .map(name -> name.group().replace("*", ":splat"))
                .toList();
        return Optional.of(
            PLACEHOLDER
                .matcher(rule.to())
                .replaceAll(
                    name ->
                        names.contains(name.group())
                            ? match.group(names.indexOf(name.group()) + 1)
                            : name.group()));
      }
    }
    return Optional.empty();
  }

  /** A rule's target as an address, with its placeholders left as they are. */
  public static String templateOf(String address) {
    return address.replaceAll("%3A(?=[a-zA-Z])", ":");
  }

  private static String stemmed(String key) {
    return Addresses.stemOf(Addresses.pageOf(key)) + Urls.fragmentOf(key);
  }
}
