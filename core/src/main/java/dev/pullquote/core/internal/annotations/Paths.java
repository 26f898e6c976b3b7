package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Locator;
import dev.pullquote.api.Search;
import dev.pullquote.api.Span;
import dev.pullquote.api.Structure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The elements that a passage starts and ends in, as the tools that count elements name them. */
final class Paths {
  private static final Pattern STEP = Pattern.compile("([a-z][\\w-]*)(?:\\[(\\d+)])?");

  private record Step(String tag, String position) {
    String xpath() {
      return "/" + tag + "[" + position + "]";
    }

    String css() {
      return " > " + tag + ":nth-of-type(" + position + ")";
    }
  }

  /** An element by its steps down from the body, and an offset into its text in UTF-16 units. */
  private record Point(List<Step> steps, long offset) {}

  private final Search search;
  private final @Nullable String root;
  private final Point start;
  private final Point end;

  /** From the passage's W3C range, whose ends are paths refined by positions. */
  Paths(Search search, Span span, Locator range, @Nullable String root) {
    this.search = search;
    this.root = root;
    start = pointOf(range.locator("startSelector"), span.start());
    end = pointOf(range.locator("endSelector"), span.end());
  }

  private Point pointOf(Locator selector, int offset) {
    List<Step> steps = new ArrayList<>();
    String path = selector.string("value").replaceFirst("^/html(?:\\[1])?/body(?:\\[1])?", "");
    for (String part : path.split("/", -1)) {
      var step = STEP.matcher(part);
      if (step.matches()) {
        steps.add(new Step(step.group(1), Objects.toString(step.group(2), "1")));
      } else if (!part.isEmpty()) {
        throw NewPlace.cannotRenew("path");
      }
    }
    return new Point(steps, offset - tree().spanOf(elementAt(steps)).orElseThrow().start());
  }

  /** Hypothesis's paths start at the body. */
  void putHypothesis(Map<Object, @Nullable Object> range) {
    put(range, "Container", 0);
  }

  /** Annotator.js's start at an element that its records do not name. */
  void putAnnotator(Map<Object, @Nullable Object> range) {
    String old = String.valueOf(range.get("start")).toLowerCase(Locale.ROOT);
    if (old.startsWith("/html")) {
      put(range, "", 0);
      range.put("start", "/html[1]/body[1]" + range.get("start"));
      range.put("end", "/html[1]/body[1]" + range.get("end"));
      return;
    }
    boolean isFromBody = tagsOf(old).equals(tagsOf(xpathOf(start, 0)));
    if (root == null && !isFromBody) {
      throw needsRoot("Annotator.js");
    }
    put(range, "", root == null ? 0 : Math.max(0, depthOfRoot(root)));
  }

  private void put(Map<Object, @Nullable Object> range, String suffix, int depth) {
    range.put("start" + suffix, xpathOf(start, depth));
    range.put("startOffset", start.offset());
    range.put("end" + suffix, xpathOf(end, depth));
    range.put("endOffset", end.offset());
  }

  /**
   * web-highlighter counts the elements of a name inside its root from 0, and gives the root -2.
   */
  void putWebHighlighter(Map<Object, @Nullable Object> record) {
    record.put("startMeta", metaOf(start, record.get("startMeta")));
    record.put("endMeta", metaOf(end, record.get("endMeta")));
  }

  private Map<Object, @Nullable Object> metaOf(Point point, @Nullable Object old) {
    List<Step> steps = point.steps();
    String tag = steps.isEmpty() ? "body" : steps.get(steps.size() - 1).tag();
    int depth = root == null ? -1 : depthOfRoot(root);
    long index = depth == steps.size() ? -2 : indexUnder(steps, depth, tag);
    // Without a root, a count will do only if it is the same from wherever it starts.
    if (root == null && index != indexUnder(steps, steps.size() - 1, tag)) {
      throw needsRoot("web-highlighter");
    }
    Map<Object, @Nullable Object> meta =
        new LinkedHashMap<>(old instanceof Map<?, ?> map ? map : Map.of());
    meta.put("parentTagName", tag.toUpperCase(Locale.ROOT));
    meta.put("parentIndex", index);
    meta.put("textOffset", point.offset());
    return meta;
  }

  private long indexUnder(List<Step> steps, int depth, String tag) {
    Object within = depth < 0 ? tree().root() : elementAt(steps.subList(0, depth));
    return tree().select(tag, within, search.deadline()).indexOf(elementAt(steps));
  }

  /** The element that the passage starts in. */
  String css() {
    return cssOf(start.steps());
  }

  /** How many steps below the body the root is; -1 if it is above. */
  private int depthOfRoot(String css) {
    List<Object> roots = tree().select(css, tree().root(), search.deadline());
    int shared = 0;
    while (shared < Math.min(start.steps().size(), end.steps().size())
        && start.steps().get(shared).equals(end.steps().get(shared))) {
      shared++;
    }
    for (int depth = 0; depth <= shared; depth++) {
      if (roots.contains(elementAt(start.steps().subList(0, depth)))) {
        return depth;
      }
    }
    if (roots.containsAll(tree().select("html", tree().root(), search.deadline()))) {
      return -1;
    }
    throw new NewPlace.NotRenewable("its passage is outside the root \"" + css + "\"");
  }

  private Object elementAt(List<Step> steps) {
    return tree().select(cssOf(steps), tree().root(), search.deadline()).stream()
        .findFirst()
        .orElseThrow(() -> NewPlace.cannotRenew("path"));
  }

  private Structure tree() {
    return search.page().structure().orElseThrow(() -> NewPlace.cannotRenew("path"));
  }

  private static String cssOf(List<Step> steps) {
    return steps.stream().map(Step::css).collect(Collectors.joining("", "body", ""));
  }

  private static String xpathOf(Point point, int depth) {
    return point.steps().stream().skip(depth).map(Step::xpath).collect(Collectors.joining());
  }

  private static String tagsOf(String path) {
    return path.replaceAll("\\[\\d+]", "");
  }

  private static NewPlace.NotRenewable needsRoot(String tool) {
    return new NewPlace.NotRenewable(
        tool
            + " counts from the element that it was started on, which the record does not name; give that as the root");
  }
}
