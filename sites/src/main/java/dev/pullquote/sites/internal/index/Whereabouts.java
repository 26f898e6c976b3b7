package dev.pullquote.sites.internal.index;

import dev.pullquote.api.Page;
import dev.pullquote.api.Structure;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.selectors.fragment.marks.Mark;
import dev.pullquote.selectors.fragment.marks.MarkSearch;
import dev.pullquote.selectors.fragment.marks.Place;
import dev.pullquote.sites.Site;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Keys;
import dev.pullquote.sites.internal.pages.Refresh;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import dev.pullquote.text.words.PageWords;
import dev.pullquote.text.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/**
 * Finds the page that has a link's passage now, as {@code sites/choice.js} in the page script does.
 */
public final class Whereabouts {
  /**
   * How much of an edited passage another page must have, with its old neighbours on no side, on
   * one and on both.
   */
  private static final double[] SHARES = {0.75, 0.6, 0.5};

  /** What an edited passage must score there. */
  private static final int NEEDED = 400;

  /** A score counts as better than another by this much, which is about four words. */
  private static final int BETTER = 200;

  /** What is known of words that a directive has found: that they are the same. */
  private static final Place SAME_WORDS = new Place(0, 0, 0, 1, 0, true);

  private final Pullquote pullquote;
  private final SiteFiles files;

  /** A passage on a page other than the link's own. */
  private record Sighting(IndexReader.Nominee nominee, Resolution passage, Place place) {}

  public Whereabouts(Pullquote pullquote, SiteFiles files) {
    this.pullquote = pullquote;
    this.files = files;
  }

  public static Optional<String> redirectIn(Page page) {
    return page.structure()
        .map(Structure::root)
        .filter(Document.class::isInstance)
        .map(Document.class::cast)
        .flatMap(Refresh::targetOf);
  }

  /** The page that a link's passage is on; or if it is gone, the one that it would be on. */
  record Choice(String page, Optional<Resolution> passage) {
    Resolution.Status status() {
      return passage.map(Resolution::status).orElse(Resolution.Status.GONE);
    }
  }

  public Optional<Site.Destination> of(String link) throws IOException {
    Optional<IndexReader> index = IndexReader.of(files);
    String named = Addresses.ofLink(Urls.withoutFragment(link));
    Choice choice =
        choose(link, named, Addresses.pageOf(new Leads(files, index).homeOf(named)), index);
    return choice
        .passage()
        .filter(found -> found.span().isPresent())
        .map(found -> new Site.Destination(choice.page(), found));
  }

  /** Where any address leads, as {@code locate} in the page script says. */
  public Site.Lead lead(String link) throws IOException {
    Optional<IndexReader> index = IndexReader.of(files);
    Leads leads = new Leads(files, index);
    if (Locators.markIn(link).flatMap(Mark::read).isEmpty()) {
      return leads.of(link);
    }
    String named = Addresses.ofLink(Urls.withoutFragment(link));
    Choice choice = choose(link, named, Addresses.pageOf(leads.homeOf(named)), index);
    boolean hasPlace =
        choice.status() != Resolution.Status.GONE
            || (!choice.page().equals(named) && leads.pageAt(choice.page()).isPresent());
    return new Site.Lead(
        choice.status(),
        Optional.of(choice.page() + link.substring(link.indexOf('#'))).filter(unused -> hasPlace));
  }

  private Choice choose(String link, String named, String home, Optional<IndexReader> index)
      throws IOException {
    Optional<Page> ownPage = files.page(home).filter(page -> redirectIn(page).isEmpty());
    Choice staying = new Choice(home, ownPage.map(page -> pullquote.heal(page, link)));
    if (index.isEmpty()
        || staying.status() == Resolution.Status.EXACT
        || staying.status() == Resolution.Status.AMBIGUOUS) {
      return staying;
    }
    Optional<Mark> mark = Locators.markIn(link).flatMap(Mark::read);
    Optional<Place> here =
        mark.flatMap(
            sought ->
                ownPage.flatMap(
                    page ->
                        MarkSearch.best(sought, PageWords.of(page).words()).stream().findFirst()));
    if (here.filter(place -> place.isSame() || place.sides() == 2).isPresent()) {
      return staying;
    }
    List<IndexReader.Nominee> nominees =
        index
            .get()
            .nominees(mark.map(Keys::of).orElseGet(() -> keysOfDirective(link)), named, home);
    List<Sighting> sightings = new ArrayList<>();
    for (IndexReader.Nominee nominee : nominees) {
      files
          .page(nominee.page())
          .flatMap(page -> sighting(nominee, page, link, mark))
          .ifPresent(sightings::add);
    }
    boolean isGone = staying.status() == Resolution.Status.GONE;
    Optional<Sighting> best =
        best(sightings)
            .filter(found -> isGone || here.filter(place -> !beats(found, place)).isEmpty());
    if (best.isPresent()) {
      return new Choice(best.get().nominee().page(), Optional.of(best.get().passage()));
    }
    // After a split, the part that has its old neighbours is where it would be.
    boolean isElsewhere =
        isGone && !home.equals(named) && !nominees.isEmpty() && nominees.get(0).lead() > 1;
    return isElsewhere ? new Choice(nominees.get(0).page(), Optional.empty()) : staying;
  }

  /** Changed words beside an old neighbour give way only to words that have more of those. */
  private static boolean beats(Sighting other, Place here) {
    boolean isOriginal = other.place().isSame() && !other.nominee().isRepeat();
    return (here.sides() == 0 || other.place().sides() > here.sides())
        && (isOriginal || other.place().score() >= here.score() + BETTER);
  }

  private static int[] keysOfDirective(String link) {
    return TextDirective.parse(link).stream()
        .limit(1)
        .flatMap(
            terms ->
                terms.end().isEmpty()
                    ? Stream.of(terms.prefix() + " " + terms.start() + " " + terms.suffix())
                    : Stream.of(
                        terms.prefix() + " " + terms.start(), terms.end() + " " + terms.suffix()))
        .flatMapToInt(words -> Arrays.stream(Keys.everyOne(new Words(words))))
        .toArray();
  }

  /** With no mark, only the directive's very words count. */
  private Optional<Sighting> sighting(
      IndexReader.Nominee nominee, Page page, String link, Optional<Mark> mark) {
    if (mark.isEmpty()) {
      Resolution found = pullquote.follow(page, link);
      return found
          .text()
          .map(Words::new)
          .filter(words -> !words.areFew(0, words.size()))
          .map(words -> new Sighting(nominee, found, SAME_WORDS));
    }
    PageWords words = PageWords.of(page);
    List<Place> places = MarkSearch.best(mark.get(), words.words());
    if (places.size() != 1) {
      return Optional.empty();
    }
    Place place = places.get(0);
    boolean isShown =
        place.isSame() || (place.share() >= SHARES[place.sides()] && place.score() >= NEEDED);
    if (!isShown || (place.sides() == 0 && words.words().areFew(place.first(), place.last()))) {
      return Optional.empty();
    }
    return Optional.of(pullquote.heal(page, "#" + mark.get().write()))
        .filter(found -> found.span().isPresent())
        .map(found -> new Sighting(nominee, found, place));
  }

  /** Of equals, the first. */
  private static Optional<Sighting> best(List<Sighting> sightings) {
    Comparator<Sighting> byMerit =
        Comparator.<Sighting, Boolean>comparing(each -> each.nominee().isRepeat())
            .thenComparing(each -> !each.place().isSame())
            .thenComparingInt(each -> -each.place().sides())
            .thenComparing((one, other) -> (other.place().score() - one.place().score()) / BETTER);
    return sightings.stream()
        .min(byMerit)
        .filter(best -> sightings.stream().noneMatch(other -> showsStock(best, other)));
  }

  /**
   * Words that stand on two unrelated pages, with their old neighbours on neither, are a stock
   * phrase.
   */
  private static boolean showsStock(Sighting best, Sighting other) {
    return best.place().sides() == 0
        && other.place().isSame() == best.place().isSame()
        && !other.nominee().isRepeat()
        && !Addresses.nameOf(other.nominee().page())
            .equals(Addresses.nameOf(best.nominee().page()));
  }
}
