package dev.pullquote.core;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.internal.annotations.NewPlace;
import dev.pullquote.core.internal.annotations.SelectorTrees;
import dev.pullquote.core.io.Json;
import dev.pullquote.text.Locators;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One annotation, with every field that it came with. Immutable.
 *
 * <pre>{@code
 * String json = Annotation.of("urn:uuid:…", url, pullquote.describe(page, span)).withComment("Well put").write();
 * }</pre>
 *
 * <p>{@link Annotations} reads them. A note on a whole page and a reply have no {@link #passages}.
 */
public final class Annotation {
  static final String CONTEXT = "http://www.w3.org/ns/anno.jsonld";

  private final @Nullable Object record;
  private final int number;

  Annotation(@Nullable Object record, int number) {
    this.record = record;
    this.number = number;
  }

  /**
   * A W3C annotation of one passage.
   *
   * @param id an IRI of your own
   * @param source the IRI of the document
   */
  public static Annotation of(String id, String source, List<Locator> selectors) {
    if (selectors.isEmpty()) {
      throw new BadInputException("there are no selectors; give at least one");
    }
    Map<String, Object> target = new LinkedHashMap<>();
    target.put("type", "SpecificResource");
    target.put("source", requireIri(source));
    target.put(
        "selector", SelectorTrees.trees(selectors.stream().map(Annotation::standard).toList()));
    return new Annotation(Map.of(), 1)
        .with("@context", CONTEXT)
        .with("id", requireIri(id))
        .with("type", "Annotation")
        .with("target", target);
  }

  /** A copy with one field set to a JSON value. */
  public Annotation with(String field, @Nullable Object value) {
    if (!(record instanceof Map)) {
      throw new BadInputException(name() + " is no JSON object, and so has no fields");
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(fields());
    fields.put(field, Json.read(Json.write(value), Limits.defaults()));
    return new Annotation(fields, number);
  }

  /** A copy with this comment in plain text, in place of any other. Tags and links stay. */
  public Annotation withComment(String comment) {
    Optional<String> note = noteField();
    if (note.isPresent() && field("body") == null) {
      return with(note.get(), comment);
    }
    List<Object> bodies = new ArrayList<>(listOf(withOneKindOfBody().field("body")));
    bodies.removeIf(Annotation::isComment);
    bodies.add(textualBody(comment));
    return withOneKindOfBody().with("body", bodies.size() == 1 ? bodies.get(0) : bodies);
  }

  /** A copy for a document that has been renamed. Each target that names one then names this. */
  public Annotation withSource(String source) {
    Annotation moved = document().isPresent() ? with("uri", requireIri(source)) : this;
    Object target = field("target");
    if (target == null) {
      return moved;
    }
    List<Object> targets =
        listOf(target).stream().map(each -> renamed(each, requireIri(source))).toList();
    return moved.with("target", target instanceof List ? targets : targets.get(0));
  }

  private static Object renamed(Object target, String source) {
    if (!(target instanceof Map<?, ?> old)) {
      return source;
    }
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(old);
    if (old.get("source") != null) {
      copy.put("source", renamed(requireNonNull(old.get("source")), source));
    } else {
      copy.replace("id", source);
    }
    return copy;
  }

  /**
   * The words that were first annotated, in its first passage that has any, whatever became of
   * them.
   */
  public Optional<String> originalWords() {
    return passages().stream()
        .flatMap(selectors -> NewPlace.quoteIn(selectors).stream())
        .findFirst()
        .map(NewPlace::originalOf);
  }

  /** Its {@code id}, {@code @id} or {@code key}. */
  public Optional<String> id() {
    return Stream.of("id", "@id", "key")
        .map(this::field)
        .filter(id -> id instanceof String || id instanceof Number)
        .map(String::valueOf)
        .findFirst();
  }

  /** Its place among those that it was read with, from 1. */
  public int number() {
    return number;
  }

  /**
   * All of its fields, as maps, lists, strings, numbers, booleans and null. They cannot be changed.
   */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (record instanceof Map<?, ?> map) {
      map.forEach((name, value) -> fields.put(String.valueOf(name), value));
    }
    // A locator freezes what it is given.
    return Locator.of("", fields).properties();
  }

  /** Its W3C bodies, or the note of a tool that has only that. */
  public List<Object> bodies() {
    return Stream.concat(Stream.of("body"), noteField().stream())
        .flatMap(name -> listOf(fields().get(name)).stream())
        .filter(body -> !"".equals(body))
        .toList();
  }

  /**
   * Where a record has its comment as a bare string. In two tools' records, the text is the
   * passage's.
   */
  private Optional<String> noteField() {
    boolean isQuote = field("startMeta") != null || field("selectors") != null;
    return Stream.of("bodyValue", "annotationComment", isQuote ? "" : "text")
        .filter(name -> field(name) instanceof String)
        .findFirst();
  }

  private static boolean isComment(Object body) {
    return body instanceof Map<?, ?> map
        && map.get("value") instanceof String
        && !"tagging".equals(map.get("purpose"));
  }

  /** The text of its bodies, a line for each, without tags and links; perhaps empty. */
  public String comment() {
    return Stream.concat(
            listOf(field("body")).stream()
                .filter(Annotation::isComment)
                .map(body -> ((Map<?, ?>) body).get("value")),
            noteField().map(this::field).stream())
        .map(String::valueOf)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /**
   * The selectors of each target that has any, in order.
   *
   * @throws BadInputException if the record is malformed
   */
  public List<List<Locator>> passages() {
    return SelectorTrees.passagesOf(record);
  }

  /** As JSON, equal to what was read. */
  public String write() {
    return Json.write(record);
  }

  /** What a message calls it. */
  String name() {
    return "annotation " + id().map(id -> "\"" + id + "\"").orElse("number " + number);
  }

  @Nullable Object record() {
    return record;
  }

  /** The document that Hypothesis and Annotator.js name beside a record's targets. */
  Optional<String> document() {
    return field("uri") instanceof String uri ? Optional.of(uri) : Optional.empty();
  }

  /** A copy in which each passage has a new place, or is left as it is. */
  Annotation movedTo(List<Optional<NewPlace>> places) {
    if (places.stream().allMatch(Optional::isEmpty)) {
      return this;
    }
    return new Annotation(SelectorTrees.movedTo(record, places.iterator()), number);
  }

  /** The model forbids a {@code bodyValue} beside a {@code body}, so that becomes one more body. */
  Annotation withOneKindOfBody() {
    if (!(field("bodyValue") instanceof String text) || field("body") == null) {
      return this;
    }
    List<Object> bodies = new ArrayList<>(List.of(textualBody(text)));
    bodies.addAll(listOf(field("body")));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(fields());
    fields.remove("bodyValue");
    return new Annotation(fields, number).with("body", bodies);
  }

  private static Map<String, String> textualBody(String comment) {
    return new TreeMap<>(
        Map.of(
            "type",
            "TextualBody",
            "value",
            comment,
            "format",
            "text/plain",
            "purpose",
            "commenting"));
  }

  /** The model has no selector for a page, but has RFC 3778's fragment. */
  private static Locator standard(Locator selector) {
    if (!selector.type().equals("PageSelector")) {
      return selector;
    }
    return Locator.of(Locators.FRAGMENT)
        .with("conformsTo", "http://tools.ietf.org/rfc/rfc3778")
        .with("value", "page=" + (selector.offset("index") + 1));
  }

  static String requireIri(String iri) {
    if (!iri.matches("[A-Za-z][A-Za-z0-9+.-]*:\\S+")) {
      throw new BadInputException(
          "\"" + iri + "\" is not an IRI; give a URL, or a name such as urn:uuid:…");
    }
    return iri;
  }

  private @Nullable Object field(String name) {
    return record instanceof Map<?, ?> map ? map.get(name) : null;
  }

  private static List<Object> listOf(@Nullable Object json) {
    if (json instanceof List<?> list) {
      return list.stream().<Object>flatMap(Stream::ofNullable).toList();
    }
    return Stream.ofNullable(json).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Annotation that && Objects.equals(record, that.record);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(record);
  }

  @Override
  public String toString() {
    return write();
  }
}
