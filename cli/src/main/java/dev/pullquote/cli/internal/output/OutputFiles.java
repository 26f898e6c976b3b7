package dev.pullquote.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Writes a file whole or not at all, and never over an input. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void replace(Path file, String content, List<String> inputs) throws IOException {
    replace(file, content.getBytes(UTF_8), inputs);
  }

  /** A file that was there keeps its permissions. */
  public static void replace(Path file, byte[] content, List<String> inputs) throws IOException {
    boolean exists = Files.exists(file);
    for (String input : inputs) {
      Path source = Names.isUrl(input) ? null : Path.of(input.equals("-") ? "/dev/stdin" : input);
      if (exists && source != null && Files.exists(source) && Files.isSameFile(file, source)) {
        throw new BadInputException(file + " is the input; give another file to write to");
      }
    }
    if (exists && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file + " is not a regular file; give the name of a file to write");
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft =
        target.resolveSibling(
            ".pullquote-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (NoSuchFileException e) {
      throw new IOException(
          "cannot write " + file + ": its folder does not exist; create it first", e);
    } catch (IOException e) {
      throw new IOException(
          "cannot write " + file + " (" + e + "); check its folder's permissions and space", e);
    } finally {
      draft.toFile().delete();
    }
  }
}
