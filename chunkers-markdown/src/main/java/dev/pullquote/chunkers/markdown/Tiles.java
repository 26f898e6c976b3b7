package dev.pullquote.chunkers.markdown;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Lays a source out as chunks from left to right. Whatever is not shown is hidden. For one thread.
 */
final class Tiles {
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern TAG =
      Pattern.compile(
          "(?is)<!--.*?(?:-->|\\z)|<(script|style)\\b.*?(?:</\\1>|\\z)|</?([a-z][a-z0-9-]*+)(?:\"[^\"]*+\"|'[^']*+'|[^<>\"'])*+>");

  /**
   * What typographers turn into dashes, dots and guillemets, and the variables and tags of
   * templates.
   */
  private static final Pattern RETYPED =
      Pattern.compile("--++|\\.\\.\\.++|<<|>>|\\{\\{[^{}\\n]{0,200}+}}|\\{%[^{}\\n]{0,200}+}");

  private static final Pattern SHIFTED = Pattern.compile("[\\d+-]++</");
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)p|div|h[1-6]|li|ul|ol|dl|dt|dd|table|tr|td|th|details|summary|blockquote|pre|hr|section|figure|figcaption|center");

  private final String source;
  private final Page.Builder page;
  private final BitSet blanked;
  private final Set<Chunk.Trait> traits = EnumSet.noneOf(Chunk.Trait.class);
  private final UnaryOperator<String> entities;

  /** The function decodes one entity. */
  Tiles(String source, Page.Builder page, BitSet blanked, UnaryOperator<String> entities) {
    this.blanked = blanked;
    this.source = source;
    this.page = page;
    this.entities = entities;
  }

  void hideUpTo(int offset) {
    if (offset > page.length()) {
      page.text(source.substring(page.length(), offset), Chunk.Kind.HIDDEN, null);
    }
  }

  /** Gives a trait to what follows, or takes it away. */
  void set(Chunk.Trait trait, boolean on) {
    if (on ? traits.add(trait) : traits.remove(trait)) {
      page.traits(traits);
    }
  }

  void show(int start, int end, Chunk.Kind kind) {
    hideUpTo(start);
    while (page.length() < end) {
      int from = page.length();
      BitSet hidden = traits.contains(Chunk.Trait.CODE) ? new BitSet() : blanked.get(from, end);
      int length = hidden.get(0) ? hidden.nextClearBit(0) : hidden.nextSetBit(0);
      int to = length < 0 ? end : from + length;
      if (hidden.get(0)) {
        hideUpTo(to);
      } else {
        showUpTo(to, kind);
      }
    }
  }

  private void showUpTo(int end, Chunk.Kind kind) {
    var retyped = RETYPED.matcher(source).region(page.length(), end);
    while (!traits.contains(Chunk.Trait.CODE) && retyped.find()) {
      page.text(source.substring(page.length(), retyped.start()), kind, null);
      set(Chunk.Trait.RETYPED, true);
      page.text(retyped.group(), kind, null);
      set(Chunk.Trait.RETYPED, false);
    }
    page.text(source.substring(page.length(), end), kind, null);
  }

  /**
   * Shows a range with its entities decoded, and, if asked, without the backslashes of its escapes.
   */
  void showText(int start, int end, boolean escapes) {
    var entity = ENTITY.matcher(source);
    int shown = start;
    for (int at = start; at < end; at++) {
      char c = source.charAt(at);
      if (c == '\\'
          && escapes
          && at + 1 < end
          && source.substring(at + 1, at + 2).matches("\\p{Punct}")) {
        show(shown, at, Chunk.Kind.TEXT);
        shown = ++at;
      } else if (c == '&'
          && entity.region(at, end).lookingAt()
          && !entities.apply(entity.group()).equals(entity.group())) {
        boolean ampersand = entities.apply(entity.group()).equals("&");
        show(shown, ampersand ? at + 1 : at, Chunk.Kind.TEXT);
        if (!ampersand) {
          standIn(at, entity.end(), entities.apply(entity.group()));
        }
        shown = entity.end();
        at = shown - 1;
      }
    }
    show(shown, end, Chunk.Kind.TEXT);
  }

  void standIn(int start, int end, String label) {
    hideUpTo(start);
    page.standIn(source.substring(page.length(), Math.max(page.length(), end)), label, null);
  }

  /** Shows the text between the tags of embedded HTML. */
  void showHtml(int start, int end) {
    int shown = start;
    for (var tag = TAG.matcher(source).region(start, end); tag.find(); shown = tag.end()) {
      showText(shown, tag.start(), false);
      hideUpTo(tag.end());
      String name = Objects.toString(tag.group(2), "").toLowerCase(Locale.ROOT);
      boolean isEnd = source.startsWith("</", tag.start());
      if (BLOCK.matcher(name).matches()) {
        page.blockEdge();
      } else if (name.equals("br") || name.equals("img")) {
        page.empty(name.equals("br") ? Chunk.Kind.LINE_BREAK : Chunk.Kind.OBJECT, "", null);
      } else if (name.equals("sup") || name.equals("sub")) {
        boolean number =
            !isEnd && SHIFTED.matcher(source).region(tag.end(), source.length()).lookingAt();
        set(name.equals("sup") ? Chunk.Trait.RAISED : Chunk.Trait.LOWERED, number);
      } else if (name.equals("s") || name.equals("del") || name.equals("strike")) {
        set(Chunk.Trait.WITHDRAWN, !isEnd);
      } else if (name.equals("code")) {
        set(Chunk.Trait.CODE, !isEnd);
      }
    }
    showText(shown, end, false);
  }
}
