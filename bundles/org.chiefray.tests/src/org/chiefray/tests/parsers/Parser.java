package org.chiefray.tests.parsers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pose;
import org.chiefray.api.Progress;
import org.chiefray.files.ArgumentList;
import org.chiefray.files.Json;
import org.chiefray.files.PointTable;
import org.chiefray.files.Typed;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.mapping.MeshFiles;
import org.chiefray.mapping.Model;
import org.chiefray.project.CalibrationFile;
import org.chiefray.project.ProfileFile;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.ProjectWriter;
import org.chiefray.project.SavedPose;
import org.chiefray.project.SavedScreen;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.capture.CaptureManifest;

/** The parsers, each with sound samples and with what must hold of whatever it accepts. */
public enum Parser {
  PNG("image.png", () -> ImageSamples.of("png"), Parser::image),
  TIFF("image.tif", ImageSamples::tiffs, Parser::image),
  JPEG("image.jpg", () -> ImageSamples.of("jpg"), Parser::image),
  BMP("image.bmp", () -> ImageSamples.of("bmp"), Parser::image),
  PNM("image.pnm", text(TextSamples.PNM), Parser::image),
  POINTS("points.csv", text(TextSamples.POINTS), Parser::points),
  OPTIONS("option", text(TextSamples.OPTIONS), Parser::option),
  MANIFEST("capture.json", text(TextSamples.MANIFEST), Parser::manifest),
  PROJECT("project.json", text(TextSamples.PROJECT), Parser::project),
  CALIBRATION("calibration", text(TextSamples.CALIBRATIONS), Parser::calibration),
  POSE("pose.json", text(TextSamples.POSE), Parser::pose),
  RIG("rig.json", text(TextSamples.RIG), file -> require(ProfileFile.read(file).pitchMm() > 0)),
  SCREEN(
      "screen.json",
      text(TextSamples.SCREEN),
      file -> requireFinite(SavedScreen.read(file).measuredMm().x())),
  OBJ("mesh.obj", text(TextSamples.OBJ), Parser::mesh),
  PLY("mesh.ply", text(TextSamples.PLY), Parser::mesh),
  STL("mesh.stl", text(TextSamples.STL), Parser::mesh);

  private interface Reading {
    void from(Path file) throws IOException;
  }

  private final String fileName;
  private final Supplier<List<byte[]>> samples;
  private final Reading reading;

  Parser(String fileName, Supplier<List<byte[]>> samples, Reading reading) {
    this.fileName = fileName;
    this.samples = samples;
    this.reading = reading;
  }

  /** Inputs that it accepts. */
  public List<byte[]> samples() {
    return samples.get();
  }

  /**
   * Reads some bytes as a file in a folder.
   *
   * @return the message, if they are refused as they should be: by a {@link ChiefrayException}
   */
  public Optional<String> refusal(byte[] content, Path folder) throws IOException {
    try {
      reading.from(Files.write(folder.resolve(fileName), content));
      return Optional.empty();
    } catch (ChiefrayException e) {
      String message = e.getMessage();
      if (message.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')
          || (this != OPTIONS && !message.contains(fileName))) {
        throw new AssertionError("Not a printable message that names the file: " + message, e);
      }
      return Optional.of(message);
    }
  }

  private static Supplier<List<byte[]>> text(List<String> samples) {
    return () ->
        samples.stream().map(sample -> sample.getBytes(StandardCharsets.ISO_8859_1)).toList();
  }

  private static void image(Path file) {
    GreyImage image = ImageFiles.read(file);
    require(image.samples().remaining() == image.width() * image.height());
  }

  private static void points(Path file) {
    for (PointTable.Row row : PointTable.read(file, List.of("view"), List.of("x", "y"))) {
      require(!row.text("view").isEmpty());
      requireFinite(row.number("x"), row.number("y"));
    }
  }

  /** The first byte chooses the kind of value. */
  private static void option(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text =
        bytes.length == 0 ? "" : new String(bytes, 1, bytes.length - 1, StandardCharsets.UTF_8);
    switch (bytes.length == 0 ? 0 : bytes[0] & 7) {
      case 0 -> requireFinite(Typed.number(text));
      case 1 -> require(Typed.panel(Typed.panel(text).toString()).equals(Typed.panel(text)));
      case 2 -> require(Typed.grid(text).rows() > 0);
      case 3 ->
          require(
              Math.abs(Typed.value(Parameter.integer("count", 0, -9, 9, "px", "A count"), text))
                  <= 9);
      case 4 ->
          require(Typed.value(Parameter.number("gap", 1, 1, 99, "mm", "A length"), text) >= 1);
      case 5 ->
          require(
              Typed.value(Parameter.choice("mode", List.of("a", "b"), "A choice"), text)
                  .matches("[ab]"));
      case 6 -> require(text.endsWith(Assignment.parse(text).value()));
      default -> require(ArgumentList.split(text).size() <= text.length());
    }
  }

  private static void manifest(Path file) {
    Optional<CaptureManifest> manifest = CaptureManifest.find(file.getParent());
    manifest.orElseThrow().write(file.getParent());
    requireSame(manifest, () -> CaptureManifest.find(file.getParent()));
  }

  private static void project(Path file) throws IOException {
    Project project = ProjectFolder.open(file).read();
    Files.write(file, Json.text(ProjectWriter.json(project)).getBytes(StandardCharsets.UTF_8));
    requireSame(project, () -> ProjectFolder.open(file).read());
  }

  private static void calibration(Path file) {
    Intrinsics lens = CalibrationFile.read(file).intrinsics();
    Distortion terms = lens.distortion();
    require(lens.fx() > 0 && lens.fy() > 0);
    requireFinite(
        lens.fx(),
        lens.fy(),
        lens.cx(),
        lens.cy(),
        terms.k1(),
        terms.k2(),
        terms.p1(),
        terms.p2(),
        terms.k3());
  }

  private static void pose(Path file) {
    Pose pose = SavedPose.read(file);
    require(Math.abs(pose.xAxis().cross(pose.yAxis()).dot(pose.zAxis()) - 1) < 1e-9);
    requireFinite(pose.originMm().x(), pose.originMm().y(), pose.originMm().z());
  }

  private static void mesh(Path file) {
    Model model = MeshFiles.read(file, 1, Optional.empty(), Progress.NONE);
    for (int triangle = 0; triangle < model.mesh().triangleCount(); triangle++) {
      requireFinite(model.mesh().vertexMm(model.mesh().corner(triangle, 2)).length());
      require(model.paint().colour(triangle, 0.25, 0.5, 1) >>> 24 == 0);
    }
  }

  /** What we wrote must not be refused either. */
  private static <T> void requireSame(T first, Supplier<T> again) {
    try {
      require(first.equals(again.get()));
    } catch (ChiefrayException e) {
      throw new AssertionError("It cannot read what it wrote", e);
    }
  }

  private static void requireFinite(double... values) {
    require(Arrays.stream(values).allMatch(Double::isFinite));
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new AssertionError("It accepted the input, and gave an impossible value");
    }
  }
}
