package org.chiefray.imaging;

import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;

/**
 * What is known of a frame before its samples are.
 *
 * @param bits the depth that the device gave
 * @param streamed false if the whole frame lies in memory while its rows are handed out
 */
public record Header(
    int width, int height, int bits, Optional<Resolution> resolution, boolean streamed) {
  /** Of an image that is in memory. */
  public static Header of(GreyImage image) {
    return new Header(image.width(), image.height(), image.bits(), image.resolution(), false);
  }

  public long samples() {
    return (long) width * height;
  }
}
