package org.chiefray.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;

/** A temporary folder of our own, removed with its contents on closing. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;

  /** Makes the folder. */
  public ScratchFolder() {
    try {
      path = Files.createTempDirectory("chiefray-").toAbsolutePath();
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot make a folder in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + AtomicFiles.reason(e)
              + ".",
          "Check that it is writable and that its disk has room.",
          e);
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // A leftover is no reason to fail work that is done.
      path.toFile().deleteOnExit();
    }
  }
}
