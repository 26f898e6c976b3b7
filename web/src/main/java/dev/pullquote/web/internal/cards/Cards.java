package dev.pullquote.web.internal.cards;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.AWTError;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Draws and keeps quote cards, where the machine has fonts for them. Thread-safe. */
public final class Cards {
  private static final long CACHE_BYTES = 16 << 20;

  private final Cache<Card, byte[]> drawn =
      Caffeine.newBuilder()
          .maximumWeight(CACHE_BYTES)
          .weigher((Card card, byte[] png) -> png.length)
          .build();

  /** Each reason is logged once, not for each crawler. */
  private final Set<String> logged = ConcurrentHashMap.newKeySet();

  public boolean canDraw(Card card) {
    return attempt(() -> CardPainter.of(card)).isPresent();
  }

  public Optional<byte[]> png(Card card) {
    return attempt(() -> drawn.get(card, unused -> CardPainter.of(card).png()));
  }

  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      // A JVM without fonts or their native libraries fails in any of these ways.
      if (logged.size() < 100 && logged.add(e.toString())) {
        LoggerFactory.getLogger(Cards.class)
            .warn(
                "Previews have no quote card; install fontconfig and fonts for the site's languages: {}",
                e.toString());
      }
      return Optional.empty();
    }
  }
}
