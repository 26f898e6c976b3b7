package dev.pullquote.core.io;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file of the user's as it was when it was read, and the one way to write it.
 *
 * <p>New bytes are written beside the file, which they then replace by a rename. So after any
 * failure, and after a kill at any moment, it holds its old bytes or its new ones. It keeps its
 * mode and its owner. One that is read-only, or has changed since it was read, is left as it is.
 *
 * <p>A rename would part a file from its other hard links, or from an owner that cannot be given to
 * the new one. Such a file is written in place, and if that is cut short, the next read restores
 * it.
 */
public final class UserFile {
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
    byte[] found = Inputs.read(path, limits, limit);
    return new UserFile(path, new InPlace(targetOf(path)).restored(found));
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

  /** Writes it, unless it holds these bytes already, and waits for the disk to have them. */
  public void replace(byte[] content) throws IOException {
    write(content, true);
  }

  /** As {@link #replace}, but with no wait, for a file that a build can make again. */
  public void replaceBuilt(byte[] content) throws IOException {
    write(content, false);
  }

  /** A hidden file in another's folder, which is the same for each run. */
  static Path beside(Path file, String ending) {
    String name = HexFormat.of().toHexDigits(String.valueOf(file.getFileName()).hashCode());
    return file.resolveSibling(".pullquote-" + name + ending);
  }

  private static Path targetOf(Path path) throws IOException {
    return Files.isSymbolicLink(path) && Files.exists(path) ? path.toRealPath() : path;
  }

  private void write(byte[] content, boolean waitsForDisk) throws IOException {
    if (Arrays.equals(bytes, content)) {
      return;
    }
    if (bytes != null && isReadOnly()) {
      throw leftAlone("is read-only", null);
    }
    Path target = targetOf(path);
    Path fresh = beside(target, ".new");
    try (FileChannel channel = open(fresh)) {
      try {
        requireUnchanged();
        boolean canBeRenamed =
            bytes == null || (copiesAttributes(target, fresh) && !hasOtherLinks(target));
        fill(channel, content, waitsForDisk);
        if (bytes == null || canBeRenamed) {
          Files.move(
              fresh, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } else {
          new InPlace(target).write(bytes, content);
        }
      } catch (IOException e) {
        Files.deleteIfExists(fresh);
        throw e;
      }
    }
  }

  /** Its lock keeps other runs from the file until this one has done. */
  private FileChannel open(Path fresh) throws IOException {
    FileChannel channel;
    try {
      channel =
          FileChannel.open(
              fresh,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      throw new IOException(
          "cannot write " + path + ": its folder does not exist; create it first", e);
    } catch (IOException e) {
      throw leftAlone("is in a folder that cannot be written to (" + e + ")", e);
    }
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException byAnotherThread) {
      // It is refused below, as one that another process has locked is.
    }
    channel.close();
    throw leftAlone("is being written by another run", null);
  }

  private void requireUnchanged() throws IOException {
    if (bytes == null) {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw leftAlone("was made meanwhile, or is a link to nothing", null);
      }
    } else if (Files.size(path) != bytes.length
        || !Arrays.equals(Files.readAllBytes(path), bytes)) {
      throw leftAlone("has changed since it was read", null);
    }
  }

  private void fill(FileChannel channel, byte[] content, boolean waitsForDisk) throws IOException {
    try {
      InPlace.overwrite(channel, content, waitsForDisk);
    } catch (IOException e) {
      throw leftAlone("could not be written (" + e.getMessage() + ")", e);
    }
  }

  /** Returns whether the new file could be given all that the old one has. */
  private static boolean copiesAttributes(Path old, Path fresh) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    AclFileAttributeView rights = Files.getFileAttributeView(fresh, AclFileAttributeView.class);
    try {
      if (view != null) {
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        view.setPermissions(wanted.permissions());
        PosixFileAttributes own = view.readAttributes();
        if (!own.group().equals(wanted.group()) || !own.owner().equals(wanted.owner())) {
          view.setGroup(wanted.group());
          view.setOwner(wanted.owner());
        }
      } else if (rights != null) {
        rights.setAcl(Files.getFileAttributeView(old, AclFileAttributeView.class).getAcl());
      }
      return true;
    } catch (FileSystemException notPermitted) {
      return false;
    }
  }

  private static boolean hasOtherLinks(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && Files.getAttribute(file, "unix:nlink") instanceof Integer links
        && links > 1;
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
