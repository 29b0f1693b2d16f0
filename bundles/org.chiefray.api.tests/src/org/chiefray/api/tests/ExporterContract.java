package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.chiefray.api.Distortion;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every {@link Exporter} must do. A subclass reads the files as the other program would. */
public abstract class ExporterContract extends PluginContract<Exporter> {
  /** A name that must stay text. */
  protected static final String HOSTILE_NAME = "=1+1 <script>\"a\" 'b' \\ & %s \u00E9</script>";

  private static final double TOLERANCE_PX = 0.01;
  private static final Distortion BARREL = new Distortion(-0.08, 0.05, 0.001, -0.002, 0.02);
  private static final List<Pose> POSES =
      List.of(
          new Pose(
              new Point3(2, 2, -1).times(1 / 3.0),
              new Point3(-1, 2, 2).times(1 / 3.0),
              new Point3(2, -1, 2).times(1 / 3.0),
              new Point3(120, -340, 2500)),
          // Straight along each axis, where Euler angles and quaternions have their special cases.
          new Pose(
              new Point3(1, 0, 0),
              new Point3(0, -1, 0),
              new Point3(0, 0, -1),
              new Point3(10, 20, 3000)),
          new Pose(
              new Point3(0.6, 0.8, 0),
              new Point3(0, 0, -1),
              new Point3(-0.8, 0.6, 0),
              new Point3(10, 20, 3000)),
          new Pose(
              new Point3(0, 0, 1),
              new Point3(-1, 0, 0),
              new Point3(0, -1, 0),
              new Point3(10, 20, 3000)));

  /**
   * Loads an export that was made with the default settings.
   *
   * @return from a point of the world in millimetres to its pixel, in our convention
   */
  protected abstract Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException;

  /** The name that the other program would see; empty if the format has none. */
  protected abstract Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException;

  @Test
  public void putsPointsOnTheirPixels() throws IOException {
    for (Exporter.FileType type : service().fileTypes()) {
      Distortion terms = type.holdsDistortion() ? BARREL : Distortion.NONE;
      for (Pose pose : POSES) {
        check(
            type,
            new PanelSize(200, 150),
            new Intrinsics(512, 515, 101.3, 184.8, Distortion.NONE),
            pose);
      }
      check(
          type,
          new PanelSize(320, 180),
          new Intrinsics(410, 402, 171.2, -12.6, terms),
          POSES.get(0));
      check(
          type,
          new PanelSize(108, 192),
          new Intrinsics(300, 330, -8.4, 90.1, new Distortion(terms.k1(), terms.k2(), 0, 0, 0)),
          POSES.get(0));
    }
  }

  @Test
  public void keepsTheNameAsText() throws IOException {
    for (Exporter.FileType type : service().fileTypes()) {
      Exporter.Output output =
          service()
              .export(
                  new ExportJob(
                      HOSTILE_NAME + "\n#",
                      new PanelSize(64, 48),
                      new Intrinsics(160, 160, 32, 24, Distortion.NONE),
                      Optional.empty(),
                      type,
                      HOSTILE_NAME),
                  Settings.DEFAULTS,
                  Progress.NONE);
      Optional<String> name = nameIn(output, type);
      if (name.isPresent()) {
        assertThat(name).contains(HOSTILE_NAME + " #");
      } else {
        assertThat(new String(output.content(), StandardCharsets.UTF_8)).doesNotContain("1+1");
      }
    }
  }

  @Test
  public void declaresItsEndings() {
    assertThat(service().fileTypes().stream().flatMap(type -> type.endings().stream()))
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .allMatch(ending -> ending.matches("\\.[a-z0-9]+"));
  }

  private void check(Exporter.FileType type, PanelSize panel, Intrinsics lens, Pose pose)
      throws IOException {
    Optional<Pose> given = Optional.of(pose).filter(any -> type.holdsPose());
    Exporter.Output output =
        service()
            .export(
                new ExportJob("Left", panel, lens, given, type, "Left"),
                Settings.DEFAULTS,
                Progress.NONE);
    assertThat(output.notes()).isNotEmpty();
    Function<Point3, Point2> consumer = load(output, type, panel);
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Point3 seen =
          new Point3(
                  ((0.1 + 0.8 * random.nextDouble()) * panel.width() - lens.cx()) / lens.fx(),
                  ((0.1 + 0.8 * random.nextDouble()) * panel.height() - lens.cy()) / lens.fy(),
                  1)
              .times(500 + 4000 * random.nextDouble());
      Point3 offset = seen.minus(pose.originMm());
      Point3 world =
          type.holdsPose()
              ? new Point3(
                  pose.xAxis().dot(offset), pose.yAxis().dot(offset), pose.zAxis().dot(offset))
              : seen;
      assertThat(consumer.apply(world).distanceTo(lens.project(seen)))
          .as("%s of %s", type.endings(), panel)
          .isLessThan(TOLERANCE_PX);
    }
  }
}
