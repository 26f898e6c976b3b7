package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import dev.pullquote.sites.internal.pages.Catalogue;
import dev.pullquote.sites.internal.pages.Veils;
import dev.pullquote.text.Urls;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Makes a build's ledger from those of the builds before it. */
public final class Memory {
  private final Build build;
  private final Ledger ledger;
  private final Forwards forwards;
  private final Predicate<String> isExcluded;
  private final SortedMap<String, Boolean> changes = new TreeMap<>();
  private final Set<String> inherited;

  /**
   * Works out what has changed.
   *
   * @param earlier the latest first
   * @param fresh this build's ledger, with only its pages so far
   */
  public Memory(
      List<Ledger> earlier,
      Ledger fresh,
      Build build,
      Catalogue catalogue,
      Rules owners,
      Rules redirects,
      Predicate<String> isExcluded) {
    this.build = build;
    this.isExcluded = isExcluded;
    ledger = fresh;
    forwards = new Forwards(ledger, build, owners, redirects);
    Map<String, String> unveiled = new HashMap<>();
    build.all().forEach(page -> unveiled.put(Veils.whole(page.address()), page.address()));
    for (Ledger last : earlier) {
      ledger.inherit(
          last,
          key ->
              unveiled.getOrDefault(Addresses.pageOf(key), Addresses.pageOf(key))
                  + Urls.fragmentOf(key));
    }
    Keepsakes.open(ledger.sought(), build);
    inherited = Set.copyOf(ledger.hops().keySet());
    Set<String> settled = new HashSet<>();
    for (int i = 0; i < earlier.size(); i++) {
      Ledger last = earlier.get(i);
      new Succession(last, ledger, build, catalogue, forwards, isExcluded)
          .decide(settled, i == 0)
          .forEach((address, isSure) -> changes.putIfAbsent(address, isSure));
      settled.addAll(last.hops().keySet());
      changes.keySet().forEach(address -> settled.add(Veils.keyOf(address)));
      for (BuiltPage page : build.of(BuiltPage.Kind.UNREADABLE)) {
        ledger.pages().computeIfAbsent(page.address(), address -> last.pages().get(address));
      }
    }
    forwards.remember(ledger, changes.keySet().stream());
  }

  public Forwards forwards() {
    return forwards;
  }

  /** The addresses that an earlier build had and this one lacks. */
  public Set<String> missing() {
    return changes.keySet();
  }

  /** Whether the owner has said where one of them went, or the evidence leaves no doubt. */
  public boolean isSure(String address) {
    return changes.getOrDefault(address, false)
        || forwards.ruled(address).isPresent()
        || forwards.ruled(Addresses.pageOf(address)).isPresent();
  }

  /** How many forwards of earlier ledgers lead somewhere now. */
  public int carried() {
    return (int)
        inherited.stream()
            .filter(
                key ->
                    build.live(key).isEmpty()
                        && forwards.of(key).filter(to -> !to.equals(Rules.NOWHERE)).isPresent())
            .count();
  }

  /** For each page, the public pages that only have copies of words that it has lost. */
  public SortedMap<String, List<String>> copies() {
    SortedMap<String, List<String>> copies = new TreeMap<>();
    ledger
        .copies()
        .forEach(
            (page, others) ->
                copies.put(page, others.stream().filter(build::leadsSomewhere).toList()));
    copies.entrySet().removeIf(each -> each.getValue().isEmpty() || isPrivate(each.getKey()));
    return copies;
  }

  /**
   * The ledger as it is published, in which a page that is not public has only a veil and a seal.
   */
  public Ledger toPublish(Numbering numbering) {
    Ledger published = Ledger.of(ledger.base(), ledger.editions(), numbering);
    published.pages().putAll(ledger.pages());
    published.languages().putAll(ledger.languages());
    published.inherit(ledger, key -> isPrivate(Addresses.pageOf(key)) ? Veils.whole(key) : key);
    published
        .sought()
        .replaceAll((key, kept) -> key.startsWith("!") ? Keepsakes.sealed(kept) : kept);
    return published;
  }

  private boolean isPrivate(String page) {
    return !page.startsWith("!")
        && (build.has(page, BuiltPage.Kind.UNLISTED) || isExcluded.test(page));
  }
}
