package org.chiefray.scans;

import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;

/** The white and the black frame of a capture, which between them show where the light is. */
public record Floods(GreyImage white, GreyImage black, String whiteName, String blackName) {
  /** Scanners end a few lines early or late; more than this is another scan area. */
  private static final double SIZE_TOLERANCE = 0.01;

  private static final int SIZE_TOLERANCE_SAMPLES = 8;

  /** Reads the two frames side by side. */
  public static Floods read(List<Frame> frames, PatternSequence sequence, Progress progress) {
    List<Frame> two =
        List.of(
            frames.get(sequence.indexOf(Pattern.Role.WHITE)),
            frames.get(sequence.indexOf(Pattern.Role.BLACK)));
    List<GreyImage> images = Parallel.map("Finding the light", 2, progress, i -> two.get(i).read());
    Floods floods = new Floods(images.get(0), images.get(1), two.get(0).name(), two.get(1).name());
    floods.checkSize(floods.black, floods.blackName);
    return floods;
  }

  /** Refuses a frame that does not show the same area as the white one. */
  void checkSize(GreyImage frame, String name) {
    if (!isNear(frame.width(), white.width()) || !isNear(frame.height(), white.height())) {
      boolean cut = frame.width() == white.width() || frame.height() == white.height();
      boolean smaller = frame.width() + frame.height() < white.width() + white.height();
      throw new ChiefrayException(
          (cut ? (smaller ? name : whiteName) + " is cut short: " : "The frames differ in size: ")
              + name
              + " has "
              + frame.width()
              + "x"
              + frame.height()
              + " samples and "
              + whiteName
              + " has "
              + white.width()
              + "x"
              + white.height()
              + ".",
          "Scan that frame again with the same area and resolution as the others, and with automatic cropping off.");
    }
  }

  private static boolean isNear(int size, int expected) {
    return Math.abs(size - expected) <= Math.max(SIZE_TOLERANCE_SAMPLES, SIZE_TOLERANCE * expected);
  }

  /** The whole scan, binned so that its longer side has at most so many samples. */
  public Window whole(int longestSide) {
    int bin = 1 + (Math.max(white.width(), white.height()) - 1) / longestSide;
    return new Window(
        0, 0, Math.max(1, white.width() / bin), Math.max(1, white.height() / bin), bin);
  }

  /** White minus black in a window, where 1 is full scale. */
  public FloatImage difference(Window window) {
    short[] bright = window.cut(white);
    short[] dark = window.cut(black);
    float[] values = new float[bright.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ((bright[i] & 0xFFFF) - (dark[i] & 0xFFFF)) / (float) GreyImage.FULL_SCALE;
    }
    return new FloatImage(window.width(), window.height(), values);
  }

  /** The white frame's sample nearest to a place. */
  public int whiteAt(Point2 scanPx) {
    return white.at(
        (int) Math.max(0, Math.min(white.width() - 1, scanPx.x() + 0.5)),
        (int) Math.max(0, Math.min(white.height() - 1, scanPx.y() + 0.5)));
  }

  /** White taken for black, and black for white. */
  public Floods exchanged() {
    return new Floods(black, white, blackName, whiteName);
  }
}
