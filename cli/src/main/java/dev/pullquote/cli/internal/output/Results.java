package dev.pullquote.cli.internal.output;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.core.Anchoring;
import dev.pullquote.core.Annotations;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Renewer;
import dev.pullquote.core.Resolution;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the commands do alike with results. */
public final class Results {
  private Results() {}

  /** The Nth candidate, if one is asked for and there is any. */
  public static Resolution nth(Resolution found, @Nullable Long nth) {
    if (nth == null) {
      return found;
    }
    int count = found.candidates().size();
    if (nth < 1 || (count > 0 && nth > count)) {
      throw new BadInputException(
          "there is no match number "
              + nth
              + "; give a number from 1"
              + (count == 0 ? "" : " to " + count));
    }
    return count == 0 ? found : found.pick(nth.intValue() - 1);
  }

  public static String nameOf(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static String typeOf(Locator locator) {
    return locator.type().isEmpty() ? "untyped" : locator.type();
  }

  /**
   * Anchors each annotation.
   *
   * @throws BadInputException if none has a passage, or the only one is malformed
   */
  public static List<Anchoring> anchor(Pullquote pullquote, Page page, Annotations annotations) {
    return checked(
        annotations.list().stream().map(annotation -> pullquote.anchor(page, annotation)).toList());
  }

  /** The same refusals, for annotations that are anchored already. */
  public static List<Anchoring> checked(List<Anchoring> all) {
    if (all.size() == 1 && all.get(0).error().isPresent()) {
      throw new BadInputException(
          all.get(0).error().get().replaceFirst("^annotation number 1: ", ""));
    } else if (all.stream().allMatch(each -> each.results().isEmpty() && each.error().isEmpty())) {
      throw new BadInputException(
          "the JSON holds no selector; give a selector, a list of them, or an annotation whose \"target\" has a \"selector\"");
    }
    return all;
  }

  /** The renewer that {@code find --update} and {@code batch} are asked for. */
  public static Renewer renewer(
      Pullquote pullquote,
      Page page,
      @Nullable String root,
      boolean unchangedOnly,
      boolean acceptChanges) {
    if (unchangedOnly && acceptChanges) {
      throw new BadInputException("changes cannot be both left and accepted; ask for one");
    }
    Renewer renewer = new Renewer(pullquote, page).withRoot(root);
    if (unchangedOnly) {
      return renewer.unchangedOnly();
    }
    return acceptChanges ? renewer.acceptingChanges() : renewer;
  }
}
