package dev.pullquote.cli.internal.batch;

import dev.pullquote.cli.internal.output.Terminal;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Answers JSON Lines in order, on several threads and in bounded memory. */
public final class Batch {
  /**
   * Waiting requests for one page go to one thread together, up to this many or this long. The
   * other threads then read other pages instead of waiting for this one.
   */
  private static final int GROUP_SIZE = 256;

  /**
   * A lone thread has nobody to keep waiting, and should start while the rest is still being read.
   */
  private static final int LONE_GROUP_SIZE = 32;

  private static final int GROUP_CHARACTERS = 1 << 18;

  private final int threads;

  /** With so many threads that answer. */
  public Batch(int threads) {
    this.threads = threads;
  }

  /** Answers the terminal's input until it ends. */
  public void run(Pullquote pullquote, Terminal terminal) throws IOException {
    Requests requests = new Requests(pullquote, threads);
    RequestLines lines = new RequestLines(terminal.in(), pullquote.limits());
    try (OrderedOutput output = new OrderedOutput(terminal, threads)) {
      List<Request> group = new ArrayList<>();
      int characters = 0;
      while (output.isOpen()) {
        Request next = group.isEmpty() || lines.hasWaiting() ? requests.read(lines) : null;
        if (next == null && group.isEmpty()) {
          break;
        }
        if (!group.isEmpty() && (next == null || !joins(group, characters, next))) {
          List<Request> full = group;
          output.submit(full.size(), characters, () -> requests.answer(full));
          group = new ArrayList<>();
          characters = 0;
        }
        if (next != null) {
          group.add(next);
          characters += next.length();
        }
      }
    }
  }

  private boolean joins(List<Request> group, int characters, Request next) {
    return group.size() < (threads == 1 ? LONE_GROUP_SIZE : GROUP_SIZE)
        && characters < GROUP_CHARACTERS
        && next.canFollow(group.get(0));
  }
}
