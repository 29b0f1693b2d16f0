package org.chiefray.scans.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;

class LabellingTest {
  private static List<Optional<Pinhole>> label(List<Point2> projectorPx) {
    return Labelling.label(projectorPx, Progress.NONE);
  }

  private static List<Point2> grid(
      int columns, int rows, double leftPx, double topPx, double pitchPx) {
    return IntStream.range(0, columns * rows)
        .mapToObj(i -> new Point2(leftPx + i % columns * pitchPx, topPx + i / columns * pitchPx))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Point2> cloud(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> new Point2(random.nextDouble(1920), random.nextDouble(1080)))
        .limit(count)
        .toList();
  }

  @Property(tries = 60, seed = "1")
  void labelsRandomRigsOneToOne(@ForAll @IntRange(max = 100_000) int seed) {
    MaskRig rig = MaskRig.random(seed);
    List<Optional<Pinhole>> labels = label(rig.projectorPx());
    assertThat(labels.stream().flatMap(Optional::stream).toList()).doesNotHaveDuplicates();
    assertThat(MaskRig.masks(labels)).as(rig.description()).isEqualTo(MaskRig.masks(rig.holes()));
    assertThat(rig.rightShare(labels)).as(rig.description()).isGreaterThan(0.93);
  }

  @Example
  void numbersMasksLeftToRightThenDownAndHolesAlongThePanelAxes() {
    List<Point2> points = grid(6, 5, 400, 100, 30);
    points.addAll(grid(6, 5, 8, 300, 34));
    points.addAll(grid(6, 5, 20, 0, 37));
    List<Optional<Pinhole>> labels = label(points);
    for (int i = 0; i < points.size(); i++) {
      assertThat(labels.get(i)).contains(new Pinhole(2 - i / 30, i % 6, i % 30 / 6));
    }
  }

  @Example
  void aFaintKinkIsNoCrease() {
    List<Point2> points =
        grid(10, 16, 0, 0, 47).stream()
            .map(p -> p.plus(new Point2(0.002 * Math.max(0, p.y() - 550), 0)))
            .toList();

    assertThat(label(points)).allMatch(hole -> hole.orElseThrow().mask() == 0);
  }

  @Example
  void stepsOverEmptyRowsAndColumns() {
    List<Point2> points = grid(14, 14, 0, 0, 40);
    points.removeIf(p -> p.x() == 200 || p.y() == 240 || p.y() == 280);
    assertThat(label(points))
        .isEqualTo(
            points.stream()
                .map(p -> Optional.of(new Pinhole(0, (int) p.x() / 40, (int) p.y() / 40)))
                .toList());
  }

  @Example
  void ofTwoPointsAtOneHoleTheNearerWins() {
    List<Point2> points = grid(8, 8, 0, 0, 40);
    points.addAll(0, List.of(new Point2(80.5, 80), new Point2(Double.NaN, 0)));
    List<Optional<Pinhole>> labels = label(points);
    assertThat(labels.subList(0, 2)).allMatch(Optional::isEmpty);
    assertThat(labels.subList(2, 66)).allMatch(Optional::isPresent);
  }

  @Example
  void findsNothingWhereThereIsNoLattice() {
    for (List<Point2> points :
        List.of(
            cloud(0, 1),
            cloud(20_000, 1),
            grid(3, 3, 0, 0, 40),
            grid(2, 30, 0, 0, 40),
            grid(1, 20_000, 0, 0, 1),
            grid(100, 200, 5, 5, 0))) {
      assertThat(label(points)).hasSameSizeAs(points).allMatch(Optional::isEmpty);
    }
  }

  @Property(tries = 30, seed = "2")
  void findsNothingInSmallClouds(@ForAll @IntRange(max = 500) int count) {
    assertThat(label(cloud(count, count))).allMatch(Optional::isEmpty);
  }

  @Example
  void canBeCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, int done, int total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> Labelling.label(cloud(20_000, 1), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
