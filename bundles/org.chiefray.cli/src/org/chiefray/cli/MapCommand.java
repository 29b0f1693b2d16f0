package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Poses;
import org.chiefray.mapping.Knot;
import org.chiefray.mapping.MeshFiles;
import org.chiefray.mapping.Model;
import org.chiefray.project.CalibrationFile;
import org.chiefray.project.SavedPose;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.mapping.Mapping;
import org.chiefray.workflow.mapping.MappingReport;
import org.chiefray.workflow.mapping.Playback;
import org.chiefray.workflow.mapping.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Dynamic projection mapping. */
@Command(
    name = "map",
    header = "Keep a textured mesh projected on a moving object.",
    description =
        "Draws full screen, or into --out. Lost tracking blanks the image. Escape or Ctrl+C stops it.",
    footer = {
      "",
      "Examples:",
      "  chiefray map --demo --out frames",
      "  chiefray map calibration.json --pose pose.json --mesh bunny.obj --poses take.tum",
      "  chiefray map calibration.json --pose pose.json --mesh bunny.obj --source osc --set osc.port=9000"
    })
final class MapCommand extends Action {
  /** The lengths that meshes come in. */
  enum Unit {
    MM(1),
    CM(10),
    M(1000),
    IN(25.4);

    final double mm;

    Unit(double mm) {
      this.mm = mm;
    }
  }

  @Parameters(
      paramLabel = "CALIBRATION",
      arity = "0..1",
      description = "A calibration.json, or an OpenCV or ROS file.")
  Optional<Path> calibration = Optional.empty();

  @Option(
      names = "--pose",
      paramLabel = "POSE.json",
      description =
          "The projector's pose in the tracker's frame. Without it, the object's poses are in the projector's frame.")
  Optional<Path> pose = Optional.empty();

  @Option(names = "--mesh", paramLabel = "FILE", description = "The object: OBJ, PLY or STL.")
  Optional<Path> mesh = Optional.empty();

  @Option(
      names = "--mesh-unit",
      paramLabel = "mm|cm|m|in",
      description = "The mesh's unit. Default: mm.")
  Unit unit = Unit.MM;

  @Option(
      names = "--texture",
      paramLabel = "IMAGE",
      description = "Use this image in place of the mesh's own colours.")
  Optional<Path> texture = Optional.empty();

  @Option(
      names = "--poses",
      paramLabel = "FILE",
      description = "A TUM recording of the object's poses, in metres.")
  Optional<Path> recording = Optional.empty();

  @Option(
      names = "--source",
      paramLabel = "ID",
      description = "Another pose source, such as osc. See chiefray plugins.")
  Optional<String> source = Optional.empty();

  @Option(
      names = "--demo",
      description = "Generate whatever is not given: projector, pose, mesh and motion.")
  boolean demo;

  @Option(
      names = "--projector",
      paramLabel = "WxH",
      description = "For a calibration that lacks the size, or the demo's. Default: 800x600.")
  Optional<PanelSize> panel = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write PNG files here, and show nothing.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--display",
      paramLabel = "ID",
      description = "How frames are shown. Default: window.")
  Optional<String> display = Optional.empty();

  @Option(
      names = "--monitor",
      paramLabel = "N",
      description = "The monitor that is the projector. Default: told by its size.")
  Optional<Integer> monitor = Optional.empty();

  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "Frames a second. Default: 60; for a recording into --out, one for each pose.")
  Optional<Double> framesPerSecond = Optional.empty();

  @Option(names = "--seconds", paramLabel = "S", description = "Stop after this time.")
  Optional<Double> seconds = Optional.empty();

  @Option(names = "--loop", description = "Repeat a recording on the display.")
  boolean loop;

  @Option(
      names = "--benchmark",
      description = "Draw as fast as possible for 10 s, and show nothing.")
  boolean benchmark;

  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe = recipe(this::choices, set);
    Playback playback = usage(() -> new Playback(framesPerSecond, seconds, loop || demo));
    Stage stage = stage();
    Model model =
        mesh.map(file -> MeshFiles.read(file, unit.mm, texture, progress)).orElseGet(Knot::model);
    try (Mapping mapping =
            new Mapping(stage, model, recipe.configure(PoseSource.class, services()), progress);
        Interruption stoppable = new Interruption(progress)) {
      MappingReport report =
          benchmark
              ? mapping.benchmark(seconds, stoppable)
              : out.isPresent()
                  ? mapping.write(out.orElseThrow(), playback, stoppable)
                  : mapping.project(
                      recipe.configure(PatternDisplay.class, services()), playback, stoppable);
      return MapOutput.of(report, stage.panel(), model.mesh(), out);
    }
  }

  private Recipe choices(Recipe plain) {
    refuse(
        !demo
            && (calibration.isEmpty()
                || mesh.isEmpty()
                || (recording.isEmpty() && source.isEmpty())),
        "Mapping needs a calibration, --mesh, and --poses or --source.",
        "Give them, or --demo to generate them.");
    refuse(
        recording.isPresent() && !source.orElse("tum").equals("tum"),
        "--poses is for the source tum.",
        "Leave out --poses or --source.");
    refuse(texture.isPresent() && mesh.isEmpty(), "--texture needs a mesh.", "Give --mesh.");
    refuse(
        Stream.of(benchmark, out.isPresent(), loop || display.isPresent() || monitor.isPresent())
                .filter(given -> given)
                .count()
            > 1,
        "Frames go to one place: --out, --benchmark, or a display with its --monitor and --loop.",
        "Leave out the others.");
    String screen = display.orElse("window");
    List<Assignment> implied = new ArrayList<>();
    recording.ifPresent(file -> implied.add(new Assignment("tum", "file", file.toString())));
    monitor.ifPresent(
        number -> implied.add(new Assignment(screen, PatternDisplay.MONITOR, number.toString())));
    Recipe recipe =
        plain
            .withAssignments(implied)
            .with(ServiceKind.POSE_SOURCE, source.orElse(recording.isPresent() ? "tum" : "sway"));
    return benchmark || out.isPresent() ? recipe : recipe.with(ServiceKind.PATTERN_DISPLAY, screen);
  }

  private static void refuse(boolean wrong, String problem, String nextStep) {
    if (wrong) {
      throw new ChiefrayException(problem, nextStep);
    }
  }

  private Stage stage() {
    Stage facing =
        calibration
            .map(file -> CalibrationFile.read(file, panel))
            .map(saved -> Stage.facingOrigin(saved.panel(), saved.intrinsics()))
            .orElseGet(() -> Stage.demo(panel.orElse(new PanelSize(800, 600))));
    return facing.in(pose.map(SavedPose::read).orElse(demo ? facing.world() : Poses.IDENTITY));
  }
}
