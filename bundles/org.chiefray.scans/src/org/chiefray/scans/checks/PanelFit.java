package org.chiefray.scans.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.Axis;
import org.chiefray.api.Blob;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Decoding;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.files.Typed;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.geometry.Statistics;
import org.chiefray.scans.GrayLayout;

/** Holds the declared panel size against the coordinates that the blobs show. */
public final class PanelFit {
  private static final int LEAST_BLOBS = 3;
  private static final int PROBES_ACROSS = 24;

  /** An edge may also be a shadow's, so it is taken for the panel's only at a size that is made. */
  private static final List<PanelSize> USUAL =
      Stream.of(
              "640x360",
              "640x480",
              "800x480",
              "800x600",
              "854x480",
              "912x1140",
              "960x540",
              "1024x600",
              "1024x768",
              "1280x720",
              "1280x768",
              "1280x800",
              "1280x1024",
              "1366x768",
              "1400x1050",
              "1440x900",
              "1600x900",
              "1600x1200",
              "1680x1050",
              "1920x1080",
              "1920x1200",
              "2048x1080",
              "2560x1440",
              "2560x1600",
              "3840x2160",
              "3840x2400",
              "4096x2160")
          .map(Typed::panel)
          .toList();

  /** The box that a blob covers on the panel; each array has the column, then the row. */
  private record Extent(double[] least, double[] median, double[] most) {
    double size(Axis axis) {
      return most[axis.ordinal()] - least[axis.ordinal()];
    }
  }

  private final List<Extent> extents;

  private PanelFit(List<Extent> extents) {
    this.extents = extents;
  }

  /**
   * Compares the size with where light comes from and where it ends.
   *
   * @param names of the frames
   * @throws ChiefrayException if the blobs show another size
   */
  public static void check(PatternSequence sequence, List<String> names, List<Blob> blobs) {
    PanelFit fit = new PanelFit(blobs.stream().flatMap(blob -> extent(blob).stream()).toList());
    PanelSize panel = sequence.panel();
    for (Axis axis : Axis.values()) {
      long beyond =
          fit.extents.stream()
              .filter(box -> box.median[axis.ordinal()] > panel.extent(axis))
              .count();
      if (beyond >= Math.max(LEAST_BLOBS, blobs.size() / 100)) {
        String word = axis.name().toLowerCase(Locale.ROOT);
        int first = GrayLayout.frames(sequence, axis).stream().findFirst().orElse(0);
        throw new ChiefrayException(
            "The frames do not fit a projector of "
                + panel
                + ": they show "
                + word
                + "s up to "
                + Math.round(fit.reach(axis))
                + ".",
            "Give --projector the size that the patterns were made for. If that is right, the coarsest "
                + word
                + " frames, from "
                + names.get(first)
                + " on, are swapped or wrong.");
      }
    }
    for (PanelSize other : USUAL) {
      if (!other.equals(panel) && fit.fills(other, panel)) {
        throw new ChiefrayException(
            "The frames do not fit a projector of "
                + panel
                + ": the blobs are cut off at the edge of a panel of "
                + other
                + ".",
            "Give --projector "
                + other
                + ". If the projector really has "
                + panel
                + " pixels, let nothing shade the glass, and show patterns made for that size.");
      }
    }
  }

  /**
   * Whether the light ends at another panel's edges, and cuts blobs at one that is not the declared
   * one's.
   */
  private boolean fills(PanelSize other, PanelSize declared) {
    boolean cut = false;
    for (Axis axis : Axis.values()) {
      int edge = other.extent(axis);
      if (edge != declared.extent(axis)) {
        double tolerance =
            3
                + 0.1
                    * Statistics.median(
                        extents.stream().mapToDouble(box -> box.size(axis)).toArray());
        if (!(reach(axis) <= edge + 1 && reach(axis) > 0.92 * edge)) {
          return false;
        }
        Axis across = axis == Axis.COLUMN ? Axis.ROW : Axis.COLUMN;
        cut |=
            extents.stream()
                    .filter(
                        box ->
                            box.most[axis.ordinal()] > edge - tolerance
                                && box.size(axis) < 0.8 * box.size(across))
                    .count()
                >= LEAST_BLOBS;
      }
    }
    return cut;
  }

  /** The highest coordinate, leaving out a blob or two that may be misread. */
  private double reach(Axis axis) {
    double[] rising =
        extents.stream().mapToDouble(box -> box.most[axis.ordinal()]).sorted().toArray();
    return rising.length < LEAST_BLOBS ? 0 : rising[rising.length - LEAST_BLOBS];
  }

  private static Optional<Extent> extent(Blob blob) {
    ConvexOutline outline = new ConvexOutline(blob.outlinePx());
    Decoding decoding = blob.decoding();
    int width = blob.white().width();
    int height = blob.white().height();
    double[][] values = new double[2][PROBES_ACROSS * PROBES_ACROSS];
    int count = 0;
    for (int i = 0; i < values[0].length; i++) {
      int x = i % PROBES_ACROSS * width / PROBES_ACROSS;
      int y = i / PROBES_ACROSS * height / PROBES_ACROSS;
      if (decoding.confidence().at(x, y) > 0.9 && outline.reach(new Point2(x, y)) < 0.95) {
        values[0][count] = decoding.column().at(x, y);
        values[1][count++] = decoding.row().at(x, y);
      }
    }
    if (count < PROBES_ACROSS) {
      return Optional.empty();
    }
    Arrays.sort(values[0], 0, count);
    Arrays.sort(values[1], 0, count);
    int stray = count / 50;
    return Optional.of(
        new Extent(
            new double[] {values[0][stray], values[1][stray]},
            new double[] {values[0][count / 2], values[1][count / 2]},
            new double[] {values[0][count - 1 - stray], values[1][count - 1 - stray]}));
  }
}
