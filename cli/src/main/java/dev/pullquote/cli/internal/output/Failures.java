package dev.pullquote.cli.internal.output;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.core.PluginException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Words a failure as one line for the user. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "the input needs more memory than the heap's limit; raise it with PULLQUOTE_OPTS=-Xmx4g";
    } else if (failure instanceof UncheckedIOException unchecked) {
      return describe(requireNonNull(unchecked.getCause()));
    }
    boolean expected =
        failure instanceof BadInputException
            || failure instanceof PluginException
            || failure instanceof IOException
            || failure instanceof InvalidPathException;
    return expected && failure.getMessage() != null
        ? failure.getMessage()
        : "unexpected failure: " + failure;
  }
}
