package dev.pullquote.chunkers.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * The containers of MkDocs: a line such as {@code !!! note "Title"} or {@code === "Tab"}, then
 * indented blocks.
 */
final class Admonitions extends AbstractBlockParser {
  static final class Admonition extends CustomBlock {}

  private static final Pattern OPENING =
      Pattern.compile(
          "(?:(?:!!!|\\?\\?\\?\\+?) ?[\\w-]++[\\w -]*+(?:\".*\")?|===[+!]{0,2} ++\".*\")[ \\t]*+");
  private static final int INDENT = 4;

  private final Admonition block = new Admonition();

  static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser unused) {
    CharSequence line = state.getLine().getContent();
    boolean opens =
        state.getIndent() < INDENT
            && OPENING.matcher(line).region(state.getNextNonSpaceIndex(), line.length()).matches();
    return opens ? BlockStart.of(new Admonitions()).atIndex(line.length()) : BlockStart.none();
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public boolean canContain(Block child) {
    return true;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    if (state.isBlank()) {
      return BlockContinue.atIndex(state.getNextNonSpaceIndex());
    }
    if (state.getIndent() >= INDENT) {
      return BlockContinue.atColumn(state.getColumn() + INDENT);
    }
    return BlockContinue.none();
  }
}
