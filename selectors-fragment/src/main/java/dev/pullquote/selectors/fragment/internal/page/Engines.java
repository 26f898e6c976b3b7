package dev.pullquote.selectors.fragment.internal.page;

import java.util.ArrayList;
import java.util.List;

/** Sets of browser engines, as bits. The manual's page on links says how the engines differ. */
public final class Engines {
  public static final int CHROMIUM = 1;
  public static final int FIREFOX = 2;
  public static final int WEBKIT = 4;
  public static final int BROWSERS = CHROMIUM | FIREFOX | WEBKIT;

  /** Not an engine, but any browser in which the styles come out otherwise than they did here. */
  static final int OTHER_STYLES = 8;

  static final int ALL = BROWSERS | OTHER_STYLES;

  /** What a link is made for, in order of preference. */
  public static final List<Integer> TARGETS =
      List.of(ALL, BROWSERS, CHROMIUM | FIREFOX, CHROMIUM | WEBKIT, CHROMIUM);

  private static final List<String> NAMES = List.of("chromium", "firefox", "webkit");

  private Engines() {}

  public static List<String> names(int engines) {
    List<String> names = new ArrayList<>();
    for (int bit = 0; bit < NAMES.size(); bit++) {
      if ((engines >> bit & 1) != 0) {
        names.add(NAMES.get(bit));
      }
    }
    return names;
  }
}
