package org.chiefray.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Statistics;

/** A cutter and a scanner with seeded errors. */
final class Workshop {
  static final double PITCH_MM = 5;

  final Random random;
  double stretch = 0.004;
  double shearRad = -0.001;
  double wanderMm;

  Workshop(long seed) {
    random = new Random(seed);
  }

  /** The holes' true places. */
  List<Hole> cut(double errorMm) {
    return IntStream.range(0, 13 * 16)
        .mapToObj(
            i ->
                new Hole(
                    i % 13,
                    i / 13,
                    new Point2(i % 13, i / 13).times(PITCH_MM).plus(noise(errorMm))))
        .toList();
  }

  /** A scan, with some holes blocked and with labels that know nothing of the mask's own. */
  MaskScan scan(String name, List<Hole> mask, boolean faceDown, int quarterTurns) {
    Placement laid = new Placement(faceDown, quarterTurns, 20, 20);
    Point2 middleMm = Statistics.centroid(mask.stream().map(laid::apply).map(Hole::mm).toList());
    double askewRad = random.nextDouble(-0.1, 0.1);
    return new MaskScan(
        name,
        mask.stream()
            .filter(hole -> random.nextDouble() > 0.03)
            .map(laid::apply)
            .map(
                hole -> {
                  Point2 at =
                      Similarity.times(
                          new Point2(Math.cos(askewRad), Math.sin(askewRad)),
                          hole.mm().minus(middleMm));
                  double y = at.y() / (1 + stretch);
                  return hole.with(
                      new Point2(
                              100 + at.x() - shearRad * y + wanderMm * Math.pow(at.x() / 50, 2),
                              140 + y)
                          .plus(noise(0.002)));
                })
            .toList());
  }

  RigProfile measure(List<List<Hole>> masks) {
    List<MaskScan> scans = new ArrayList<>();
    for (List<Hole> mask : masks) {
      boolean faceDown = random.nextBoolean();
      int turns = random.nextInt(4);
      scans.add(scan("a", mask, faceDown, turns));
      scans.add(scan("b", mask, faceDown, (turns + (random.nextBoolean() ? 1 : 3)) % 4));
    }
    return Measurement.of(scans, PITCH_MM, Progress.NONE);
  }

  Point2 noise(double sigma) {
    return new Point2(random.nextGaussian(), random.nextGaussian()).times(sigma);
  }
}
