package org.chiefray.ui.widgets;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** A picture in the screen's own pixels, which any thread may fill. */
public final class Pixels {
  private static final PaletteData BLUE_GREEN_RED = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private final int width;
  private final int height;
  private final int[] rgb;

  public Pixels(int width, int height) {
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    rgb = new int[this.width * this.height];
  }

  /** A copy of a picture drawn with Java 2D. */
  public static Pixels of(BufferedImage image) {
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight());
    image.getRGB(0, 0, pixels.width, pixels.height, pixels.rgb, 0, pixels.width);
    return pixels;
  }

  /** The screen's pixels in one of SWT's points. */
  public static double density(Control control) {
    return Math.max(1, control.getShell().getMonitor().getZoom() / 100.0);
  }

  /** A colour as the array holds it. */
  public static int packed(Color colour) {
    return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The array itself, as 0xRRGGBB, row after row. */
  public int[] rgb() {
    return rgb;
  }

  /** Draws the picture into a box of points. It keeps no resource of the system. */
  public void draw(GC gc, Rectangle box) {
    byte[] bytes = new byte[4 * rgb.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(rgb);
    ImageData data = new ImageData(width, height, 32, BLUE_GREEN_RED, 4, bytes);
    // Given for every zoom, the data is used as it is and not scaled first.
    Image image = new Image(gc.getDevice(), (ImageDataProvider) zoom -> data);
    try {
      Rectangle all = image.getBounds();
      gc.drawImage(image, 0, 0, all.width, all.height, box.x, box.y, box.width, box.height);
    } finally {
      image.dispose();
    }
  }
}
