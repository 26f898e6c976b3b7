package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Veils;
import dev.pullquote.text.Urls;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Says where dead addresses lead in one build. The owner's word comes first, then the site's
 * redirects, and then the ledger's hops, which are followed until one arrives.
 */
public final class Forwards {
  private static final int MOST_STEPS = 500;

  private final Map<String, List<String>> hops;
  private final Build build;
  private final Rules owners;
  private final Rules redirects;

  public Forwards(Ledger ledger, Build build, Rules owners, Rules redirects) {
    hops = ledger.hops();
    this.build = build;
    this.owners = owners;
    this.redirects = redirects;
  }

  /**
   * An address of this build; {@link Rules#NOWHERE} if the owner means there to be none; else
   * empty.
   */
  public Optional<String> of(String address) {
    return walk(Veils.keyOf(address), new HashSet<>());
  }

  /** Where every dead address that is known leads, by its key. */
  public SortedMap<String, Optional<String>> all() {
    Set<String> keys = new HashSet<>(hops.keySet());
    for (String source : owners.sources()) {
      String key = Veils.keyOf(source);
      Addresses.spellingsOf(Addresses.pageOf(key))
          .forEach(page -> keys.add(page + Urls.fragmentOf(key)));
    }
    SortedMap<String, Optional<String>> all = new TreeMap<>();
    for (String key : keys) {
      if (build.live(key).isEmpty() && !build.has(Addresses.pageOf(key), BuiltPage.Kind.UNLISTED)) {
        all.put(key, of(key).filter(target -> !target.equals(Rules.NOWHERE)));
      }
    }
    return all;
  }

  /** Enters the site's redirects, also of some more addresses, since generators drop old ones. */
  public void remember(Ledger ledger, Stream<String> addresses) {
    for (String key :
        Stream.concat(redirects.sources().stream(), addresses).map(Veils::keyOf).toList()) {
      if (build.live(key).isEmpty()) {
        follow(redirects, key, new HashSet<>())
            .filter(build::leadsSomewhere)
            .ifPresent(to -> ledger.decide(key, Optional.of(to)));
      }
    }
  }

  /** Where the owner or the site's redirects send an address. */
  Optional<String> ruled(String address) {
    String key = Veils.keyOf(address);
    return follow(owners, key, new HashSet<>()).or(() -> follow(redirects, key, new HashSet<>()));
  }

  private Optional<String> walk(String key, Set<String> seen) {
    String page = Addresses.pageOf(key);
    if (!seen.add(key) || seen.size() > MOST_STEPS) {
      return Optional.empty();
    } else if (build.has(page, BuiltPage.Kind.UNLISTED)) {
      return Optional.of(Rules.NOWHERE);
    } else if (build.has(page, BuiltPage.Kind.UNREADABLE)) {
      return Optional.of(page);
    }
    Optional<String> found = build.live(key).or(() -> follow(owners, key, seen));
    if (found.isPresent()) {
      return found;
    } else if (key.equals(page)) {
      return follow(redirects, key, seen).or(() -> guess(key, seen));
    }
    boolean isPageDead = build.live(page).isEmpty();
    Optional<String> ownersPage =
        isPageDead ? follow(owners, page, new HashSet<>(seen)) : Optional.empty();
    if (ownersPage.isPresent()) {
      String home = Addresses.pageOf(ownersPage.get());
      return sameId(key, home)
          .or(() -> guess(key, seen).filter(guessed -> Addresses.pageOf(guessed).equals(home)))
          .or(() -> ownersPage);
    }
    return follow(redirects, key, seen)
        .or(() -> guess(key, seen))
        .or(
            () ->
                isPageDead
                    ? walk(page, new HashSet<>(seen))
                        .flatMap(home -> sameId(key, Addresses.pageOf(home)))
                    : Optional.empty())
        .or(() -> isPageDead ? follow(redirects, page, seen) : Optional.empty());
  }

  private Optional<String> sameId(String key, String page) {
    return build.live(page + Urls.fragmentOf(key));
  }

  private Optional<String> follow(Rules rules, String key, Set<String> seen) {
    return rules
        .targetOf(key)
        .flatMap(
            target ->
                target.equals(Rules.NOWHERE)
                    ? Optional.of(target)
                    : arrive(key, Veils.keyOf(build.spelled(target)), seen));
  }

  private Optional<String> guess(String key, Set<String> seen) {
    for (String target : hops.getOrDefault(key, List.of())) {
      Optional<String> found = arrive(key, target, seen);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A page that went to a section stays with that section's page when the section goes. */
  private Optional<String> arrive(String from, String target, Set<String> seen) {
    return walk(target, seen)
        .or(() -> from.contains("#") ? Optional.empty() : walk(Addresses.pageOf(target), seen));
  }
}
