package org.chiefray.tests.parsers;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.geometry.ScreenMap;

/** Small sound inputs that use most of each format. Each character stands for one byte. */
final class TextSamples {
  static final List<String> PNM =
      List.of(
          "P1\n2 1\n0 1\n",
          "P2\n# note\n2 2\n1000\n0 1 999 1000\n",
          "P3 1 1 255 1 2 3\n",
          "P4 8 1\nA",
          "P5 2 1 65535\nabcd",
          "P6 1 1 255\nabc");

  static final List<String> POINTS =
      List.of(
          "view,x,y\nleft,0,1.5\n\"a, b\",-2e3,7\n",
          "Title\r\n\r\nX (mm);Y [mm];View;note\r\nmm;mm;;\r\n2,5;1.200,5;one;\r\n# remark\r\n1,200;3;two;ok\r\n",
          "view  x  y\n1  2  3\n");

  static final List<String> OPTIONS =
      List.of(
          "0-1 200,5e2",
          "11920 x 1080 px",
          "29x7",
          "3-4 px",
          "42,5 mm",
          "5B",
          "6sane.dpi=300",
          "7scan -o \"{output}\" 'a b'");

  static final List<String> MANIFEST =
      List.of(
          """
      {"format": 1, "width": 800, "height": 600, "patterns": "gray", "device": "sane",
       "display": "window", "set": {"sane.dpi": "300"}, "settle_s": 0.5, "rig_check": true,
       "frame_count": 2, "frames": [{"index": 0, "file": "00.png", "shows": "white",
       "sha256": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}]}
      """);

  static final List<String> PROJECT =
      List.of(
          """
      {"format": 1, "name": "Hall", "projector": {"width": 800, "height": 600, "model": "LCD"},
       "rig": {"pitch_mm": 4.5, "dpi": 300, "notes": "steel"},
       "settings": {"preset": "paper", "services": {"solver": "zhang"}, "parameters": {"a.b": "7"}},
       "captures": [{"id": "first", "name": "First", "path": "captures/first", "linked": false}],
       "runs": [{"id": "one", "time": "2026-01-31T14:05:00Z", "capture": "first",
        "settings": {"width": 800, "height": 600, "excluded": ["0:3:-2"]},
        "result": {"fx": 2047.6, "fy": 2057.8, "cx": 404.3, "cy": 739.3, "rms_px": 0.02}}]}
      """);

  static final List<String> CALIBRATIONS =
      List.of(
          """
      {"format": 1, "width": 800, "height": 600, "fx": 2047.5, "fy": 2000, "cx": 404.25, "cy": 739,
       "distortion": [-0.1, 0.02, 0, 0.001, 0], "std": {"fx": 1, "fy": 1, "cx": 1, "cy": 1},
       "rms_px": 0.02, "points": {"used": 9, "excluded": 1}, "warnings": ["Few points."]}
      """,
          """
      %YAML:1.0
      ---
      image_width: 800
      image_height: 600
      camera_matrix: !!opencv-matrix
         rows: 3
         cols: 3
         data: [ 2.0475e+03, 0., 404.25, 0., 2.e+03, 739., 0., 0., 1. ]
      distortion_model: plumb_bob
      distortion_coefficients: {rows: 1, cols: 5, data: [-0.1, 0.02, 0, 1e-3, 0]}
      """,
          """
      <?xml version="1.0"?>
      <opencv_storage><image_width>800</image_width><image_height>600</image_height>
      <camera_matrix><rows>3</rows><data>2047.5 0. 404.25 0. 2000. 739. 0. 0. 1.</data></camera_matrix>
      <distortion_coefficients><data>-0.1 0.02 0. 1.e-03</data></distortion_coefficients>
      </opencv_storage>
      """,
          """
      {"image_width": 800, "image_height": 600, "distCoeffs": [[-0.1, 0.02, 0, 0.001, 0]],
       "cameraMatrix": {"data": [2047.5, 0., 404.25, 0., 2.e+03, 739., 0., 0., 1.]}}
      """);

  static final List<String> POSE =
      List.of(
          """
      {"format": 1, "rotation": [[0.6, -0.8, 0], [0.8, 0.6, 0], [0, 0, 1]],
       "translation_mm": [10, -200, 3000], "rms_px": 0.1}
      """);

  static final List<String> RIG =
      List.of(
          """
      {"format": 1, "pitch_mm": 5, "hole_std_mm": 0.01,
       "scanner": {"stretch": 0.001, "shear_rad": 0, "std": 0.0001, "unevenness": 0.01},
       "masks": [{"holes": [
      """
              + IntStream.range(0, 12)
                  .mapToObj(i -> List.of(i % 4, i / 4, 0.01, 0).toString())
                  .collect(Collectors.joining(", "))
              + "]}]}");

  static final List<String> SCREEN =
      List.of(
          """
      {"format": 1, "width": 640, "height": 480, "measured_mm": [200, 150], "rms_mm": 0.02,
       "lens": {"centre_px": [320, 240], "radius_px": 400, "radial": %s},
       "straight_to_mm": [[1, 0, 5], [0, 1, 6], [0, 0, 1]], "warnings": []}
      """
              .formatted(Collections.nCopies(ScreenMap.RADIAL_TERMS, 0.01)));

  static final List<String> OBJ =
      List.of(
          """
      mtllib mesh.obj
      newmtl red
      Kd 1 0 0
      v 0 0 0
      v 2 0 0 # corner
      v 1 1 0
      v 2 2 0
      v 0 2 0
      vt 0.5 1
      vn 0 0 1
      usemtl red
      f 1/1/1 2/1/1 -3/1/1 4/1/1 5/1/1
      """,
          "v 0 0 0 1 0 0\nv 1 0 0 0 1 0\nv 0 1 0 0 0 1\nf 1 2 3\n");

  private static final String PLY_ELEMENTS =
      """
      element vertex 3
      property short x
      property uchar y
      property char z
      element face 1
      property list uchar uchar vertex_indices
      property list uchar float texcoord
      end_header
      """;

  static final List<String> PLY =
      List.of(
          "ply\nformat ascii 1.0\n" + PLY_ELEMENTS + "0 0 0\n1 0 0\n0 1 0\n3 0 1 2 6 0 0 1 0 0 1\n",
          "ply\nformat binary_big_endian 1.0\n" + PLY_ELEMENTS + "aaaabcdefihg\3\0\1\2\0");

  static final List<String> STL =
      List.of(
          "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1e1 0\nendloop\nendfacet\nendsolid a\n",
          " ".repeat(80) + "\1\0\0\0" + "A".repeat(50));

  private TextSamples() {}
}
