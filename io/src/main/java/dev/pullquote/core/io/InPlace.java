package dev.pullquote.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * Writes into a file itself. Until that is done its old and its new bytes stand beside it, by which
 * a write that was cut short is known and undone.
 */
final class InPlace {
  private final Path file;
  private final Path old;
  private final Path fresh;

  InPlace(Path file) {
    this.file = file;
    old = UserFile.beside(file, ".old");
    fresh = UserFile.beside(file, ".new");
  }

  /** The new bytes must stand beside it already. */
  void write(byte[] before, byte[] after) throws IOException {
    Files.copy(file, old, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
    try {
      overwrite(after);
    } catch (IOException e) {
      try {
        overwrite(before);
      } catch (IOException again) {
        throw new IOException(
            "cannot write " + file + " (" + e + "); what it held is in " + old, again);
      }
      throw new IOException(
          file + " could not be written (" + e.getMessage() + "), so it was left as it is", e);
    }
    discardCopies();
  }

  /** What the file holds, once a write that was cut short is undone. A later edit is kept. */
  byte[] restored(byte[] found) throws IOException {
    if (!Files.exists(old) || !Files.exists(fresh)) {
      return found;
    }
    byte[] before = Files.readAllBytes(old);
    byte[] after = Files.readAllBytes(fresh);
    int written = Arrays.mismatch(found, after);
    // A copy that was itself cut short is the start of the file, which was then not yet written to.
    boolean isCopyWhole =
        !Arrays.equals(found, 0, Math.min(found.length, before.length), before, 0, before.length);
    boolean isTorn =
        isCopyWhole
            && written > 0
            && found.length == Math.max(written, before.length)
            && Arrays.equals(
                found,
                written,
                found.length,
                before,
                Math.min(written, before.length),
                before.length);
    if (isTorn) {
      overwrite(before);
    }
    discardCopies();
    return isTorn ? before : found;
  }

  static void overwrite(FileChannel channel, byte[] content, boolean waitsForDisk)
      throws IOException {
    ByteBuffer left = ByteBuffer.wrap(content);
    while (left.hasRemaining()) {
      channel.write(left, left.position());
    }
    channel.truncate(content.length);
    if (waitsForDisk) {
      channel.force(false);
    }
  }

  private void overwrite(byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      overwrite(channel, content, true);
    }
  }

  private void discardCopies() throws IOException {
    Files.delete(old);
    Files.delete(fresh);
  }
}
