package org.chiefray.tests.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.tests.projects.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigDesignTest {
  @TempDir Path folder;

  private JsonNode run(int status, String line) throws IOException {
    return new Desk(folder).run(status, line + " --json").json();
  }

  @Test
  void aProposedRigCalibratesWithinItsPrediction() throws IOException {
    JsonNode design =
        run(
            0,
            "rig design --projector 400x300 --throw-ratio 1.6 --offset 120 --pupil 7 --focus 1500 --pitch 7 --out ~/rig");
    JsonNode masks = design.get("masks");
    double yaw = Math.toRadians(masks.get("yaw_degrees").asDouble());
    double marginMm = masks.get("margin_mm").asDouble();
    String rig =
        Stream.of(
                "throw-ratio=1.6",
                "shift-x=0",
                "shift-y=0.6",
                "pupil=7",
                "focus=1500",
                "pitch=7",
                "dpi=150",
                "stretch=0.0025",
                "hole-error=0.03",
                "mask-distance=" + (masks.get("distance_mm").asDouble() - marginMm * Math.sin(yaw)),
                "gap=" + 2 * marginMm * Math.cos(yaw),
                "mask-yaw=" + masks.get("yaw_degrees"),
                "sheet=" + masks.get("thickness_mm"),
                "scanner-distance=" + design.at("/scanner/distance_mm"),
                "scanner-tilt=" + design.at("/scanner/tilt_degrees"))
            .map(setting -> " --set simulator." + setting)
            .collect(Collectors.joining());
    run(0, "demo --projector 400x300 --pitch 7 --out ~/demo" + rig);
    JsonNode found = new ObjectMapper().readTree(folder.resolve("demo/calibration.json").toFile());

    JsonNode predicted = design.at("/prediction/unmeasured");
    assertThat(found.at("/points/used").asDouble())
        .isCloseTo(design.get("blobs").asDouble(), withinPercentage(20));
    assertThat(found.get("fx").asDouble())
        .isCloseTo(640, withinPercentage(predicted.get("focal_95_percent").asDouble()));
    assertThat(Math.hypot(found.get("cx").asDouble() - 199.5, found.get("cy").asDouble() - 329.5))
        .isLessThan(predicted.get("principal_point_95_px").asDouble());
    // A prediction could also be met by being far too wide.
    assertThat(predicted.at("/std/fx").asDouble())
        .isCloseTo(found.at("/std/fx").asDouble(), withinPercentage(30));
    assertThat(design.at("/prediction/measured/std/fx").asDouble())
        .isStrictlyBetween(
            design.at("/prediction/noise/std/fx").asDouble(),
            predicted.at("/std/fx").asDouble() / 2);

    assertThat(folder.resolve("rig/layout.svg"))
        .content()
        .contains(
            ">" + masks.get("distance_mm").asInt() + "<",
            ">" + design.at("/scanner/distance_mm").asInt() + "<");
    run(
        0,
        "rig mask --pitch 7 --holes "
            + masks.get("columns")
            + "x"
            + masks.get("rows")
            + " --out ~/again.dxf");
    assertThat(folder.resolve("again.dxf")).hasSameBinaryContentAs(folder.resolve("rig/masks.dxf"));
  }

  @Test
  void aRefusalWritesNothing() throws IOException {
    String design = "rig design --projector 800x600 --out ~/rig --throw-ratio ";
    run(2, design + "0");
    run(2, design + "1.5 --pupil 6 --f-number 2");
    run(1, design + "1.5 --nearest 900");
    run(2, "rig mask --out ~/masks.png");
    assertThat(folder).isEmptyDirectory();
  }
}
