package dev.pullquote.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.api.Transformer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link Chunker} must do. */
public abstract class ChunkerContract extends PluginContract<Chunker> {
  /** For subclasses. */
  protected ChunkerContract() {
    super(Chunker.class);
  }

  /** A document in the chunker's format that shows exactly these paragraphs. */
  protected abstract Source sourceOf(List<String> paragraphs);

  @Override
  final Object resultFor(Chunker chunker, int seed) {
    Page page = chunker.read(sourceOf(new Samples(seed).paragraphs()));
    return List.of(page.text(), page.chunks().toString());
  }

  @Test
  final void namesItsMediaTypes() {
    assertTrue(
        plugin().mediaTypes().contains(sourceOf(List.of("text")).mediaType()),
        "mediaTypes() lacks the sample's, in lower case");
  }

  @Test
  final void readsBackEveryParagraphAsABlock() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      List<String> paragraphs = new Samples(seed).paragraphs();
      Page page = plugin().read(sourceOf(paragraphs));
      Map<Integer, String> blocks = new LinkedHashMap<>();
      page.chunks().stream()
          .filter(Chunk::visible)
          .forEach(
              chunk ->
                  blocks.merge(
                      chunk.block(),
                      page.text().substring(chunk.start(), chunk.end()),
                      String::concat));
      assertEquals(
          paragraphs,
          blocks.values().stream()
              .map(Transformer.tidy()::transform)
              .filter(text -> !text.isEmpty())
              .toList());
    }
  }

  @Test
  final void splitsNoSurrogatePairBetweenChunks() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Page page = plugin().read(sourceOf(new Samples(seed).paragraphs()));
      assertTrue(
          page.chunks().stream()
              .noneMatch(
                  chunk ->
                      chunk.start() < chunk.end()
                          && Character.isLowSurrogate(page.text().charAt(chunk.start()))),
          "a chunk starts inside a character");
    }
  }

  @Test
  final void keepsTheSourcesAddress() {
    String url = "https://example.org/page?id=7";
    assertEquals(Optional.of(url), plugin().read(sourceOf(List.of("text")).withUrl(url)).url());
  }

  @Test
  final void namesExtensionsInLowerCaseAndATypeForEach() {
    for (String extension : plugin().extensions()) {
      assertTrue(
          extension.matches("[^.\\p{Lu}\\s]++"),
          "an extension has a dot or a capital: " + extension);
      assertTrue(
          plugin().mediaTypes().contains(plugin().mediaTypeOf(extension)),
          "mediaTypes() lacks the type of " + extension);
    }
  }

  /** It is asked about every document of unknown type, so a failure would break other formats. */
  @Test
  final void looksAtAnyBytesWithoutFailingAndClaimsNoProse() {
    ByteBuffer sample = sourceOf(List.of("text")).bytes();
    byte[] whole = new byte[sample.remaining()];
    sample.get(whole);
    for (int length = 0; length < Math.min(whole.length, 200); length++) {
      Source cut = Source.of(Arrays.copyOf(whole, length), "");
      assertDoesNotThrow(() -> plugin().recognizes(cut), "recognizes() fails on a cut document");
    }
    assertFalse(
        plugin().recognizes(Source.of("Only some words.".getBytes(UTF_8), "")),
        "recognizes() claims plain words");
  }
}
