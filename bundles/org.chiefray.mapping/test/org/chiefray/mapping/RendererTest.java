package org.chiefray.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.ColourImage;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;
import org.chiefray.geometry.Slopes;
import org.junit.jupiter.api.Test;

class RendererTest {
  private static final PanelSize PANEL = new PanelSize(96, 72);

  /** Holds the triangle in blue, and the two weights in red and green. */
  private static final Paint WEIGHTS =
      (triangle, second, third, pixelMm) -> Colours.of(second, third, (triangle + 1) / 255.0);

  private static Intrinsics lens(double strength) {
    return new Intrinsics(
        150,
        160,
        40.3,
        90.7,
        new Distortion(0.2 * strength, -0.02 * strength, 0.004 * strength, -0.003 * strength, 0));
  }

  @Property(tries = 25, seed = "7")
  void agreesWithCastingEachPixelsRay(@ForAll long seed) {
    Random random = new Random(seed);
    Intrinsics lens = lens(1.5 * random.nextDouble() - 0.5);
    float[] coordinatesMm = new float[9 * 60];
    for (int i = 0; i < coordinatesMm.length; i += 9) {
      // From smaller than a pixel to reaching behind the lens.
      double sizeMm = 3 * Math.pow(i < 27 ? 3000 : 100, random.nextDouble());
      double[] centreMm = {
        300 * random.nextGaussian(), 200 * random.nextGaussian(), 200 * random.nextGaussian()
      };
      for (int j = 0; j < 9; j++) {
        coordinatesMm[i + j] = (float) (centreMm[j % 3] + sizeMm * random.nextGaussian());
      }
    }
    Mesh mesh = new Mesh(coordinatesMm, IntStream.range(0, coordinatesMm.length / 3).toArray());
    Renderer renderer = new Renderer(PANEL, lens, new Model(mesh, WEIGHTS, List.of()));
    renderer.draw(Rotations.pose(new Point3(0, 0, 0), new Point3(0, -300, 800)));
    Pose pose =
        Rotations.pose(
            new Point3(random.nextGaussian(), random.nextGaussian(), 0), new Point3(0, -350, 1000));
    ColourImage image = renderer.draw(pose);

    int lit = 0;
    for (int i = 0; i < PANEL.width() * PANEL.height(); i++) {
      Point2 pixel = new Point2(i % PANEL.width(), i / PANEL.width());
      int expected = cast(mesh, pose, Slopes.of(lens, pixel));
      int drawn = image.pixels().get(i);
      if ((drawn & 0xFF) != (expected & 0xFF)
          || Math.abs((drawn >> 16) - (expected >> 16)) > 1
          || Math.abs((drawn >> 8 & 0xFF) - (expected >> 8 & 0xFF)) > 1) {
        assertThat(drawn).as("%s", pixel).isEqualTo(expected);
      }
      lit += expected == 0 ? 0 : 1;
    }
    assertThat(lit).isPositive();
  }

  /** Solves origin + second * u + third * v = depth * ray by Cramer's rule. */
  private static int cast(Mesh mesh, Pose pose, Point2 slope) {
    Point3 ray = new Point3(slope.x(), slope.y(), 1);
    double nearestMm = Double.POSITIVE_INFINITY;
    int colour = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Point3 origin = pose.apply(mesh.vertexMm(3 * triangle));
      Point3 u = pose.apply(mesh.vertexMm(3 * triangle + 1)).minus(origin);
      Point3 v = pose.apply(mesh.vertexMm(3 * triangle + 2)).minus(origin);
      Point3 normal = u.cross(v);
      double depthMm = origin.dot(normal) / ray.dot(normal);
      Point3 offset = ray.times(depthMm).minus(origin);
      double second = offset.cross(v).dot(normal) / normal.dot(normal);
      double third = u.cross(offset).dot(normal) / normal.dot(normal);
      if (depthMm > 0 && depthMm < nearestMm && second >= 0 && third >= 0 && second + third <= 1) {
        nearestMm = depthMm;
        colour = WEIGHTS.colour(triangle, second, third, 0);
      }
    }
    return colour;
  }

  /** A square that faces the lens, whose edges fall on the panel's own. */
  static ColourImage squareOn(int sidePx, Function<Mesh, Paint> paint) {
    Mesh square =
        new Mesh(
            new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3});
    double middlePx = (sidePx - 1) / 2.0;
    return new Renderer(
            new PanelSize(sidePx, sidePx),
            new Intrinsics(sidePx, sidePx, middlePx, middlePx, Distortion.NONE),
            new Model(square, paint.apply(square), List.of()))
        .draw(
            new Pose(
                new Point3(1, 0, 0),
                new Point3(0, -1, 0),
                new Point3(0, 0, -1),
                new Point3(0, 0, 2)));
  }

  @Test
  void putsEachTexelOnItsPixelTheRightWayUpWithNoCrackOnTheDiagonal() {
    int[] texels = new Random(1).ints(32 * 32, 1, 1 << 24).toArray();
    assertThat(
            squareOn(32, mesh -> TexturePaint.fromFront(mesh, new Texture(32, 32, texels)))
                .pixels())
        .isEqualTo(IntBuffer.wrap(texels));
  }

  @Test
  void averagesDetailThatIsFinerThanAPixel() {
    int[] stripes = IntStream.range(0, 128 * 128).map(i -> i % 2 * Colours.WHITE).toArray();
    IntBuffer pixels =
        squareOn(17, mesh -> TexturePaint.fromFront(mesh, new Texture(128, 128, stripes))).pixels();
    assertThat(IntStream.range(0, pixels.limit()).map(pixels::get).distinct())
        .containsExactly(0x808080);
  }

  @Test
  void leavesBlackThePixelsPastAFoldOfTheDistortion() {
    // r (1 - r^2 / 2) peaks at 0.544, which is 54.4 pixels.
    Mesh wall = new Mesh(new float[] {-90, -90, 1, 90, -90, 1, 0, 90, 1}, new int[] {0, 1, 2});
    Renderer renderer =
        new Renderer(
            PANEL,
            new Intrinsics(100, 100, 0, 0, new Distortion(-0.5, 0, 0, 0, 0)),
            new Model(wall, WEIGHTS, List.of()));
    ColourImage image = renderer.draw(org.chiefray.geometry.Poses.IDENTITY);
    assertThat(IntStream.range(0, 96).filter(x -> image.at(x, 0) != 0).max()).hasValue(54);
    assertThat((double) renderer.pixelsWithoutRay())
        .isCloseTo(96 * 72 - Math.PI * 54.9 * 54.9 / 4, within(30.0));
  }

  @Test
  void refusesAPanelPastItsLimit() {
    Mesh one = new Mesh(new float[9], new int[] {0, 1, 2});
    assertThatThrownBy(
            () ->
                new Renderer(
                    new PanelSize(16384, 16384), lens(0), new Model(one, WEIGHTS, List.of())))
        .hasMessageContaining("40 megapixels");
  }
}
