package org.chiefray.scans;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.FloatImage;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.Header;

/**
 * The white and the black frame of a capture, which between them show where the light is. Windows
 * and places are in the scan's own samples, even if the two images are reduced.
 *
 * @param scan the white frame as it is stored
 * @param reduction the side of the square of scan samples that one sample of the images averages
 */
public record Floods(
    GreyImage white,
    GreyImage black,
    String whiteName,
    String blackName,
    Header scan,
    int reduction) {
  /** Scanners end a few lines early or late; more than this is another scan area. */
  private static final double SIZE_TOLERANCE = 0.01;

  private static final int SIZE_TOLERANCE_SAMPLES = 8;

  /** Several times what finding the blobs needs. */
  private static final long MOST_REDUCED_SAMPLES = 16_000_000;

  private static final String TASK = "Finding the light";

  /** Two frames at their full size. */
  public Floods(GreyImage white, GreyImage black, String whiteName, String blackName) {
    this(white, black, whiteName, blackName, Header.of(white), 1);
  }

  /** Reads the two frames side by side, at their full size. */
  public static Floods read(List<Frame> frames, PatternSequence sequence, Progress progress) {
    List<Frame> two = two(frames, sequence);
    List<GreyImage> images = Parallel.map(TASK, 2, progress, i -> two.get(i).read());
    Floods floods = new Floods(images.get(0), images.get(1), two.get(0).name(), two.get(1).name());
    floods.checkSize(Header.of(floods.black), floods.blackName);
    return floods;
  }

  /** As {@link #read}, but in bounded memory: large frames are reduced as they stream. */
  public static Floods readReduced(
      List<Frame> frames, PatternSequence sequence, Progress progress) {
    List<Frame> two = two(frames, sequence);
    AtomicInteger bin = new AtomicInteger();
    List<Reducer> read =
        Parallel.map(
            TASK,
            2,
            progress,
            i -> {
              Reducer reducer = new Reducer(MOST_REDUCED_SAMPLES, bin);
              two.get(i).read(reducer);
              return reducer;
            });
    Floods floods =
        new Floods(
            read.get(0).image(),
            read.get(1).image(),
            two.get(0).name(),
            two.get(1).name(),
            read.get(0).header(),
            bin.get());
    floods.checkSize(read.get(1).header(), floods.blackName);
    return floods;
  }

  private static List<Frame> two(List<Frame> frames, PatternSequence sequence) {
    return List.of(
        frames.get(sequence.indexOf(Pattern.Role.WHITE)),
        frames.get(sequence.indexOf(Pattern.Role.BLACK)));
  }

  /** Refuses a frame that does not show the same area as the white one. */
  void checkSize(Header frame, String name) {
    if (!isNear(frame.width(), scan.width()) || !isNear(frame.height(), scan.height())) {
      boolean cut = frame.width() == scan.width() || frame.height() == scan.height();
      boolean smaller = frame.width() + frame.height() < scan.width() + scan.height();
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
              + scan.width()
              + "x"
              + scan.height()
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
        0, 0, Math.max(1, white.width() / bin), Math.max(1, white.height() / bin), bin * reduction);
  }

  /** White minus black, where 1 is full scale, in a window that these images {@link #hold}. */
  public FloatImage difference(Window window) {
    short[] bright = cut(window, white);
    short[] dark = cut(window, black);
    float[] values = new float[bright.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ((bright[i] & 0xFFFF) - (dark[i] & 0xFFFF)) / (float) GreyImage.FULL_SCALE;
    }
    return new FloatImage(window.width(), window.height(), values);
  }

  /** Whether a window's bins are made of whole samples of the reduced images. */
  boolean hold(Window window) {
    return window.left() % reduction == 0
        && window.top() % reduction == 0
        && window.bin() % reduction == 0;
  }

  short[] cut(Window window, GreyImage image) {
    if (!hold(window)) {
      throw new IllegalArgumentException(window + " is finer than frames reduced by " + reduction);
    }
    return new Window(
            window.left() / reduction,
            window.top() / reduction,
            window.width(),
            window.height(),
            window.bin() / reduction)
        .cut(image);
  }

  /** The white frame's sample at a place. */
  public int whiteAt(Point2 scanPx) {
    return white.at(
        (int) Math.max(0, Math.min(white.width() - 1, (scanPx.x() + 0.5) / reduction)),
        (int) Math.max(0, Math.min(white.height() - 1, (scanPx.y() + 0.5) / reduction)));
  }

  /** White taken for black, and black for white. */
  public Floods exchanged() {
    return new Floods(black, white, blackName, whiteName, scan, reduction);
  }
}
