package dev.pullquote.cli.internal.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * A line that a long job keeps rewriting, if standard error is a terminal. For one thread at a
 * time.
 */
public final class Progress {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final PrintWriter err;
  private final boolean isInteractive = errorIsInteractive();
  private long lastShown = System.nanoTime();
  private boolean isShown;

  Progress(PrintWriter err) {
    this.err = err;
  }

  /** So many of so many pages are read. */
  public void pages(int done, int all) {
    show(done == all, "%,d of %,d pages read", done, all);
  }

  /** A job that ends before the first pause does shows nothing. */
  public void show(boolean isLast, String format, Object... counts) {
    boolean isDue = isLast ? isShown : System.nanoTime() - lastShown > PAUSE_NANOS;
    if (isInteractive && isDue) {
      err.print(String.format(Locale.ROOT, format, counts) + (isLast ? "\n" : "\r"));
      err.flush();
      lastShown = System.nanoTime();
      isShown = !isLast;
    }
  }

  /** Java can only tell for input and output together. */
  private static boolean errorIsInteractive() {
    String told = System.getProperty("pullquote.progress");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
