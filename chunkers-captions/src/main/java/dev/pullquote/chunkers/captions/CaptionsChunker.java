package dev.pullquote.chunkers.captions;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import dev.pullquote.text.Decoding;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads WebVTT and SubRip as a transcript. Times, cue numbers and tags are not text, and a sentence
 * runs on across cues. A span's location has {@code time} and {@code endTime} in seconds, and the
 * {@code speaker} if one is named.
 */
@AutoService(Chunker.class)
public final class CaptionsChunker implements Chunker {
  private static final String WEB_VTT = "text/vtt";
  private static final String SUBRIP = "application/x-subrip";
  static final Set<String> TYPES = Set.of(WEB_VTT, SUBRIP, "text/srt");
  private static final int SNIFFED = 256;
  private static final Pattern OPENING =
      Pattern.compile("WEBVTT(?:\\s|\\z)|\\s*+\\d++[ \\t]*+\\R++[\\d:]++[,.]\\d++ *+-->");

  /** For {@link java.util.ServiceLoader}, or to pass as an instance. */
  public CaptionsChunker() {}

  @Override
  public String name() {
    return "captions";
  }

  @Override
  public Set<String> mediaTypes() {
    return TYPES;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("vtt", "srt");
  }

  @Override
  public String mediaTypeOf(String extension) {
    return extension.equals("srt") ? SUBRIP : WEB_VTT;
  }

  @Override
  public boolean recognizes(Source source) {
    byte[] head = new byte[Math.min(SNIFFED, source.bytes().remaining())];
    source.bytes().get(head);
    return OPENING.matcher(Decoding.leniently(head)).lookingAt();
  }

  @Override
  public Page read(Source source) {
    // A file that was converted twice has two carriage returns at each line's end.
    String text = Decoding.normalizeNewlines(source.decode().replace("\r\r\n", "\n"));
    source
        .limits()
        .check(Limit.PAGE_TAGS, text.chars().filter(c -> c == '<').count(), "the captions");
    Page.Builder page = Page.builder();
    source.url().ifPresent(page::url);
    return Transcript.layOut(RollUp.withoutRepeats(Cues.in(text)), page)
        .withMediaType(text.startsWith("WEBVTT") ? WEB_VTT : SUBRIP);
  }
}
