package org.chiefray.device.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Settings;

/** The pinhole masks: side by side or in quarters, each with its outer edge turned to the lens. */
final class Masks {
  static final Parameter<Integer> COUNT =
      Parameter.integer(
          "masks", 2, 0, 4, "", "The number of masks, each at its own tilt; 0 needs a window");
  static final Parameter<Double> DISTANCE =
      Parameter.number(
          "mask-distance", 250, 50, 2000, "mm", "From the lens to where the masks meet");
  static final Parameter<Double> YAW =
      Parameter.number(
          "mask-yaw",
          20,
          -60,
          60,
          "degrees",
          "How far each mask's outer edge is turned to the lens");
  static final Parameter<Double> PITCH =
      Parameter.number("pitch", 5, 1, 50, "mm", "The spacing of the holes");
  static final Parameter<Double> GAP =
      Parameter.number("gap", 10, 1, 200, "mm", "Between the nearest holes of two masks");
  static final Parameter<Double> HOLE =
      Parameter.number("hole", 0.3, 0.01, 1, "mm", "The diameter of a hole");
  static final Parameter<Double> SHEET =
      Parameter.number(
          "sheet", 0.3, 0, 3, "mm", "The thickness of a mask, which dims slanting light");
  static final Parameter<Double> HOLE_ERROR =
      Parameter.number(
          "hole-error", 0, 0, 1, "mm", "The standard deviation of a hole's place, along each axis");
  static final Parameter<Double> BLOCKED =
      Parameter.number("blocked", 0, 0, 1, "", "The share of the holes that are blocked");
  static final List<Parameter<?>> PARAMETERS =
      List.of(COUNT, DISTANCE, YAW, PITCH, GAP, HOLE, SHEET, HOLE_ERROR, BLOCKED);

  private static final int COLUMNS = 19;
  private static final int ROWS = 24;
  private static final double TIP_PER_YAW = 0.6;

  /** Where a mask lies from the middle of the rig: -1, 1, or 0 for centred. */
  private record Side(int x, int y) {}

  private static final List<List<Side>> LAYOUTS =
      List.of(
          List.of(),
          List.of(new Side(0, 0)),
          List.of(new Side(-1, 0), new Side(1, 0)),
          List.of(new Side(-1, 0), new Side(1, -1), new Side(1, 1)),
          List.of(new Side(-1, -1), new Side(1, -1), new Side(-1, 1), new Side(1, 1)));

  private Masks() {}

  /** Every hole that is not blocked, lit or not. */
  static List<Pinhole> holes(Pose aim, Settings settings) {
    SplittableRandom random = Chance.of(settings, "holes");
    double pitchMm = settings.get(PITCH);
    List<Pinhole> holes = new ArrayList<>();
    for (Side side : LAYOUTS.get(settings.get(COUNT))) {
      Pose mask = pose(aim, side, settings);
      for (int i = 0; i < COLUMNS * ROWS; i++) {
        Point2 errorMm =
            new Point2(random.nextGaussian(), random.nextGaussian())
                .times(settings.get(HOLE_ERROR));
        Point2 placeMm =
            new Point2(steps(i % COLUMNS, COLUMNS, side.x()), steps(i / COLUMNS, ROWS, side.y()))
                .times(pitchMm);
        if (random.nextDouble() >= settings.get(BLOCKED)) {
          holes.add(
              new Pinhole(
                  mask.apply(placeMm.plus(errorMm)),
                  mask,
                  settings.get(HOLE),
                  settings.get(SHEET)));
        }
      }
    }
    return holes;
  }

  private static Pose pose(Pose aim, Side side, Settings settings) {
    double halfGapMm = settings.get(GAP) / 2;
    double yaw = settings.get(YAW);
    return Poses.placed(
        aim,
        new Point3(side.x() * halfGapMm, side.y() * halfGapMm, settings.get(DISTANCE)),
        new Point3(-side.y() * TIP_PER_YAW * yaw, side.x() < 0 ? -yaw : yaw, 0));
  }

  private static double steps(int index, int count, int side) {
    return side == 0 ? index - (count - 1) / 2.0 : side * index;
  }
}
