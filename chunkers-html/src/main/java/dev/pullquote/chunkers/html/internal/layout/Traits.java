package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.chunkers.html.internal.css.Display;
import dev.pullquote.chunkers.html.internal.css.Style;
import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Decides the traits of an element's text. The page script's {@code reading.js} has the same rules.
 */
final class Traits {
  /** What the classes that pages commonly use are for, known also when their stylesheet is not. */
  private enum Purpose {
    SCREEN_READERS,
    LINE_NUMBER,
    NOTE
  }

  private static final Map<String, Purpose> CLASSES = new HashMap<>();

  static {
    put(
        Purpose.SCREEN_READERS,
        "sr-only visuallyhidden visually-hidden screen-reader-text katex-mathml");
    put(Purpose.LINE_NUMBER, "ln lineno linenos linenumber line-number");
    put(
        Purpose.NOTE,
        "sidenote marginnote pagenum page-number page-label pagebreak star-pagination timestamp noteref footnote-ref");
  }

  /** A line number or a prompt: a few characters, none of them a letter. */
  private static final Pattern GUTTER = Pattern.compile("\\s*+[^\\p{L}\\s]{1,6}\\s*+");

  private static final Pattern SHIFTABLE = Pattern.compile("[0-9+−=()-]+");
  private static final Pattern EMOJI = Pattern.compile("(?=.*[\\p{So}\\u20e3])[^\\p{L}\\s]{1,16}");

  private Traits() {}

  /** The inherited set itself if the element adds nothing. */
  static Set<Chunk.Trait> of(
      ElementFacts facts, Style style, Display display, Set<Chunk.Trait> inherited) {
    Element element = facts.element();
    Set<Chunk.Trait> traits = inherited;
    Set<Purpose> purposes = purposes(facts.classes());
    boolean gloss = element.nameIs("rt") || element.nameIs("rtc");
    if (gloss
        || style.isConcealed()
        || element.nameIs("mjx-assistive-mml")
        || purposes.contains(Purpose.SCREEN_READERS)
        || ((style.isUnselectable() || purposes.contains(Purpose.LINE_NUMBER))
            && isAll(GUTTER, element))) {
      traits = with(traits, Chunk.Trait.UNREAD, true);
    }
    if (gloss) {
      traits = with(traits, Chunk.Trait.GLOSS, true);
    }
    if (element.nameIs("sup") && isAll(SHIFTABLE, element)) {
      traits = with(traits, Chunk.Trait.RAISED, true);
    }
    if (element.nameIs("sub") && isAll(SHIFTABLE, element)) {
      traits = with(traits, Chunk.Trait.LOWERED, true);
    }
    if (purposes.contains(Purpose.NOTE) || isAside(facts, style)) {
      traits = with(traits, Chunk.Trait.ASIDE, true);
    }
    if (style.isStruck() || facts.is("s") || facts.is("del") || facts.is("strike")) {
      traits = with(traits, Chunk.Trait.WITHDRAWN, true);
    }
    if (display == Display.CONTENTS) {
      traits = with(traits, Chunk.Trait.UNBOXED, true);
    }
    if (style.isDoubtful()) {
      traits = with(traits, Chunk.Trait.DOUBTFUL, true);
    }
    traits =
        with(
            traits,
            Chunk.Trait.CAPITALIZED,
            style.hasCapitals(
                Chunk.Trait.CAPITALIZED, inherited.contains(Chunk.Trait.CAPITALIZED)));
    return with(
        traits,
        Chunk.Trait.UPPERCASED,
        style.hasCapitals(Chunk.Trait.UPPERCASED, inherited.contains(Chunk.Trait.UPPERCASED)));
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
    return !description.isEmpty()
        && description.length() <= 32
        && !Character.isLetter(description.charAt(0))
        && EMOJI.matcher(description).matches();
  }

  private static Set<Purpose> purposes(List<String> classes) {
    Set<Purpose> purposes = EnumSet.noneOf(Purpose.class);
    for (int i = 0; i < classes.size(); i++) {
      Purpose purpose = CLASSES.get(classes.get(i));
      if (purpose != null) {
        purposes.add(purpose);
      }
    }
    return purposes;
  }

  private static void put(Purpose purpose, String names) {
    for (String name : names.split(" ", -1)) {
      CLASSES.put(name, purpose);
    }
  }

  /** A caption, a note's or a page's mark, or floated or positioned words in running text. */
  private static boolean isAside(ElementFacts facts, Style style) {
    Element element = facts.element();
    return facts.is("figcaption")
        || facts.semantics().contains("noteref")
        || facts.semantics().contains("pagebreak")
        || (style.isOutOfFlow()
            && BoxDefaults.display(facts) == Display.INLINE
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
