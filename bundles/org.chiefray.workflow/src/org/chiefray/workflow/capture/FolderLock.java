package org.chiefray.workflow.capture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;

/** Keeps a second capture out of a folder. The system frees the lock when its process dies. */
final class FolderLock implements AutoCloseable {
  /** Never removed: a third process could then lock a new file while a second holds the old. */
  private static final String FILE_NAME = ".capture.lock";

  /** Closing a second channel to the file would free this process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Makes the folder if need be. */
  static FolderLock on(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path file = folder.toRealPath().resolve(FILE_NAME);
      if (HELD.add(file)) {
        Optional<FolderLock> lock = Optional.empty();
        try {
          lock = take(file);
        } finally {
          if (lock.isEmpty()) {
            HELD.remove(file);
          }
        }
        if (lock.isPresent()) {
          return lock.get();
        }
      }
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot capture into " + folder + ": " + AtomicFiles.reason(e) + ".",
          "Give a writable folder on a disk that has room.",
          e);
    }
    throw new ChiefrayException(
        "Another capture is writing into " + folder + ".",
        "Wait for it to end, or choose another folder.");
  }

  private static Optional<FolderLock> take(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean locked = false;
    try {
      locked = channel.tryLock() != null;
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }
}
