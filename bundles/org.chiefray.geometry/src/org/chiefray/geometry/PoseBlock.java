package org.chiefray.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;

/**
 * Six parameters of a fit that move one pose: a turn away from its starting value, which keeps the
 * rotation vector small, and then its origin.
 */
public final class PoseBlock {
  /** The number of parameters. */
  public static final int SIZE = 6;

  private final int first;
  private final Pose pose;
  private final List<Point3> spins;

  /** Reads the block that begins at index {@code first}. */
  public PoseBlock(Pose start, double[] parameters, int first) {
    this.first = first;
    Point3 turn = new Point3(parameters[first], parameters[first + 1], parameters[first + 2]);
    pose =
        Rotations.turned(
            start,
            turn,
            new Point3(parameters[first + 3], parameters[first + 4], parameters[first + 5]));
    spins = IntStream.range(0, 3).mapToObj(i -> Rotations.spin(turn, i)).toList();
  }

  /** Writes the parameters that leave a starting pose as it is. */
  public static void initialise(Pose start, double[] parameters, int first) {
    Point3 origin = start.originMm();
    System.arraycopy(
        new double[] {0, 0, 0, origin.x(), origin.y(), origin.z()}, 0, parameters, first, SIZE);
  }

  public Pose pose() {
    return pose;
  }

  /**
   * The chain rule, for a residual that depends on a point carried by this pose.
   *
   * @param pointMm the point, in the projector's frame
   * @param byPoint the residual's derivative by that point
   * @param gradient is added to
   */
  public void addGradient(Point3 pointMm, Point3 byPoint, double[] gradient) {
    Point3 torque = pointMm.minus(pose.originMm()).cross(byPoint);
    for (int i = 0; i < 3; i++) {
      gradient[first + i] += spins.get(i).dot(torque);
    }
    gradient[first + 3] += byPoint.x();
    gradient[first + 4] += byPoint.y();
    gradient[first + 5] += byPoint.z();
  }
}
