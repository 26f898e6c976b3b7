package dev.pullquote.selectors.fragment;

import java.util.List;
import java.util.stream.IntStream;

/** Sets of browser engines, as bits. The manual's page on links says how the engines differ. */
final class Engines {
  static final int CHROMIUM = 1;
  static final int FIREFOX = 2;
  static final int WEBKIT = 4;
  static final int BROWSERS = CHROMIUM | FIREFOX | WEBKIT;

  /** Not an engine, but any browser in which the styles come out otherwise than they did here. */
  static final int OTHER_STYLES = 8;

  static final int ALL = BROWSERS | OTHER_STYLES;

  /** What a link is made for, in order of preference. */
  static final List<Integer> TARGETS =
      List.of(ALL, BROWSERS, CHROMIUM | FIREFOX, CHROMIUM | WEBKIT, CHROMIUM);

  private static final List<String> NAMES = List.of("chromium", "firefox", "webkit");

  private Engines() {}

  static List<String> names(int engines) {
    return IntStream.range(0, NAMES.size())
        .filter(bit -> (engines >> bit & 1) != 0)
        .mapToObj(NAMES::get)
        .toList();
  }
}
