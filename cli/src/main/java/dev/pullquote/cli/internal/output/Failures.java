package dev.pullquote.cli.internal.output;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.BadInputException;
import dev.pullquote.core.PluginException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.stream.Stream;

/** Words a failure as one line for the user. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "the input needs more memory than the heap's limit; raise it with PULLQUOTE_OPTS=-Xmx4g";
    } else if (failure instanceof LinkageError error) {
      return brokenPlugin(error);
    } else if (failure instanceof UncheckedIOException unchecked) {
      return describe(requireNonNull(unchecked.getCause()));
    }
    boolean expected =
        failure instanceof BadInputException
            || failure instanceof PluginException
            || failure instanceof IOException
            || failure instanceof InvalidPathException;
    if (expected && failure.getMessage() != null) {
      return failure.getMessage();
    }
    return "unexpected failure: " + failure;
  }

  /** The class that asked for the missing one is the first in the trace that is not Java's own. */
  private static String brokenPlugin(LinkageError error) {
    String asker =
        Stream.of(error.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(name -> !name.matches("(?:java|jdk|sun)\\..*"))
            .findFirst()
            .orElse("that is in use");
    String lack =
        error instanceof NoClassDefFoundError
            ? "lacks the class " + String.valueOf(error.getMessage()).replace('/', '.')
            : "cannot run (" + error + ")";
    return "the plugin "
        + asker
        + " "
        + lack
        + "; put all that it depends on beside its jar, or remove the jar";
  }
}
