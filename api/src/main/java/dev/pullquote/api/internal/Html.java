package dev.pullquote.api.internal;

/** Keeps text from becoming HTML. */
public final class Html {
  private Html() {}

  /** An element with ready attributes, an accessible label and an icon of SVG path data. */
  public static String iconButton(String tag, String attributes, String label, String icon) {
    return "<"
        + tag
        + " "
        + attributes
        + " aria-label=\""
        + escape(label)
        + "\" title=\""
        + escape(label)
        + "\"><svg viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\""
        + escape(icon)
        + "\"/></svg></"
        + tag
        + ">";
  }

  /** Escapes text for an element's content or a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
