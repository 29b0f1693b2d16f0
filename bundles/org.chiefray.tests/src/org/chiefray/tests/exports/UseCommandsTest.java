package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.files.CsvText;
import org.chiefray.geometry.Poses;
import org.chiefray.geometry.Rotations;
import org.chiefray.geometry.Slopes;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.project.CalibrationFile;
import org.chiefray.project.SavedPose;
import org.chiefray.tests.projects.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UseCommandsTest {
  private static final Intrinsics LENS =
      new Intrinsics(512, 515, 101.3, 184.8, new Distortion(-0.08, 0.05, 0.001, -0.002, 0));
  private static final Pose TRUTH =
      Rotations.pose(new Point3(0.4, -0.3, 2), new Point3(50, -600, 3000));
  private static final String CALIBRATION =
      """
      {"format": 1, "width": 200, "height": 150, "fx": 512, "fy": 515, "cx": 101.3, "cy": 184.8,
       "distortion": [-0.08, 0.05, 0.001, -0.002, 0]}""";

  @Test
  void fourOrTwelveExactPointsGiveThePose(@TempDir Path folder) throws IOException {
    Desk desk = desk(folder);
    for (int count : new int[] {4, 12}) {
      Files.writeString(folder.resolve("points.csv"), points(count));
      JsonNode json = desk.run(0, "pose ~/lens.json ~/points.csv --out ~/pose.json --json").json();
      assertThat(json.get("points")).hasSize(count);
      assertThat(
              Poses.inverse(SavedPose.read(folder.resolve("pose.json")))
                  .originMm()
                  .minus(Poses.inverse(TRUTH).originMm())
                  .length())
          .isLessThan(1e-3);
    }
  }

  @Test
  void aBadPointIsNamedAndTooFewLeaveNoFile(@TempDir Path folder) throws IOException {
    Desk desk = desk(folder);
    Files.writeString(folder.resolve("points.csv"), points(3));
    assertThat(desk.run(1, "pose ~/lens.json ~/points.csv --out ~/pose.json").err())
        .contains("four");
    assertThat(folder.resolve("pose.json")).doesNotExist();
    Point2 pixel = LENS.project(TRUTH.originMm());
    Files.writeString(
        folder.resolve("points.csv"), points(12) + "0,0,0," + (pixel.x() + 4) + "," + pixel.y());
    assertThat(desk.run(0, "pose ~/lens.json ~/points.csv --out ~/pose.json").out())
        .containsPattern("Warning: .* line 14");
  }

  @Test
  void exportsReadBackAsTheSameCalibration(@TempDir Path folder) throws IOException {
    Desk desk = desk(folder);
    for (String target :
        List.of(
            "opencv --out ~/a.yml",
            "opencv --out ~/a.XML",
            "opencv --out ~/a.json",
            "ros --out ~/a.yaml")) {
      String file =
          desk.run(0, "export ~/lens.json --json --format " + target, "--name", "\"fx\" <b>")
              .json()
              .at("/files/0")
              .asText();
      assertThat(CalibrationFile.read(Path.of(file)).intrinsics()).isEqualTo(LENS);
      assertThat(desk.run(0, "compare ~/lens.json --json", file).json().get("max_px").asDouble())
          .isLessThan(1e-6);
    }
  }

  @Test
  void theRefitBeatsDroppingTheTermsAndStatesItsCost(@TempDir Path folder) throws IOException {
    JsonNode refit =
        desk(folder)
            .run(0, "export ~/lens.json --format opengl --out ~/gl.json --json")
            .json()
            .get("refit");
    double[] projection =
        new Exported(Files.readAllBytes(folder.resolve("gl.json"))).after("projection", 16);
    double worst = 0;
    double dropped = 0;
    for (int i = 0; i < 25; i++) {
      Point2 pixel = new Point2(i % 5 * 50 - 0.5, Math.floorDiv(i, 5) * 37.5 - 0.5);
      Point2 slope = Slopes.of(LENS, pixel);
      worst =
          Math.max(
              worst,
              Algebra.viewport(
                      Algebra.byColumns(
                          projection, new Point3(slope.x(), -slope.y(), -1).times(3000)),
                      new PanelSize(200, 150))
                  .distanceTo(pixel));
      dropped =
          Math.max(
              dropped,
              new Intrinsics(512, 515, 101.3, 184.8, Distortion.NONE)
                  .pixelOf(slope)
                  .distanceTo(pixel));
    }
    assertThat(worst)
        .isCloseTo(refit.get("max_px").asDouble(), within(1e-6))
        .isLessThan(dropped / 2);
  }

  @Test
  void theWarpMapRestoresTheDistortionFromInsideTheImage(@TempDir Path folder) throws IOException {
    desk(folder).run(0, "export ~/lens.json --format opengl --out ~/gl.json --warp ~/warp.pfm");
    double[] projection =
        new Exported(Files.readAllBytes(folder.resolve("gl.json"))).after("projection", 16);
    ByteBuffer map =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("warp.pfm")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .position("PF\n200 150\n-1.0\n".length());
    double worstShare = 0;
    double farthest = 0;
    for (int i = 0; i < 200 * 150; i++) {
      Point2 slope = Slopes.of(LENS, new Point2(i % 200, 149 - Math.floorDiv(i, 200)));
      Point3 device =
          Algebra.byColumns(projection, new Point3(slope.x(), -slope.y(), -1).times(3000));
      Point3 read = new Point3(map.getFloat(), map.getFloat(), map.getFloat());
      worstShare =
          Math.max(
              worstShare,
              read.minus(new Point3(device.x() + 1, device.y() + 1, 0).times(0.5)).length());
      farthest = Math.max(farthest, Math.max(Math.abs(device.x()), Math.abs(device.y())));
    }
    assertThat(200 * worstShare).isLessThan(1e-3);
    assertThat(farthest).isBetween(0.99, 1.0);
  }

  @Test
  void overwritesNeitherAnInputNorAReconstruction(@TempDir Path folder) throws IOException {
    Desk desk = desk(folder);
    desk.run(1, "export ~/lens.json --format opencv --out ~/./lens.json");
    assertThat(folder.resolve("lens.json")).hasContent(CALIBRATION);
    desk.run(0, "export ~/lens.json --format colmap --out ~/cameras.txt");
    desk.run(0, "export ~/lens.json --format colmap --out ~/cameras.txt");
    Files.writeString(
        folder.resolve("images.txt"), "# Image list with two lines of data per image:\n");
    assertThat(desk.run(1, "export ~/lens.json --format colmap --out ~/cameras.txt").err())
        .contains("images.txt");
    assertThat(desk.run(2, "export ~/lens.json --format gltf --out ~/a.gltf").err())
        .contains("blender");
    desk.run(1, "export ~/lens.json --format opengl --out ~/gl.json --warp ~/warp.png");
    assertThat(folder.resolve("gl.json")).doesNotExist();
  }

  @Test
  void compareSeesAFocalErrorOnlyWithDepthAndDrawsIt(@TempDir Path folder) throws IOException {
    Desk desk = desk(folder);
    String plain = CALIBRATION.replace("-0.08, 0.05, 0.001, -0.002", "0, 0, 0, 0");
    Files.writeString(folder.resolve("a.json"), plain);
    Files.writeString(
        folder.resolve("b.json"), plain.replace("512", "563.2").replace("515", "566.5"));
    JsonNode json =
        desk.run(0, "compare ~/a.json ~/b.json --distance 2000 --out ~/miss.png --json").json();
    assertThat(json.get("rms_px").asDouble()).isGreaterThan(0.3);
    assertThat(json.at("/flat_screen/max_px").asDouble()).isLessThan(1e-6);
    assertThat(ImageFiles.read(folder.resolve("miss.png")).width()).isGreaterThan(1200);
    Files.writeString(folder.resolve("b.json"), plain.replace("200", "320"));
    assertThat(desk.run(1, "compare ~/a.json ~/b.json").err()).contains("320x150");
    desk.run(2, "compare ~/a.json ~/a.json --distance 100 --depth 200");
  }

  private static Desk desk(Path folder) throws IOException {
    Files.writeString(folder.resolve("lens.json"), CALIBRATION);
    return new Desk(folder);
  }

  private static String points(int count) {
    CsvText csv = new CsvText("x", "y", "z", "u", "v");
    Random random = new Random(2);
    for (int i = 0; i < count; i++) {
      double reach = i < 4 ? 280 : 280 * random.nextDouble();
      Point3 world =
          new Point3(
              i % 2 == 0 ? reach : -reach,
              i % 4 < 2 ? reach : -reach,
              i < 4 ? 0 : 200 * random.nextDouble());
      Point2 pixel = LENS.project(TRUTH.apply(world));
      csv.number(world.x())
          .number(world.y())
          .number(world.z())
          .number(pixel.x())
          .number(pixel.y())
          .endRow();
    }
    return csv.toString();
  }

  @Test
  void aFoldedLensIsNotRefittedAndComparesWithAWarning(@TempDir Path folder) throws IOException {
    Desk desk = desk(folder);
    Files.writeString(folder.resolve("folded.json"), CALIBRATION.replace("0.05", "-30"));
    assertThat(desk.run(1, "export ~/folded.json --format blender --out ~/a.py").err())
        .contains("folds");
    assertThat(desk.run(0, "compare ~/folded.json ~/lens.json").out())
        .contains("distortion of A folds")
        .doesNotContain("of B folds");
  }

  @Test
  void mpcdiOneIsSpeltAsItsLibraryReadsIt(@TempDir Path folder) throws IOException {
    desk(folder)
        .run(
            0,
            "export ~/lens.json --format mpcdi --set mpcdi.version=1.0 --set mpcdi.unit=m --out ~/a.mpcdi");
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.mpcdi"))) {
      byte[] xml = Files.readAllBytes(zip.getPath("mpcdi.xml"));
      assertThat(
              Xml.value(
                  xml,
                  "concat(/MPCDI/@level, //region/@Xresolution, //region/@ysize, //geometricUnit, //originof3DData)"))
          .isEqualTo("12001.0mfloorCenter");
    }
  }
}
