package org.chiefray.imaging;

import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.files.AtomicFiles;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;

/** Reads and writes image files. */
public final class ImageFiles {
  private ImageFiles() {}

  /** Reads an image as grey. */
  public static GreyImage read(Path file) {
    OpenCv.load();
    Mat mat = Imgcodecs.imread(file.toString(), Imgcodecs.IMREAD_ANYDEPTH);
    try {
      if (mat.empty()) {
        throw new ChiefrayException("Cannot read " + file + " as an image.", "Scan it again.");
      }
      return Mats.toGrey(mat, Optional.empty());
    } finally {
      mat.release();
    }
  }

  /** Writes grey PNG, whole or not at all: 8 bits if the image has no more, else 16. */
  public static void write(Path file, GreyImage image) {
    AtomicFiles.write(file, PngWriter.encode(image));
  }
}
