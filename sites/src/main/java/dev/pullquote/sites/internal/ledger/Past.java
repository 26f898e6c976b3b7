package dev.pullquote.sites.internal.ledger;

import dev.pullquote.sites.internal.pages.Section;
import dev.pullquote.sites.internal.pages.Sets;
import dev.pullquote.sites.internal.pages.Veils;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What each address of this build held in an earlier one. Words did not go to where they were
 * already.
 */
final class Past {
  private final Function<String, @Nullable List<Section>> pages;
  private final Map<String, Section> sought;
  private final Map<String, Map<String, Section>> byId = new HashMap<>();
  private final Map<Traces.Place, String> keys = new HashMap<>();

  /**
   * The function gives a page's earlier sections, or null. Those that are sought had gone, and may
   * be back.
   */
  Past(Function<String, @Nullable List<Section>> pages, Map<String, Section> sought) {
    this.pages = pages;
    this.sought = sought;
  }

  boolean had(String page) {
    return pages.apply(page) != null;
  }

  boolean had(Traces.Place place) {
    return sectionAt(place) != null;
  }

  boolean had(Traces.Place place, int phrase) {
    Section before = sectionAt(place);
    if (before == null) {
      before = soughtAt(place);
    }
    return before != null && Sets.contains(before.phrases(), phrase);
  }

  private @Nullable Section soughtAt(Traces.Place place) {
    return sought.isEmpty()
        ? null
        : sought.get(keys.computeIfAbsent(place, each -> Veils.keyOf(each.address())));
  }

  private @Nullable Section sectionAt(Traces.Place place) {
    return byId.computeIfAbsent(place.page().address(), this::sectionsOf).get(place.section().id());
  }

  private Map<String, Section> sectionsOf(String page) {
    return Objects.requireNonNullElse(pages.apply(page), List.<Section>of()).stream()
        .collect(Collectors.toMap(Section::id, section -> section, (first, second) -> first));
  }
}
