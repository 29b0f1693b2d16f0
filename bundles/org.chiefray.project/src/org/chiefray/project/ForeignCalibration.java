package org.chiefray.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;

/** Finds the intrinsics in a file of OpenCV's or ROS's, under the names in common use. */
record ForeignCalibration(Path file, JsonNode root) {
  private static final List<String> PROJECTOR_MATRIX =
      List.of("projint", "projectormatrix", "projk", "projectorintrinsics");
  private static final List<String> PROJECTOR_TERMS =
      List.of("projdist", "projectordistortion", "projkc", "projectordistcoeffs");
  private static final List<String> MATRIX =
      List.of("cameramatrix", "k", "mtx", "intrinsics", "intrinsicmatrix");
  private static final List<String> TERMS =
      List.of("distortioncoefficients", "distcoeffs", "distcoeff", "distortion", "dist", "d");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d+)([eE][-+]?\\d+)?");
  private static final int TERM_COUNT = 5;

  SavedCalibration read(Optional<PanelSize> panel) {
    // In a file with a camera and a projector, the plain names and the image size are the camera's.
    boolean both = find(PROJECTOR_MATRIX).isPresent();
    if (!both
        && root.properties().stream()
            .anyMatch(member -> member.getKey().matches("(?i)proj(?!ection).*(mat|int).*"))) {
      throw refusal(
          "a projector's matrix under a name that is not known",
          "Call it proj_int, and its distortion proj_dist.");
    }
    double[] k =
        numbers(
            find(both ? PROJECTOR_MATRIX : MATRIX)
                .orElseThrow(
                    () ->
                        new ChiefrayException(
                            file + " has no camera_matrix, so it is no calibration.",
                            "Give a calibration.json, or a file that OpenCV or ROS wrote.")));
    if (k.length != 9
        || !(k[0] > 0 && k[4] > 0)
        || k[3] != 0
        || k[6] != 0
        || k[7] != 0
        || k[8] != 1) {
      throw refusal(
          "a camera matrix that is not [fx 0 cx; 0 fy cy; 0 0 1]",
          "Write it row after row; MATLAB's may be transposed.");
    }
    if (Math.abs(k[1]) > 1e-6 * k[0]) {
      throw refusal(
          "skew, which Chiefray does not model", "Calibrate again with skew held at zero.");
    }
    Intrinsics intrinsics =
        new Intrinsics(k[0], k[4], k[2], k[5], distortion(both ? PROJECTOR_TERMS : TERMS));
    PanelSize size =
        (both
                ? size("projector").or(() -> size("proj"))
                : size("image").or(() -> size("imagesize")).or(() -> size("")))
            .or(() -> panel)
            .orElseThrow(
                () ->
                    refusal("no size for the projector's image", "Give it with --projector WxH."));
    return new SavedCalibration(
        size,
        intrinsics,
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  private Distortion distortion(List<String> names) {
    String model = find(List.of("distortionmodel")).map(name -> root.get(name).asText()).orElse("");
    boolean fisheye =
        find(List.of("fisheyemodel"))
            .map(name -> !Set.of("0", "false").contains(root.get(name).asText()))
            .orElse(false);
    if (fisheye || !Set.of("", "plumb_bob", "rational_polynomial").contains(model)) {
      throw refusal(
          "a fisheye or unknown distortion model",
          "Use OpenCV's k1 k2 p1 p2 k3, which ROS calls plumb_bob.");
    }
    double[] terms =
        numbers(
            find(names)
                .orElseThrow(
                    () ->
                        refusal(
                            "no distortion_coefficients",
                            "Add them; five zeros mean no distortion.")));
    if (!Set.of(0, 4, 5, 8, 12, 14).contains(terms.length)
        || Arrays.stream(terms).skip(TERM_COUNT).anyMatch(term -> term != 0)) {
      throw refusal(
          terms.length + " distortion terms", "Calibrate again with k1 k2 p1 p2 and k3 alone.");
    }
    double[] d = Arrays.copyOf(terms, TERM_COUNT);
    return new Distortion(d[0], d[1], d[2], d[3], d[4]);
  }

  private Optional<PanelSize> size(String prefix) {
    double[] sides =
        Stream.of("width", "height")
            .flatMap(side -> find(List.of(prefix + side)).stream())
            .map(this::numbers)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] size =
        sides.length > 0 ? sides : find(List.of(prefix + "size")).map(this::numbers).orElse(sides);
    if (size.length == 0) {
      return Optional.empty();
    }
    if (size.length != 2 || size[0] != (int) size[0] || size[1] != (int) size[1]) {
      throw refusal(
          "an image size that is not a width and a height in whole pixels",
          "Correct it in a text editor.");
    }
    try {
      return Optional.of(new PanelSize((int) size[0], (int) size[1]));
    } catch (ChiefrayException e) {
      throw new ChiefrayException(file + ": " + e.problem(), e.nextStep(), e);
    }
  }

  /** The first of these names that the file has, whatever its case and underscores. */
  private Optional<String> find(List<String> names) {
    return names.stream()
        .flatMap(
            name ->
                root.properties().stream()
                    .map(Map.Entry::getKey)
                    .filter(key -> key.replaceAll("[_ -]", "").equalsIgnoreCase(name)))
        .findFirst();
  }

  /** A number, a list, a list of rows, or a matrix with its data. */
  private double[] numbers(String name) {
    JsonNode node = root.get(name);
    return leaves(node.has("data") ? node.get("data") : node)
        .mapToDouble(
            leaf -> {
              if (!NUMBER.matcher(leaf.asText()).matches()
                  || !Double.isFinite(Double.parseDouble(leaf.asText()))) {
                throw refusal(
                    "something other than numbers in " + name,
                    "Write them as plain numbers with decimal points.");
              }
              return Double.parseDouble(leaf.asText());
            })
        .toArray();
  }

  private static Stream<JsonNode> leaves(JsonNode node) {
    return node.isArray()
        ? node.valueStream().flatMap(ForeignCalibration::leaves)
        : Stream.of(node);
  }

  private ChiefrayException refusal(String fault, String nextStep) {
    return new ChiefrayException(file + " has " + fault + ".", nextStep);
  }
}
