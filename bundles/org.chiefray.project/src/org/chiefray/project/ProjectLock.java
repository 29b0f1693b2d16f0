package org.chiefray.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.chiefray.api.ChiefrayException;

/** Lets one thread of one process change a project at a time. The system frees it on a kill. */
final class ProjectLock {
  static final String FILE_NAME = ".project.lock";

  private static final int PATIENCE_SECONDS = 60;
  private static final int RETRY_MS = 10;

  /** File locks belong to a whole process, so its threads queue here first. */
  private static final Map<Path, Lock> THREADS = new ConcurrentHashMap<>();

  /** What is done under the lock. */
  interface Work<T> {
    T run() throws IOException;
  }

  private ProjectLock() {}

  static <T> T holding(Path folder, Work<T> work) {
    Lock turn = THREADS.computeIfAbsent(Names.real(folder), key -> new ReentrantLock());
    turn.lock();
    try (FileChannel channel = open(folder.resolve(FILE_NAME))) {
      for (int waitedMs = 0; channel.tryLock() == null; waitedMs += RETRY_MS) {
        if (waitedMs > PATIENCE_SECONDS * 1000) {
          throw new ChiefrayException(
              "Another process has kept "
                  + folder
                  + " locked for "
                  + PATIENCE_SECONDS
                  + " seconds.",
              "Let it go on, or end it, and try again.");
        }
        Thread.sleep(RETRY_MS);
      }
      return work.run();
    } catch (IOException e) {
      throw Trees.refusal("change the project " + folder, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    } finally {
      turn.unlock();
    }
  }

  /** Opens a file to lock. A link in someone else's project must not make a file elsewhere. */
  static FileChannel open(Path file) throws IOException {
    return FileChannel.open(
        file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
  }
}
