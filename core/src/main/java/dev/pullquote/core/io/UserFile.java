package dev.pullquote.core.io;

import static java.util.Objects.requireNonNull;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file of the user's as it was when it was read, and the one way to write it.
 *
 * <p>New bytes go into the same file, since a new one would lose its owner, its mode and its hard
 * links. A file that is read-only, or that has changed since it was read, is left as it is. After
 * any failure the file holds its old bytes.
 */
public final class UserFile {
  /** A process can lock a file only once, so its threads take turns. */
  private static final Object TURN = new Object();

  private static final Set<PosixFilePermission> WRITABLE =
      Set.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private final Path path;
  private final byte @Nullable [] bytes;

  private UserFile(Path path, byte @Nullable [] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /** Reads a file that must be there. */
  public static UserFile read(Path path, Limits limits, Limit limit) throws IOException {
    return new UserFile(path, Inputs.read(path, limits, limit));
  }

  /** A file to write, which need not be there yet. */
  public static UserFile at(Path path) throws IOException {
    if (!Files.exists(path)) {
      return new UserFile(path, null);
    }
    if (!Files.isRegularFile(path)) {
      throw new IOException(path + " is not a regular file; give the name of a file to write");
    }
    return read(path, Limits.defaults().with(Limit.PAGE_BYTES, 1 << 30), Limit.PAGE_BYTES);
  }

  /** A copy of what it held; nothing if it was not there. */
  public byte[] bytes() {
    return bytes == null ? new byte[0] : bytes.clone();
  }

  /**
   * Writes it, unless it holds these bytes already. A copy of the old ones stays beside it until
   * that is done, in case the machine stops.
   */
  public void replace(byte[] content) throws IOException {
    write(content, true);
  }

  /** As {@link #replace}, but faster and with no copy, for a file that a build can make again. */
  public void replaceBuilt(byte[] content) throws IOException {
    write(content, false);
  }

  private void write(byte[] content, boolean keepsCopy) throws IOException {
    if (bytes == null) {
      create(content);
    } else if (!Arrays.equals(bytes, content)) {
      if (isReadOnly()) {
        throw leftAlone("is read-only", null);
      }
      synchronized (TURN) {
        rewrite(bytes, content, keepsCopy);
      }
    }
  }

  private void create(byte[] content) throws IOException {
    OutputStream created;
    try {
      created = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw leftAlone("was made meanwhile, or is a link to nothing", e);
    } catch (NoSuchFileException e) {
      throw new IOException(
          "cannot write " + path + ": its folder does not exist; create it first", e);
    } catch (IOException e) {
      throw new IOException(
          "cannot write " + path + " (" + e + "); check its folder's permissions", e);
    }
    try (created) {
      created.write(content);
    } catch (IOException e) {
      Files.deleteIfExists(path);
      throw new IOException("cannot write " + path + " (" + e + "); check the disk's space", e);
    }
  }

  private void rewrite(byte[] old, byte[] content, boolean keepsCopy) throws IOException {
    try (FileChannel file =
        FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      // Another run waits here until this one has closed the file, and then sees the change.
      file.lock();
      if (!Arrays.equals(Channels.newInputStream(file).readNBytes(old.length + 1), old)) {
        throw leftAlone("has changed since it was read", null);
      }
      Optional<Path> copy = keepsCopy ? Optional.of(copyOf(old)) : Optional.empty();
      try {
        overwrite(file, content, keepsCopy);
      } catch (IOException failure) {
        restore(file, old, copy, failure);
        throw leftAlone("could not be written (" + failure.getMessage() + ")", failure);
      }
      discard(copy);
    }
  }

  private void restore(FileChannel file, byte[] old, Optional<Path> copy, IOException failure)
      throws IOException {
    try {
      overwrite(file, old, true);
    } catch (IOException again) {
      String remedy = copy.map(kept -> "what it held is in " + kept).orElse("build it again");
      throw new IOException("cannot write " + path + " (" + failure + "); " + remedy, again);
    }
    discard(copy);
  }

  private static void overwrite(FileChannel file, byte[] content, boolean waitsForDisk)
      throws IOException {
    ByteBuffer left = ByteBuffer.wrap(content);
    while (left.hasRemaining()) {
      file.write(left, left.position());
    }
    file.truncate(content.length);
    if (waitsForDisk) {
      file.force(false);
    }
  }

  private Path copyOf(byte[] old) throws IOException {
    Path copy;
    try {
      copy =
          Files.createTempFile(
              requireNonNull(path.toRealPath().getParent()), ".pullquote-", ".old");
    } catch (IOException e) {
      throw leftAlone("is in a folder that cannot be written to", e);
    }
    try {
      return Files.write(copy, old, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    } catch (IOException e) {
      Files.delete(copy);
      throw leftAlone("could not be copied first (" + e.getMessage() + ")", e);
    }
  }

  private static void discard(Optional<Path> copy) throws IOException {
    if (copy.isPresent()) {
      Files.delete(copy.get());
    }
  }

  /** Even to the superuser. */
  private boolean isReadOnly() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    boolean forbidsAll =
        view != null && Collections.disjoint(view.readAttributes().permissions(), WRITABLE);
    return forbidsAll || !Files.isWritable(path);
  }

  private IOException leftAlone(String reason, @Nullable Exception cause) {
    return new IOException(path + " " + reason + ", so it was left as it is", cause);
  }
}
