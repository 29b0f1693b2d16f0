package org.chiefray.scans.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;

/**
 * The chief rays of a made-up row of masks that are folded like a screen, with their true holes.
 */
record MaskRig(String description, List<Point2> projectorPx, List<Optional<Pinhole>> holes) {
  /** Draws every property of the rig from the seed. Lengths are in pitches. */
  static MaskRig random(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double pitchPx = 15 * Math.pow(10, random.nextDouble());
    double distance = random.nextDouble(35, 70);
    double noisePx = 0.02 * Math.pow(35, random.nextDouble());
    double holeError = random.nextBoolean() ? 0 : 0.008;
    double gap = List.of(1.0, 2.0, random.nextDouble(1, 4)).get(random.nextInt(3));
    double missing = random.nextBoolean() ? 0 : random.nextDouble(0.3);
    double roll =
        random.nextInt(3) == 0 ? random.nextDouble(2 * Math.PI) : random.nextInt(4) * Math.PI / 2;
    double offsetPx = random.nextBoolean() ? 0 : random.nextDouble(3);
    int masks = List.of(1, 2, 2, 2, 3, 4).get(random.nextInt(6));
    int rows = random.nextInt(9, 20);
    double top = random.nextBoolean() ? -rows / 2.0 : -rows - 1;
    Intrinsics lens =
        new Intrinsics(
            pitchPx * distance,
            pitchPx * distance,
            0,
            0,
            new Distortion(random.nextBoolean() ? 0 : random.nextDouble(-0.1, 0.1), 0, 0, 0, 0));
    int[] widths = random.ints(masks, 5, masks > 2 ? 10 : 16).toArray();
    MaskRig rig =
        new MaskRig(
            String.format(
                Locale.ROOT,
                "seed %d: %s x %d, top %.0f, pitch %.0f, noise %.2f+%.3f, gap %.1f, missing %.2f, k1 %.2f, offset %.1f",
                seed,
                Arrays.toString(widths),
                rows,
                top,
                pitchPx,
                noisePx,
                holeError,
                gap,
                missing,
                lens.distortion().k1(),
                offsetPx),
            new ArrayList<>(),
            new ArrayList<>());
    Point3 edge = new Point3(-0.47 * (Arrays.stream(widths).sum() + masks * gap), top, distance);
    for (int mask = 0; mask < masks; mask++) {
      double yaw = Math.toRadians(mask % 2 == 0 ? 20 : -20) * (seed % 2 == 0 ? 1 : -1);
      Point3 along = new Point3(Math.cos(yaw), 0, Math.sin(yaw));
      int emptyRow = random.nextInt(3 * rows);
      int emptyColumn = widths[mask] > 7 ? random.nextInt(2, 3 * widths[mask]) : -1;
      for (int hole = 0; hole < widths[mask] * rows; hole++) {
        int column = hole / rows;
        int row = hole % rows;
        if (row != emptyRow && column != emptyColumn && random.nextDouble() >= missing) {
          Point2 error = noise(random, holeError);
          Point2 p =
              lens.project(
                  edge.plus(along.times(gap / 2 + column + error.x()))
                      .plus(new Point3(0, row + error.y(), 0)));
          p =
              p.plus(wave(p.times(1 / (12 * pitchPx))).times(offsetPx))
                  .plus(noise(random, noisePx));
          rig.add(p, roll, new Pinhole(mask, column, row));
        }
      }
      edge = edge.plus(along.times(widths[mask] - 1 + gap));
    }
    rig.addStrays(random, pitchPx);
    return rig;
  }

  private static Point2 wave(Point2 field) {
    return new Point2(Math.sin(field.x() + field.y()), Math.cos(1.5 * field.x()));
  }

  private void add(Point2 p, double roll, Pinhole hole) {
    projectorPx.add(
        new Point2(
            p.x() * Math.cos(roll) - p.y() * Math.sin(roll),
            p.x() * Math.sin(roll) + p.y() * Math.cos(roll)));
    holes.add(Optional.of(hole));
  }

  private void addStrays(Random random, double pitchPx) {
    int count = projectorPx.size();
    for (int stray = random.nextInt(count / 10); stray > 0; stray--) {
      projectorPx.add(
          projectorPx
              .get(random.nextInt(count))
              .plus(noise(random, pitchPx * (stray % 3 == 0 ? 0.05 : 2))));
      holes.add(Optional.empty());
    }
  }

  private static Point2 noise(Random random, double sigma) {
    return new Point2(random.nextGaussian(), random.nextGaussian()).times(sigma);
  }

  /** The share of the holes labelled right, up to each mask's number, origin and quarter turns. */
  double rightShare(List<Optional<Pinhole>> labels) {
    Map<Integer, Map<List<Integer>, Integer>> votes = new TreeMap<>();
    for (int i = 0; i < holes.size(); i++) {
      if (holes.get(i).isPresent() && labels.get(i).isPresent()) {
        Pinhole hole = holes.get(i).orElseThrow();
        Pinhole label = labels.get(i).orElseThrow();
        Cell cell = new Cell(hole.column(), hole.row());
        for (int turn = 0; turn < 4; turn++) {
          votes
              .computeIfAbsent(label.mask(), mask -> new HashMap<>())
              .merge(
                  List.of(
                      hole.mask(), turn, label.column() - cell.column(), label.row() - cell.row()),
                  1,
                  Integer::sum);
          cell = new Cell(-cell.row(), cell.column());
        }
      }
    }
    Map<Integer, Integer> right = new HashMap<>();
    for (Map<List<Integer>, Integer> ofMask : votes.values()) {
      var winner = Collections.max(ofMask.entrySet(), Map.Entry.comparingByValue());
      right.merge(winner.getKey().get(0), winner.getValue(), Math::max);
    }
    return right.values().stream().mapToInt(count -> count).sum()
        / (double) holes.stream().filter(Optional::isPresent).count();
  }

  static long masks(List<Optional<Pinhole>> labels) {
    return labels.stream().flatMap(Optional::stream).map(Pinhole::mask).distinct().count();
  }
}
