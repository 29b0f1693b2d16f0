package org.chiefray.files;

import java.util.Locale;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;

/** Holds a device's frames to the size, depth and resolution of its first. */
public final class AlikeFrames {
  private String first = "";

  /**
   * Returns the frame if it is like the first.
   *
   * @param origin starts the message, such as "The file a.png"
   */
  public GreyImage checked(GreyImage frame, String origin) {
    String shape =
        String.format(
                Locale.ROOT,
                "%dx%d samples of %d bits",
                frame.width(),
                frame.height(),
                frame.bits())
            + frame
                .resolution()
                .map(dpi -> String.format(Locale.ROOT, " at %.1fx%.1f dpi", dpi.xDpi(), dpi.yDpi()))
                .orElse("");
    if (first.isEmpty()) {
      first = shape;
    }
    if (!shape.equals(first)) {
      throw new ChiefrayException(
          origin + " has " + shape + ", but the first frame had " + first + ".",
          "Keep the area, resolution and depth fixed, and switch automatic cropping off.");
    }
    return frame;
  }
}
