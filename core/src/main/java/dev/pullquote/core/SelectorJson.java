package dev.pullquote.core;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Locator;
import dev.pullquote.core.internal.annotations.SelectorTrees;
import dev.pullquote.core.io.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes W3C Web Annotation selectors. Unknown types and properties survive both.
 *
 * <p>Reading takes a selector, a list of them, a target with its {@code selector}, a W3C or
 * Hypothesis annotation with its {@code target}, an Annotator.js one with its {@code ranges}, or a
 * reply of the command with its {@code selectors}. It throws {@link BadInputException} for anything
 * else.
 */
public final class SelectorJson {
  private SelectorJson() {}

  /** The selectors of the one passage that the JSON describes. */
  public static List<Locator> read(String json) {
    return SelectorTrees.onePassage(Json.read(json, Limits.defaults()));
  }

  /** The same for JSON that is already parsed into maps and lists. */
  public static List<Locator> of(@Nullable Object tree) {
    return SelectorTrees.onePassage(tree);
  }

  /** The selectors of each passage, for a list or page of annotations or one with many targets. */
  public static List<List<Locator>> readAll(String json, Limits limits) {
    return SelectorTrees.passages(Json.read(json, limits));
  }

  /** A JSON array of the selectors. */
  public static String write(List<Locator> selectors) {
    return Json.write(selectors);
  }
}
