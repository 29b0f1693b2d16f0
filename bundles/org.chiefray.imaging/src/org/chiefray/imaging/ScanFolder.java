package org.chiefray.imaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.files.AtomicFiles;

/** The frames of a capture. */
public final class ScanFolder {
  private ScanFolder() {}

  private record FileFrame(Path file) implements Frame {
    @Override
    public String name() {
      return file.getFileName().toString();
    }

    @Override
    public GreyImage read() {
      return ImageFiles.read(file);
    }
  }

  /** The frames in a folder, in order. */
  public static List<Frame> frames(Path source) {
    try (Stream<Path> files = Files.list(source)) {
      return files
          .filter(file -> file.toString().matches("(?i).*\\.(png|tiff?|jpe?g|p[bgpn]m|bmp)"))
          .sorted()
          .<Frame>map(FileFrame::new)
          .toList();
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + source + ": " + AtomicFiles.reason(e) + ".", "Check the path.", e);
    }
  }
}
