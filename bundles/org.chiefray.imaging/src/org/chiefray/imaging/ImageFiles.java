package org.chiefray.imaging;

import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.files.AtomicFiles;
import org.chiefray.imaging.formats.ImagePage;

/** Reads and writes image files. */
public final class ImageFiles {
  private ImageFiles() {}

  /**
   * Reads PNG, TIFF, PNM, JPEG or BMP as grey, the way up that its orientation tag says. Colour
   * becomes luma; alpha, gamma and colour profiles are ignored.
   *
   * @throws ChiefrayException naming the file, if it is damaged, of another kind or past the limits
   */
  public static GreyImage read(Path file) {
    return open(file).read();
  }

  /** The one image of a file, not yet read. */
  public static Frame open(Path file) {
    List<ImagePage> pages = ImagePage.allOf(file);
    if (pages.size() > 1) {
      throw new ChiefrayException(
          file + " has " + pages.size() + " pages where one image is needed.",
          "Save the page that you mean as a file of its own.");
    }
    return pages.get(0);
  }

  /** Writes grey PNG, whole or not at all: 8 bits if the image has no more, else 16. */
  public static void write(Path file, GreyImage image) {
    AtomicFiles.write(file, PngWriter.encode(image));
  }
}
