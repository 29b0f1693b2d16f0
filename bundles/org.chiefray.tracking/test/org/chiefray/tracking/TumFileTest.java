package org.chiefray.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.ScratchFolder;
import org.chiefray.geometry.Poses;
import org.chiefray.geometry.Rotations;
import org.junit.jupiter.api.Test;

class TumFileTest {
  private static PoseSource.Session open(byte[] content) throws IOException {
    try (ScratchFolder folder = new ScratchFolder()) {
      Path file = Files.write(folder.path().resolve("take.tum"), content);
      return new TumSource()
          .open(
              Settings.DEFAULTS.with(Parameter.text("file", "", ""), file.toString()),
              Progress.NONE);
    }
  }

  private static PoseSource.Session open(String text) throws IOException {
    return open(text.getBytes(StandardCharsets.UTF_8));
  }

  @Property(tries = 80, seed = "7")
  void readsPosesBackHoweverTheyWereSaved(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String separator = List.of(" ", "   ", "\t", ";", ",", ", ").get(random.nextInt(6));
    boolean decimalComma = !separator.contains(",") && random.nextBoolean();
    StringBuilder text =
        new StringBuilder(
            (random.nextBoolean() ? "# " : "")
                + "timestamp tx ty tz qx qy qz qw".replace(" ", separator)
                + "\r\n");
    List<Pose> poses = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Pose pose = Rotations.pose(point(random).times(2), point(random).times(2000));
      Poses.Quaternion q = Poses.quaternion(pose);
      Point3 metres = pose.originMm().times(0.001);
      double sign = random.nextBoolean() ? 1 : -1;
      String row =
          DoubleStream.of(
                  1.3e9 + i / 32.0,
                  metres.x(),
                  metres.y(),
                  metres.z(),
                  sign * q.x(),
                  sign * q.y(),
                  sign * q.z(),
                  sign * q.w())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(separator));
      text.append(decimalComma ? row.replace('.', ',') : row)
          .append(random.nextBoolean() ? separator : "")
          .append("\r\n\r\n");
      poses.add(pose);
    }
    PoseSource.Session session =
        open(
            text.toString()
                .getBytes(random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16));
    assertThat(session.timesSeconds()).containsExactly(0.0, 1 / 32.0, 2 / 32.0, 3 / 32.0);
    Point3 probeMm = new Point3(100, 200, 300);
    for (int i = 0; i < 4; i++) {
      assertThat(
              session
                  .at(i / 32.0)
                  .orElseThrow()
                  .objectToWorld()
                  .apply(probeMm)
                  .minus(poses.get(i).apply(probeMm))
                  .length())
          .isLessThan(1e-9);
    }
  }

  private static Point3 point(Random random) {
    return new Point3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  @Property(tries = 300, seed = "7")
  void refusesDamageByNameOrGivesRigidPoses(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("0 1 2 3 0 0 0 1\n0.1 1.5 2 3 0 0.6 0 0.8\n");
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(2),
          List.of("", "-", "e308", "nan", ",", " ", "\n", "#", "9", "\0", "\u00A0")
              .get(random.nextInt(11)));
    }
    try (PoseSource.Session session = open(text.toString())) {
      assertThat(session.timesSeconds()).isSorted().startsWith(0.0);
      session.timesSeconds().stream()
          .flatMap(time -> session.at(time).stream())
          .map(PoseSource.Sighting::objectToWorld)
          .forEach(
              pose -> {
                assertThat(pose.xAxis().cross(pose.yAxis()).dot(pose.zAxis()))
                    .isCloseTo(1, within(1e-9));
                assertThat(pose.originMm().length()).isFinite();
              });
    } catch (ChiefrayException e) {
      assertThat(e.problem()).contains("take.tum");
    }
  }

  @Test
  void movesEvenlyTheShortWayRoundAndLosesTrackInGaps() throws IOException {
    PoseSource.Session session =
        open(
            "0 0 0 0 0 0 0 1\n1 1 0 0 0 0 -0.707107 -0.707107\n2 0 0 0 0 0 0 1\n3 nan nan nan nan nan nan nan\n4 0 0 0 0 0 0 1\n20 0 0 0 0 0 0 1");
    Point3 tipMm = session.at(1 / 3.0).orElseThrow().objectToWorld().apply(new Point3(100, 0, 0));
    assertThat(tipMm.minus(new Point3(1000 / 3.0 + 50 * Math.sqrt(3), 50, 0)).length())
        .isLessThan(1e-9);
    assertThat(
            DoubleStream.of(2, 2.5, 3, 3.5, 4, 10, 20, 21)
                .filter(time -> session.at(time).isPresent()))
        .containsExactly(2.0, 4.0, 20.0);
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> open("# t x y z qw qx qy qz\n0 0 0 0 1 0 0 0"))
        .hasMessageContaining("qw before qx");
    assertThatThrownBy(() -> open("1 0 0 0 0 0 0 1\n0 0 0 0 0 0 0 1"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("earlier");
    assertThatThrownBy(() -> open("0 0 0 0 10 20 30 1")).hasMessageContaining("quaternion");
    assertThatThrownBy(() -> open("0 0 0 0 0 0 1")).hasMessageContaining("eight");
    assertThatThrownBy(() -> open("")).hasMessageContaining("no pose");
  }
}
