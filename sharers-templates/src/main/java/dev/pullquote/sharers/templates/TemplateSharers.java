package dev.pullquote.sharers.templates;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Catalog;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.ShareTemplate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The sharers {@code bluesky}, {@code markdown}, {@code mastodon}, {@code threads}, {@code
 * telegram} and {@code whatsapp}, and one for each setting {@code NAME.template}.
 *
 * <p>Each takes the settings {@code template}, a {@linkplain ShareTemplate pattern}; {@code limit};
 * {@code unit}; {@code linkLength}, what any URL counts; {@code label}; and {@code icon}.
 */
@AutoService(Catalog.class)
public final class TemplateSharers implements Catalog {
  private static final String TEMPLATE = ".template";

  /** These two publish no limit, so they get that of mail programs. */
  private static final int URL_LIMIT = 1900;

  private static final int LONGEST_COPY = 1_000_000;

  /** For {@link java.util.ServiceLoader}. */
  public TemplateSharers() {}

  @Override
  public List<Plugin> plugins(Set<String> settings) {
    Map<String, Plugin> named = new TreeMap<>();
    bundled().forEach(sharer -> named.put(sharer.name(), sharer));
    for (String key : settings) {
      if (key.endsWith(TEMPLATE)) {
        named.computeIfAbsent(
            key.substring(0, key.length() - TEMPLATE.length()), TemplateSharer::blank);
      }
    }
    return List.copyOf(named.values());
  }

  private static List<TemplateSharer> bundled() {
    return List.of(
        new TemplateSharer(
            "bluesky",
            "Share on Bluesky",
            "M12 11C10 7 6 4 3 4c0 5 0 9 5 9-4 1-3 5 0 6 2 0 3-2 4-4 1 2 2 4 4 4 3-1 4-5 0-6 5 0 5-4 5-9-3 0-7 3-9 7z",
            // The composer shortens a link to its host and at most 16 characters more.
            ShareTemplate.of("https://bsky.app/intent/compose?text={quote}%20{link}")
                .withLimit(300, ShareTemplate.Unit.GRAPHEMES)
                .withWeight("https?://([a-zA-Z0-9.:-]+)[!-~]*", 16)),
        new TemplateSharer(
            "markdown",
            "Copy as Markdown",
            "M3 17V7l4 5 4-5v10M18 7v10M15 14l3 3 3-3",
            ShareTemplate.of("copy-markdown:> {text}%0A%0A[{title}](<{link}>)")
                .withLimit(LONGEST_COPY, ShareTemplate.Unit.URL)),
        new TemplateSharer(
            "mastodon",
            "Share on Mastodon",
            "M15 21c-7 1-11-1-11-9V8q0-5 8-5t8 5v4q0 6-11 5M8 13V9a2 2 0 0 1 4 0v2V9a2 2 0 0 1 4 0v4",
            ShareTemplate.of("https://share.joinmastodon.org/#text={quote}%20{link}")
                .withLimit(500, ShareTemplate.Unit.GRAPHEMES)
                .withWeight(TemplateSharer.ANY_URL, 23)),
        new TemplateSharer(
            "threads",
            "Share on Threads",
            "M19 8c-2-7-15-7-15 4s15 11 15 3c0-5-10-5-10-1 0 3 6 3 6-2s-5-5-6-3",
            ShareTemplate.of("https://www.threads.com/intent/post?text={quote}&url={link}")
                .withLimit(500, ShareTemplate.Unit.CHARS)),
        new TemplateSharer(
            "telegram",
            "Share on Telegram",
            "M21 4L3 11l6 3 9 6zM9 14l12-10M9 14v5l3-3",
            ShareTemplate.of("https://t.me/share/url?url={link}&text={quote}")
                .withLimit(URL_LIMIT, ShareTemplate.Unit.URL)),
        new TemplateSharer(
            "whatsapp",
            "Share on WhatsApp",
            "M3 21l1.5-4.5A9 9 0 1 1 8 20zM9 8c0 4 3 7 7 7l-1-2M9 8l2 1",
            ShareTemplate.of("https://api.whatsapp.com/send?text={quote}%20{link}")
                .withLimit(URL_LIMIT, ShareTemplate.Unit.URL)));
  }
}
