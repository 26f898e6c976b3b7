package dev.pullquote.core.internal.annotations;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Excerpts;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.io.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the selectors in parsed JSON, whichever tool wrote it. */
public final class SelectorTrees {
  /** The members under which annotations, targets and lists of annotations hold more. */
  private static final List<String> CONTAINERS =
      List.of("target", "items", "rows", "annotations", "first", "data");

  private static final Set<String> NESTED = Set.of("refinedBy", "startSelector", "endSelector");

  private SelectorTrees() {}

  /** The selectors of the only passage. */
  public static List<Locator> onePassage(@Nullable Object json) {
    List<List<Locator>> passages = passages(json);
    if (passages.size() > 1) {
      throw new BadInputException(
          "the JSON describes " + passages.size() + " passages; give one at a time");
    }
    return passages.get(0);
  }

  /** The selectors of each passage; there is at least one. */
  public static List<List<Locator>> passages(@Nullable Object json) {
    List<List<Locator>> passages = new ArrayList<>();
    if (items(json).stream().anyMatch(SelectorTrees::isContainer)) {
      collect(json, passages);
    } else if (!items(json).isEmpty()) {
      passages.add(locators(json));
    }
    if (passages.isEmpty()) {
      throw new BadInputException(
          "the JSON holds no selector; give a selector, a list of them, or an annotation whose \"target\" has a \"selector\"");
    }
    return passages;
  }

  /** A copy of a tree with each annotation replaced, in order. A list of bare selectors is one. */
  public static @Nullable Object withRecords(
      @Nullable Object json, UnaryOperator<@Nullable Object> change) {
    boolean isBare =
        !items(json).isEmpty()
            && items(json).stream().noneMatch(item -> isContainer(item) || isNote(item));
    return isBare ? change.apply(json) : within(json, change);
  }

  private static @Nullable Object within(
      @Nullable Object json, UnaryOperator<@Nullable Object> change) {
    if (json instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(within(item, change)));
      return copy;
    }
    if (!(json instanceof Map<?, ?> map)
        || map.containsKey("target")
        || hasSelectors(map)
        || !isContainer(map)) {
      return change.apply(json);
    }
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
    // A page of a collection may be only its address.
    CONTAINERS.stream()
        .filter(name -> map.get(name) instanceof Map || map.get(name) instanceof List)
        .forEach(name -> copy.put(name, within(map.get(name), change)));
    return copy;
  }

  /**
   * The selectors of each passage of one annotation; none for a note on a whole page, or a reply.
   */
  public static List<List<Locator>> passagesOf(@Nullable Object record) {
    if (record instanceof Map<?, ?> map && (isContainer(map) || isNote(map))) {
      List<List<Locator>> passages = new ArrayList<>();
      collect(map, passages);
      return passages;
    } else if (record instanceof Map || record instanceof List) {
      return List.of(locators(record));
    }
    throw new BadInputException("an annotation must be a JSON object");
  }

  /**
   * A copy of an annotation in its own form, in which each passage has the next of some places, if
   * that is not empty.
   *
   * @throws NewPlace.NotRenewable if one cannot be written in that form
   */
  public static @Nullable Object movedTo(
      @Nullable Object record, Iterator<Optional<NewPlace>> places) {
    if (record instanceof Map<?, ?> map && (isContainer(map) || isNote(map))) {
      return rewritten(map, places);
    }
    return places.next().map(place -> place.renewed(requireNonNull(record))).orElse(record);
  }

  /** Visits passages in the order in which {@link #collect} does. */
  private static @Nullable Object rewritten(
      @Nullable Object json, Iterator<Optional<NewPlace>> places) {
    if (json instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(rewritten(item, places)));
      return copy;
    }
    if (!(json instanceof Map<?, ?> map)) {
      return json;
    }
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
    String key = map.containsKey("selector") ? "selector" : "selectors";
    Optional<ToolForm> form = ToolForm.of(map);
    if (form.isPresent()) {
      // Of several passages none has words, so none is ever found to have moved.
      form.get()
          .passagesOf(map)
          .forEach(each -> places.next().ifPresent(place -> form.get().renew(copy, place)));
    } else if (!items(map.get(key)).isEmpty()) {
      places.next().ifPresent(place -> copy.put(key, place.renewed(requireNonNull(map.get(key)))));
    } else {
      CONTAINERS.stream()
          .filter(map::containsKey)
          .forEach(name -> copy.put(name, rewritten(map.get(name), places)));
    }
    return copy;
  }

  /** Selectors as the maps that their JSON is read as. */
  public static Object trees(List<Locator> selectors) {
    return requireNonNull(Json.read(Json.write(selectors), Limits.defaults()));
  }

  /** What is no selector, though it has no target either. */
  private static boolean isNote(@Nullable Object json) {
    return json instanceof Map<?, ?> map
        && !(map.get("type") instanceof String type && !type.equals("Annotation"))
        && Stream.of("body", "bodyValue", "text", "references", "annotationComment")
            .anyMatch(map::containsKey);
  }

  private static boolean hasSelectors(Map<?, ?> map) {
    return map.containsKey("selector")
        || map.containsKey("selectors")
        || map.containsKey("ranges")
        || ToolForm.of(map).isPresent();
  }

  private static boolean isContainer(@Nullable Object json) {
    return json instanceof Map<?, ?> map
        && !(map.get("type") instanceof String type && type.endsWith("Selector"))
        && (hasSelectors(map)
            || "AnnotationCollection".equals(map.get("type"))
            || CONTAINERS.stream().anyMatch(map::containsKey));
  }

  private static void collect(@Nullable Object json, List<List<Locator>> passages) {
    for (Object item : items(json)) {
      if (!(item instanceof Map<?, ?> map)) {
        continue;
      }
      Optional<ToolForm> form = ToolForm.of(map);
      // The plural is the command's own reply.
      Object selectors = map.get(map.containsKey("selector") ? "selector" : "selectors");
      if (form.isPresent()) {
        passages.addAll(form.get().passagesOf(map));
      } else if (!items(selectors).isEmpty()) {
        Object source =
            map.get("source") instanceof Map<?, ?> resource
                ? resource.get("id")
                : map.get("source");
        passages.add(
            locators(selectors).stream()
                .map(
                    locator ->
                        source instanceof String address ? locator.withSource(address) : locator)
                .toList());
      } else {
        CONTAINERS.forEach(name -> collect(map.get(name), passages));
      }
    }
  }

  static List<Locator> locators(@Nullable Object json) {
    List<Locator> locators = new ArrayList<>();
    for (Object item : items(json)) {
      // An IRI names a selector that is kept elsewhere, and says the same as those beside it.
      if (!(item instanceof String) || items(json).stream().noneMatch(Map.class::isInstance)) {
        locators.add(locator(item));
      }
    }
    return Collections.unmodifiableList(locators);
  }

  static Locator locator(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> map)) {
      throw new BadInputException(
          "a selector must be a JSON object, not "
              + Excerpts.fit(Json.write(json), "…", text -> text.length() <= 40));
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    map.forEach(
        (name, value) ->
            properties.put((String) name, NESTED.contains(name) ? nested(value) : value));
    if (map.get("type") instanceof String type && !type.isEmpty()) {
      properties.remove("type");
      return Locator.of(type, properties);
    }
    return Locator.of("", properties);
  }

  private static @Nullable Object nested(@Nullable Object json) {
    if (json instanceof List<?> list) {
      return list.stream()
          .filter(item -> !(item instanceof String) || list.size() == 1)
          .map(SelectorTrees::nested)
          .toList();
    }
    return json instanceof Map ? locator(json) : json;
  }

  private static List<?> items(@Nullable Object json) {
    return json instanceof List<?> list ? list : Stream.ofNullable(json).toList();
  }
}
