package dev.pullquote.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pullquote.api.Plugin;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What every plugin must do. Extend the contract of your SPI, not this class.
 *
 * @param <T> the SPI
 */
public abstract class PluginContract<T extends Plugin> {
  static final int SAMPLES = 60;

  private static final int THREADS = 4;

  private final Class<T> spi;

  PluginContract(Class<T> spi) {
    this.spi = spi;
  }

  /** The plugin under test. */
  protected abstract T plugin();

  /** The plugin's result for the sample that a seed stands for. */
  abstract Object resultFor(T plugin, int seed);

  @Test
  final void isDiscovered() {
    assertTrue(
        discovered(spi).stream().anyMatch(plugin().getClass()::isInstance),
        () -> "list " + plugin().getClass().getName() + " in META-INF/services/" + spi.getName());
  }

  @Test
  final void hasAValidName() {
    assertTrue(
        plugin().name().matches("[a-z0-9][a-z0-9-]*"),
        "a name has lower-case letters, digits and hyphens");
  }

  @Test
  final void refusesAnUnknownSetting() {
    assertThrows(IllegalArgumentException.class, () -> plugin().with("no-such-setting", "x"));
  }

  @Test
  final void givesTheSameResultsOnManyThreads() throws InterruptedException, ExecutionException {
    T shared = plugin();
    List<Object> expected =
        IntStream.range(0, SAMPLES).mapToObj(seed -> resultFor(plugin(), seed)).toList();
    List<Callable<Object>> calls =
        IntStream.range(0, SAMPLES * THREADS)
            .<Callable<Object>>mapToObj(i -> () -> resultFor(shared, i % SAMPLES))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<Object>> results = pool.invokeAll(calls);
      for (int i = 0; i < results.size(); i++) {
        assertEquals(
            expected.get(i % SAMPLES),
            results.get(i).get(),
            "one instance serves all threads, so keep no state in it");
      }
    } finally {
      pool.shutdownNow();
    }
  }

  static <S> List<S> discovered(Class<S> spi) {
    return ServiceLoader.load(spi).stream().map(ServiceLoader.Provider::get).toList();
  }
}
