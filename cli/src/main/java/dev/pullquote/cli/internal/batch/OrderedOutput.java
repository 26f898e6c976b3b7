package dev.pullquote.cli.internal.batch;

import dev.pullquote.cli.internal.output.Progress;
import dev.pullquote.cli.internal.output.Terminal;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Runs work on a pool, and prints the results in the order submitted, each as soon as it can. */
final class OrderedOutput implements AutoCloseable {
  private static final String ANSWERED = "%,d answered";

  /** The room taken by a large piece of work, and the characters that take one unit of it. */
  private static final int FULL_SHARE = 16;

  private static final int CHARACTERS_PER_UNIT = 1 << 14;

  private final int threads;
  private final Terminal terminal;
  private final ExecutorService pool;
  private final Semaphore room;

  private CompletableFuture<?> printed = CompletableFuture.completedFuture(null);
  private volatile boolean open = true;

  // Printing is one chain of steps, so these are never used at once.
  private long answered;
  private final Progress progress;

  OrderedOutput(Terminal terminal, int threads) {
    this.terminal = terminal;
    progress = terminal.progress();
    pool = Executors.newFixedThreadPool(threads);
    room = new Semaphore(threads * 4 * FULL_SHARE);
    this.threads = threads;
  }

  /** False once the output's reader has gone away, or printing has failed. */
  boolean isOpen() {
    return open;
  }

  /** Waits while too much is under way. */
  void submit(int requests, int characters, Supplier<String> work) {
    // With several threads results pile up behind a slow one, however small their requests were.
    int share =
        threads > 1 ? FULL_SHARE : Math.min(FULL_SHARE, 1 + characters / CHARACTERS_PER_UNIT);
    room.acquireUninterruptibly(share);
    printed =
        CompletableFuture.supplyAsync(work, pool)
            .thenAcceptBoth(printed, (text, previous) -> print(text, requests))
            .whenComplete(
                (done, failure) -> {
                  if (failure != null) {
                    open = false;
                  }
                  room.release(share);
                });
  }

  private void print(String text, int requests) {
    terminal.out().write(text);
    if (terminal.out().checkError()) { // which flushes
      open = false;
    }
    answered += requests;
    progress.show(false, ANSWERED, answered);
  }

  @Override
  public void close() throws IOException {
    try {
      printed.join();
    } finally {
      pool.shutdown();
    }
    progress.show(true, ANSWERED, answered);
    if (!open) {
      throw new IOException(
          "standard output was closed or is full, so some requests went unanswered");
    }
  }
}
