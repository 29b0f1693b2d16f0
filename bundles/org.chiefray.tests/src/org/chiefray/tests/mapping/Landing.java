package org.chiefray.tests.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.PoseFromPoints;
import org.chiefray.geometry.Slopes;
import org.chiefray.mapping.Knot;
import org.chiefray.mapping.Mesh;
import org.chiefray.mapping.Model;
import org.chiefray.mapping.Paint;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.mapping.Mapping;
import org.chiefray.workflow.mapping.Stage;

/**
 * How far light lands from where it is meant, when a true stage shows what was drawn for another.
 */
public record Landing(Stage truth, Stage believed) {
  private static final int VERTEX_STRIDE = 7;
  private static final double[] TIMES_SECONDS = {0, 0.5, 1.1, 1.7, 2.3, 3.2};

  /** Fits the pose to four points at unlike depths, whose true pixels pass through a reading. */
  public static Landing fromFourPoints(
      Stage truth, Intrinsics calibrated, UnaryOperator<Point2> reading) {
    List<Point3> worldMm =
        List.of(
            new Point3(-450, -330, 150),
            new Point3(450, -330, -200),
            new Point3(450, 330, 150),
            new Point3(-450, 330, -200));
    List<Point2> pixels =
        worldMm.stream()
            .map(truth.world()::apply)
            .map(truth.intrinsics()::project)
            .map(reading)
            .toList();
    return new Landing(
        truth,
        new Stage(
            truth.panel(), calibrated, PoseFromPoints.fit(calibrated, worldMm, pixels).pose()));
  }

  private static Configured<PoseSource> motion() {
    return new Configured<>(Live.services().get(PoseSource.class, "sway"), Settings.DEFAULTS);
  }

  /** The mean distance of a vertex from the true ray of the pixel that is meant for it. */
  public double atVerticesMm() {
    Mesh mesh = Knot.model().mesh();
    DoubleSummaryStatistics missesMm = new DoubleSummaryStatistics();
    try (PoseSource.Session poses = motion().service().open(Settings.DEFAULTS, Progress.NONE)) {
      for (double seconds : TIMES_SECONDS) {
        Pose object = poses.at(seconds).orElseThrow().objectToWorld();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex += VERTEX_STRIDE) {
          Point3 worldMm = object.apply(mesh.vertexMm(vertex));
          Point2 slope =
              Slopes.of(
                  truth.intrinsics(),
                  believed.intrinsics().project(believed.world().apply(worldMm)));
          Point3 ray = new Point3(slope.x(), slope.y(), 1);
          missesMm.accept(truth.world().apply(worldMm).cross(ray).length() / ray.length());
        }
      }
    }
    return missesMm.getAverage();
  }

  /**
   * In the drawn frames: the mean distance from the place whose colour a pixel has to the place
   * that it lights. Slopes of the surface, and spills from one part of it to another, are included.
   */
  public double onSurfaceMm() {
    Mesh mesh = Knot.model().mesh();
    List<Point3> placesMm = new ArrayList<>(List.of(new Point3(0, 0, 0)));
    Paint numbering =
        (triangle, second, third, pixelMm) -> {
          synchronized (placesMm) {
            placesMm.add(
                mesh.vertexMm(mesh.corner(triangle, 0))
                    .times(1 - second - third)
                    .plus(mesh.vertexMm(mesh.corner(triangle, 1)).times(second))
                    .plus(mesh.vertexMm(mesh.corner(triangle, 2)).times(third)));
            return placesMm.size() - 1;
          }
        };
    Model model = new Model(mesh, numbering, List.of());
    DoubleSummaryStatistics missesMm = new DoubleSummaryStatistics();
    try (Mapping drawn = new Mapping(believed, model, motion(), Progress.NONE);
        Mapping real = new Mapping(truth, model, motion(), Progress.NONE)) {
      for (double seconds : TIMES_SECONDS) {
        IntBuffer meant = drawn.preview(seconds).pixels();
        IntBuffer lit = real.preview(seconds).pixels();
        IntStream.range(0, meant.limit())
            .filter(i -> meant.get(i) != 0 && lit.get(i) != 0)
            .forEach(
                i ->
                    missesMm.accept(
                        placesMm.get(meant.get(i)).minus(placesMm.get(lit.get(i))).length()));
      }
    }
    assertThat(missesMm.getCount())
        .as("pixels on the object")
        .isGreaterThan(50_000L * TIMES_SECONDS.length);
    return missesMm.getAverage();
  }
}
