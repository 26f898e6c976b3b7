package dev.pullquote.chunkers.html.internal.layout;

import dev.pullquote.api.Chunk;
import dev.pullquote.chunkers.html.internal.css.Display;
import dev.pullquote.chunkers.html.internal.dom.ElementFacts;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** What browsers do with each element before any author style (HTML, section 15). */
public final class BoxDefaults {
  private static final Map<String, Display> DISPLAY = new HashMap<>();

  static {
    put(
        Display.BLOCK,
        "html body address article aside blockquote caption center dd details dialog dir div dl dt fieldset "
            + "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol "
            + "optgroup option p plaintext pre search section summary table tbody td tfoot th thead tr ul xmp");
    put(Display.INLINE_BLOCK, "button input marquee meter progress select textarea");
    put(
        Display.NONE,
        "area base basefont datalist head link meta noembed noframes param rp script style title annotation annotation-xml");
  }

  private static final Set<String> BUTTON_TYPES = Set.of("button", "reset", "submit");

  private static final Set<String> INPUTS_WITHOUT_WORDS =
      Set.of("hidden", "checkbox", "radio", "password", "image", "range", "color", "file");
  private static final Set<String> SVG_NOT_RENDERED = Set.of("desc", "metadata");

  private BoxDefaults() {}

  public static Display display(ElementFacts facts) {
    Element element = facts.element();
    String name = facts.name();
    if (facts.isPopover() || (facts.hidden() != null && !isHiddenUntilFound(facts))) {
      return Display.NONE;
    } else if (name.equals("dialog") && !element.hasAttr("open")) {
      return Display.NONE;
    } else if (isSvg(element)) {
      return switch (name) {
        case "text", "foreignobject" -> Display.BLOCK;
        case "svg" -> Display.INLINE_BLOCK;
        default -> DISPLAY.getOrDefault(name, Display.INLINE);
      };
    } else if (element.tag().namespace().equals(Parser.NamespaceMathml)) {
      return DISPLAY.getOrDefault(name, Display.INLINE_BLOCK);
    }
    return DISPLAY.getOrDefault(name, Display.INLINE);
  }

  static boolean isNeverRendered(Element element) {
    String name = element.normalName();
    return name.equals("noscript")
        || (name.equals("input") && element.attr("type").equalsIgnoreCase("hidden"))
        || (isSvg(element) && SVG_NOT_RENDERED.contains(name));
  }

  /** Whether its children are a fallback or a value, not rendered text. */
  static boolean isReplaced(Element element) {
    return switch (element.normalName()) {
      case "audio",
          "canvas",
          "iframe",
          "meter",
          "object",
          "progress",
          "select",
          "textarea",
          "video",
          "script",
          "style" ->
          true;
      default -> false;
    };
  }

  static boolean interruptsSearch(Element element) {
    return switch (element.normalName()) {
      case "audio",
          "canvas",
          "embed",
          "iframe",
          "img",
          "input",
          "meter",
          "object",
          "progress",
          "select",
          "textarea",
          "video" ->
          true;
      default -> false;
    };
  }

  static boolean isTextField(Element element) {
    return element.nameIs("textarea")
        || (element.nameIs("input")
            && !BUTTON_TYPES.contains(element.attr("type").toLowerCase(Locale.ROOT)));
  }

  /** Whether the element's content stays folded away until it is opened or found. */
  static boolean isClosed(ElementFacts facts) {
    return facts.is("details") ? !facts.element().hasAttr("open") : isHiddenUntilFound(facts);
  }

  /**
   * The words in a form field, which a browser's search finds as it finds text. A menu or a
   * fallback cannot be found, but it stands between a passage and its context.
   */
  static String label(Element element) {
    String value;
    if (element.nameIs("select") || element.nameIs("object")) {
      return element.childNodeSize() > 0 ? "\ufffc" : "";
    } else if (element.nameIs("video") || element.nameIs("audio")) {
      return element.hasAttr("controls") ? "\ufffc" : "";
    } else if (element.nameIs("textarea")) {
      value = Metadata.contentOf(element);
    } else if (element.nameIs("input")
        && !INPUTS_WITHOUT_WORDS.contains(element.attr("type").toLowerCase(Locale.ROOT))) {
      boolean hasDefaultLabel =
          !element.hasAttr("value") && element.attr("type").equalsIgnoreCase("submit");
      value = hasDefaultLabel ? "Submit" : element.attr("value");
    } else {
      return "";
    }
    return value.isEmpty() ? element.attr("placeholder") : value;
  }

  static boolean rendersText(Element element, boolean inherited) {
    if (!isSvg(element)) {
      return true;
    }
    return switch (element.normalName()) {
      case "text", "foreignobject" -> true;
      case "tspan", "textpath", "a" -> inherited;
      default -> false;
    };
  }

  static Chunk.Kind whiteSpace(Element element, Chunk.Kind inherited) {
    return switch (element.normalName()) {
      case "pre", "listing", "xmp", "plaintext" -> Chunk.Kind.PREFORMATTED;
      case "nobr" -> Chunk.Kind.TEXT;
      default -> inherited;
    };
  }

  public static boolean isSvg(Element element) {
    return element.tag().namespace().equals(Parser.NamespaceSvg);
  }

  private static boolean isHiddenUntilFound(ElementFacts facts) {
    return "until-found".equalsIgnoreCase(facts.hidden());
  }

  private static void put(Display display, String names) {
    for (String name : names.split(" ", -1)) {
      DISPLAY.put(name, display);
    }
  }
}
