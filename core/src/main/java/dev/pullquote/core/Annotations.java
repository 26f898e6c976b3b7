package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.internal.annotations.SelectorTrees;
import dev.pullquote.core.io.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file of annotations, in any form that {@link SelectorJson} reads. What was read is written back
 * equal. Immutable.
 *
 * <pre>{@code
 * String updated = Annotations.read(json).map(each -> renewer.renew(each).annotation()).write();
 * }</pre>
 */
public final class Annotations {
  private final @Nullable Object tree;

  /** Whether the tree is a list of the lines of JSON Lines. */
  private final boolean isLines;

  private Annotations(@Nullable Object tree, boolean isLines) {
    this.tree = tree;
    this.isLines = isLines;
  }

  /**
   * Reads one annotation, a list, a collection, a page or JSON Lines. A malformed record does not
   * fail the rest.
   */
  public static Annotations read(String json) {
    return read(json, Limits.defaults());
  }

  /** The same, within other limits. */
  public static Annotations read(String json, Limits limits) {
    List<String> lines = json.lines().toList();
    if (!areRecords(lines, limits)) {
      return of(Json.read(json, limits));
    }
    List<@Nullable Object> records = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          records.add(Json.read(lines.get(i), limits));
        }
      } catch (BadInputException e) {
        throw new BadInputException(
            String.valueOf(e.getMessage()).replace("line 1,", "line " + (i + 1) + ","), e);
      }
    }
    return new Annotations(records, true);
  }

  /** Whether the first line is JSON by itself, and more follows. */
  private static boolean areRecords(List<String> lines, Limits limits) {
    List<String> first = lines.stream().filter(line -> !line.isBlank()).limit(2).toList();
    try {
      return first.size() == 2 && Json.read(first.get(0), limits) instanceof Map;
    } catch (BadInputException onlyAPart) {
      return false;
    }
  }

  /** From JSON that is already parsed into maps and lists, which must not change afterwards. */
  public static Annotations of(@Nullable Object tree) {
    return new Annotations(tree, false);
  }

  /**
   * A W3C {@code AnnotationCollection} with one page, whose id is the collection's with {@code #1}.
   */
  public static Annotations collection(String id, List<Annotation> annotations) {
    Map<String, Object> collection = new LinkedHashMap<>();
    collection.put("@context", Annotation.CONTEXT);
    collection.put("id", Annotation.requireIri(id));
    collection.put("type", "AnnotationCollection");
    collection.put("total", (long) annotations.size());
    if (!annotations.isEmpty()) {
      Map<String, Object> page = new LinkedHashMap<>();
      page.put("id", id + (id.contains("#") ? "-1" : "#1"));
      page.put("type", "AnnotationPage");
      page.put("startIndex", 0L);
      page.put(
          "items",
          annotations.stream().map(Annotation::withOneKindOfBody).map(Annotation::record).toList());
      collection.put("first", page);
    }
    return new Annotations(collection, false);
  }

  /** Every record in order, also those without a passage and those that are malformed. */
  public List<Annotation> list() {
    List<Annotation> all = new ArrayList<>();
    Annotations unused =
        map(
            annotation -> {
              all.add(annotation);
              return annotation;
            });
    return Collections.unmodifiableList(all);
  }

  /** A copy in the same form, with each annotation replaced, in order. */
  public Annotations map(UnaryOperator<Annotation> change) {
    AtomicInteger count = new AtomicInteger();
    return new Annotations(
        SelectorTrees.withRecords(
            tree, record -> change.apply(new Annotation(record, count.incrementAndGet())).record()),
        isLines);
  }

  /** As maps and lists, which must not be changed. */
  @Nullable Object tree() {
    return tree;
  }

  /** As JSON, or as JSON Lines if it was read from those. */
  public String write() {
    if (isLines && tree instanceof List<?> records) {
      return records.stream().map(Json::write).collect(Collectors.joining("\n"));
    }
    return Json.write(tree);
  }
}
