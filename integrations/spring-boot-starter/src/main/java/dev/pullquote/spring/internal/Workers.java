package dev.pullquote.spring.internal;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The threads that wait for the application's pages, so that the server's own never do. It is no
 * {@code Executor} bean, since Boot's would back off for one.
 */
public final class Workers implements AutoCloseable {
  private static final int THREADS = 16;
  private static final int WAITING = 2000;

  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          1,
          TimeUnit.MINUTES,
          new ArrayBlockingQueue<>(WAITING),
          new CustomizableThreadFactory("pullquote-"));

  public Workers() {
    pool.allowCoreThreadTimeOut(true);
  }

  /** Throws if too much is waiting already. */
  public void execute(Runnable work) {
    pool.execute(work);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
