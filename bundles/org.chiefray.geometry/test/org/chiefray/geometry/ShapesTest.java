package org.chiefray.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.Point2;

class ShapesTest {
  @Property(tries = 40, seed = "1")
  void aCircleIsFoundAmongStrayPoints(@ForAll long seed) {
    Random random = new Random(seed);
    Point2 centre = new Point2(random.nextDouble(-1e4, 1e4), random.nextDouble(-1e4, 1e4));
    double radius = random.nextDouble(1, 300);
    Circle found =
        Circle.fit(
                IntStream.range(0, 48)
                    .mapToObj(
                        i -> centre.plus(direction(i, 48).times(radius * (i % 11 == 0 ? 1.3 : 1))))
                    .toList())
            .orElseThrow();
    assertThat(found.centre().distanceTo(centre) + Math.abs(found.radius() - radius))
        .isLessThan(1e-6 * radius);
  }

  @Property(tries = 40, seed = "1")
  void anOutlinesReachIsOneAtItsCornersInEitherSense(@ForAll long seed, @ForAll boolean mirrored) {
    Random random = new Random(seed);
    Homography squash =
        Homography.of(
            random.nextDouble(1, 9) * (mirrored ? -1 : 1),
            random.nextDouble(-3, 3),
            50,
            0,
            random.nextDouble(1, 9),
            -20,
            0,
            0,
            1);
    List<Point2> corners =
        IntStream.range(0, 9).mapToObj(i -> squash.apply(direction(i, 9))).toList();
    ConvexOutline outline = new ConvexOutline(corners);
    assertThat(outline.centre().distanceTo(new Point2(50, -20))).isLessThan(1e-9);
    assertThat(corners)
        .allSatisfy(corner -> assertThat(outline.reach(corner)).isCloseTo(1, within(1e-9)));
  }

  private static Point2 direction(int index, int count) {
    return new Point2(Math.cos(2 * Math.PI * index / count), Math.sin(2 * Math.PI * index / count));
  }
}
