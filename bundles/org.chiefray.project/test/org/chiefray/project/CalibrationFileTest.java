package org.chiefray.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationFileTest {
  private static final PanelSize PANEL = new PanelSize(800, 600);
  private static final Intrinsics LENS =
      new Intrinsics(2047.5, 2000, 404.25, 739, new Distortion(-0.1, 0.02, 0, 0.001, 0));
  private static final String OPENCV =
      """
      %YAML:1.0
      ---
      calibration_time: "Mon Jan  5 10:00:00 2026"
      image_width: 800
      image_height: 600
      # flags: +fix_k3
      camera_matrix: !!opencv-matrix
         rows: 3
         cols: 3
         dt: d
         data: [ 2.0475000000000000e+03, 0., 404.25, 0., 2.e+03,
             739., 0., 0., 1. ]
      distortion_coefficients: !!opencv-matrix
         rows: 5
         cols: 1
         dt: d
         data: [ -0.1, 0.02, 0., 1e-3, 0. ]
      """;
  private static final String ROS =
      """
      image_width: 800
      image_height: 600
      camera_matrix: {rows: 3, cols: 3, data: [2047.5, 0, 404.25, 0, 2000, 739, 0, 0, 1]}
      distortion_model: rational_polynomial
      distortion_coefficients: {rows: 1, cols: 8, data: [-0.1, 0.02, 0, 0.001, 0, 0, 0, 0]}
      """;
  private static final String WITH_CAMERA =
      """
      <?xml version="1.0"?>
      <opencv_storage>
      <image_width>4000</image_width><image_height>3000</image_height>
      <camera_matrix type_id="opencv-matrix"><data>9 0 9 0 9 9 0 0 1</data></camera_matrix>
      <proj_int type_id="opencv-matrix"><rows>3</rows><cols>3</cols><dt>d</dt>
        <data>
          2047.5 0. 404.25 0. 2000. 739. 0. 0. 1.</data></proj_int>
      <proj_dist type_id="opencv-matrix"><data>-0.1 0.02 0. 1.e-03</data></proj_dist>
      </opencv_storage>
      """;

  @Test
  void everyDialectGivesTheSameLens(@TempDir Path folder) throws IOException {
    for (String text :
        List.of(
            OPENCV,
            OPENCV.replace("---\n", ""),
            "\uFEFF" + OPENCV.replace("\n", "\r\n"),
            ROS,
            "height: 600\nwidth: 800\nD: [-0.1, 0.02, 0, 0.001, 0]\nK: [2047.5, 0, 404.25, 0, 2000, 739, 0, 0, 1]\n---\n",
            """
        {"imageSize": [800, 600], // a comment
         "cameraMatrix": {"type_id": "opencv-matrix", "data": [2047.5, 0., 404.25, 0., 2.e+03, 739., 0., 0., 1.]},
         "distCoeffs": [[-0.1, 0.02, 0, 0.001, 0]]}""",
            """
        {"format": 1, "width": 800, "height": 600, "fx": 2047.5, "fy": 2000, "cx": 404.25, "cy": 739,
         "distortion": [-0.1, 0.02, 0, 0.001, 0]}""")) {
      SavedCalibration read = CalibrationFile.read(Files.writeString(folder.resolve("lens"), text));
      assertThat(read.intrinsics()).as(text).isEqualTo(LENS);
      assertThat(read.panel()).isEqualTo(PANEL);
    }
  }

  @Test
  void takesTheProjectorAndNotTheCamera(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("pair.xml"), WITH_CAMERA);
    assertThatThrownBy(() -> CalibrationFile.read(file)).hasMessageContaining("--projector");
    assertThat(CalibrationFile.read(file, Optional.of(PANEL)).intrinsics()).isEqualTo(LENS);
  }

  @Test
  void refusesWhatItWouldMisread(@TempDir Path folder) throws IOException {
    Map<String, String> faults =
        Map.of(
            ROS.replace("rational_polynomial", "equidistant"),
            "fisheye",
            ROS.replace("0, 0, 0]}", "0.1, 0, 0]}"),
            "8 distortion terms",
            ROS.replace("2047.5, 0,", "2047.5, 1,"),
            "skew",
            ROS.replace("0, 404.25, 0, 2000, 739, 0, 0", "0, 0, 0, 2000, 0, 404.25, 739"),
            "transposed",
            ROS.replace("600", "768"),
            "not 800x600",
            OPENCV.replace("739.", ".Nan"),
            "numbers",
            OPENCV + "image_width: 1024\n",
            "line 18",
            WITH_CAMERA.replace("?>", "?><!DOCTYPE a [<!ENTITY b 'c'>]>"),
            "line 1",
            ROS + "projector_camera_matrix: []\n",
            "proj_int",
            "x,y\n1,2\n",
            "no camera_matrix");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path file = Files.writeString(folder.resolve("lens"), fault.getKey());
      assertThatThrownBy(() -> CalibrationFile.read(file, Optional.of(PANEL)))
          .isInstanceOf(ChiefrayException.class)
          .hasMessageContaining(fault.getValue());
    }
  }

  @Test
  void aPoseMustHoldARotation(@TempDir Path folder) throws IOException {
    String text =
        """
        {"format": 1, "rotation": [[0.7071, -0.7071, 0], [0.7071, 0.7071, 0], [0, 0, 1]], "translation_mm": [1, 2, 3], "rms_px": 0.1}""";
    Path file = Files.writeString(folder.resolve("pose.json"), text);
    assertThat(
            SavedPose.read(file)
                .apply(new Point3(Math.sqrt(2), 0, 0))
                .minus(new Point3(2, 3, 3))
                .length())
        .isLessThan(1e-12);
    Files.writeString(file, text.replace("0, 1]]", "0, -1]]"));
    assertThatThrownBy(() -> SavedPose.read(file)).hasMessageContaining("rotation matrix");
  }

  @Test
  void refusesAnEndlessLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("lens.yaml"), ROS + "note: " + "1".repeat(1_000_000));
    assertThatThrownBy(() -> CalibrationFile.read(file))
        .hasMessageContaining("line past the limit");
  }
}
