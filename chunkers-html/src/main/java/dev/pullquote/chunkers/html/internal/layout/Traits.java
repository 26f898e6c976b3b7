package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.chunkers.html.internal.css.Display;
import dev.pullquote.chunkers.html.internal.css.Style;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Decides the traits of an element's text. The page script's {@code reading.js} has the same rules.
 */
final class Traits {
  /** What pages call text for screen readers, known also when their stylesheet is not. */
  private static final Pattern FOR_SCREEN_READERS =
      Pattern.compile(
          "(?:^|\\s)(?:sr-only|visually-?hidden|screen-reader-text|katex-mathml)(?:\\s|$)");

  /** A line number or a prompt: a few characters, none of them a letter. */
  private static final Pattern GUTTER = Pattern.compile("\\s*+[^\\p{L}\\s]{1,6}\\s*+");

  private static final Pattern LINE_NUMBER =
      Pattern.compile("(?:^|\\s)(?:ln|linenos?|line-?number)(?:\\s|$)");
  private static final Pattern SHIFTABLE = Pattern.compile("[0-9+−=()-]+");
  private static final Pattern EMOJI = Pattern.compile("(?=.*[\\p{So}\\u20e3])[^\\p{L}\\s]{1,16}");

  private Traits() {}

  /** The inherited set itself if the element adds nothing. */
  static Set<Chunk.Trait> of(
      Element element, Style style, Display display, Set<Chunk.Trait> inherited) {
    Set<Chunk.Trait> traits = inherited;
    String classes = element.attributesSize() > 0 ? element.className() : "";
    boolean gloss = element.nameIs("rt") || element.nameIs("rtc");
    if (gloss
        || style.isConcealed()
        || element.nameIs("mjx-assistive-mml")
        || (mayName(classes) && FOR_SCREEN_READERS.matcher(classes).find())
        || ((style.isUnselectable() || (mayName(classes) && LINE_NUMBER.matcher(classes).find()))
            && isAll(GUTTER, element))) {
      traits = with(traits, Chunk.Trait.UNREAD, true);
    }
    traits = gloss ? with(traits, Chunk.Trait.GLOSS, true) : traits;
    traits =
        element.nameIs("sup") && isAll(SHIFTABLE, element)
            ? with(traits, Chunk.Trait.RAISED, true)
            : traits;
    traits =
        element.nameIs("sub") && isAll(SHIFTABLE, element)
            ? with(traits, Chunk.Trait.LOWERED, true)
            : traits;
    traits = isAside(element, style) ? with(traits, Chunk.Trait.ASIDE, true) : traits;
    traits = display == Display.CONTENTS ? with(traits, Chunk.Trait.UNBOXED, true) : traits;
    traits = style.isDoubtful() ? with(traits, Chunk.Trait.DOUBTFUL, true) : traits;
    return with(
        traits,
        Chunk.Trait.UPPERCASED,
        style.isUppercased(inherited.contains(Chunk.Trait.UPPERCASED)));
  }

  static Set<Chunk.Trait> with(Set<Chunk.Trait> traits, Chunk.Trait trait, boolean wanted) {
    if (traits.contains(trait) == wanted) {
      return traits;
    }
    Set<Chunk.Trait> changed = EnumSet.of(trait);
    changed.addAll(traits);
    if (!wanted) {
      changed.remove(trait);
    }
    return changed;
  }

  /** Whether an image's description is an emoji, which is then what the image is. */
  static boolean isEmoji(String description) {
    return description.length() <= 32 && EMOJI.matcher(description).matches();
  }

  /** Spares most class lists the patterns. */
  private static boolean mayName(String classes) {
    return classes.contains("ln")
        || classes.contains("linen")
        || classes.contains("line-n")
        || classes.contains("r-only")
        || classes.contains("visually")
        || classes.contains("reader")
        || classes.contains("katex");
  }

  /**
   * Floated or positioned words in running text, or what the page itself calls a note or a caption.
   */
  private static boolean isAside(Element element, Style style) {
    return element.nameIs("figcaption")
        || element.hasClass("sidenote")
        || element.hasClass("marginnote")
        || (style.isOutOfFlow()
            && BoxDefaults.display(element) == Display.INLINE
            && element.previousSibling() instanceof TextNode before
            && !before.isBlank()
            && !Box.isDropCap(element));
  }

  /** Whether the element holds one text, perhaps in a link, and the pattern is all of that. */
  private static boolean isAll(Pattern pattern, Element element) {
    Node only = element;
    while (only.childNodeSize() == 1) {
      only = only.childNode(0);
    }
    return only instanceof TextNode text && pattern.matcher(text.getWholeText()).matches();
  }
}
