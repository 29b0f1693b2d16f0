package org.chiefray.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Grid;
import org.chiefray.rig.DesignFiles;
import org.chiefray.rig.DesignRequest;
import org.chiefray.rig.DesignRig;
import org.chiefray.rig.DesignText;
import org.chiefray.rig.Drawing;
import org.chiefray.rig.RigDesign;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A rig for a data sheet. */
@Command(
    name = "design",
    header = "Choose distances, angles and pitch for a projector.",
    description =
        "Keeps the blobs apart and on the glass, and predicts the accuracy. Lengths are millimetres.",
    footer = {
      "",
      "Example:",
      "  chiefray rig design --projector 1920x1080 --throw-ratio 1.5 --offset 100 \\",
      "      --f-number 2.4 --focal-length 22 --out rig"
    })
final class RigDesignCommand extends Action {
  @Option(
      names = "--projector",
      required = true,
      paramLabel = "WxH",
      description = "The projector's native resolution.")
  @Nullable
  PanelSize panel;

  @Option(
      names = "--throw-ratio",
      required = true,
      paramLabel = "R",
      description = "The distance to the wall over the image's width, at your zoom.")
  double throwRatio;

  @Option(
      names = "--offset",
      paramLabel = "PERCENT",
      description =
          "0 for a centred image, 100 if its lower edge is on the lens's axis. Default: 100.")
  Optional<Double> offset = Optional.empty();

  @Option(names = "--f-number", paramLabel = "N", description = "The aperture: 2.4 for F/2.4.")
  Optional<Double> fNumber = Optional.empty();

  @Option(names = "--focal-length", paramLabel = "MM", description = "The lens's, at your zoom.")
  Optional<Double> focalLength = Optional.empty();

  @Option(
      names = "--pupil",
      paramLabel = "MM",
      description = "The pupil's diameter, in place of those two.")
  Optional<Double> pupil = Optional.empty();

  @Option(
      names = "--focus",
      paramLabel = "MM",
      description = "The distance in focus. Default: 2000.")
  Optional<Double> focus = Optional.empty();

  @Option(
      names = "--scanner",
      paramLabel = "LxW",
      description = "The size of the glass. Default: 297x216.")
  Optional<Grid> glass = Optional.empty();

  @Option(
      names = "--pitch",
      paramLabel = "MM",
      description = "Hold the spacing of the holes at this.")
  Optional<Double> pitch = Optional.empty();

  @Option(
      names = "--hole",
      paramLabel = "MM",
      description = "The diameter of a hole. Default: 0.3.")
  Optional<Double> hole = Optional.empty();

  @Option(
      names = "--nearest",
      paramLabel = "MM",
      description = "Keep this much free in front of the pupil. Default: 60.")
  Optional<Double> nearest = Optional.empty();

  @Option(
      names = "--farthest",
      paramLabel = "MM",
      description = "Put the scanner no farther away. Default: 1000.")
  Optional<Double> farthest = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the drawing, the cutting files and design.json here.")
  Optional<Path> out = Optional.empty();

  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    RigDesign design = new DesignRig(recipe(set), services(), progress).run(usage(this::request));
    List<String> lines = new ArrayList<>(DesignText.parts(design));
    lines.add("");
    lines.addAll(DesignText.forecast(design));
    lines.add("");
    design.warnings().forEach(warning -> lines.add("Warning: " + warning));
    out.ifPresent(folder -> DesignFiles.write(design, folder));
    lines.add(
        out.map(folder -> "Wrote layout.svg, the cutting files and design.json to " + folder + ".")
            .orElse("Give --out DIR for the drawing and the cutting files."));
    lines.add("Calibrate with --pitch " + Drawing.digits(design.layout().sheet().pitchMm()) + ".");
    return new Output(String.join("\n", lines) + "\n", DesignFiles.json(design));
  }

  private DesignRequest request() {
    Settings settings = Settings.DEFAULTS.with(DesignRequest.THROW_RATIO, throwRatio);
    for (Map.Entry<Parameter<Double>, Optional<Double>> option :
        List.of(
            Map.entry(DesignRequest.OFFSET, offset),
            Map.entry(DesignRequest.F_NUMBER, fNumber),
            Map.entry(DesignRequest.FOCAL_LENGTH, focalLength),
            Map.entry(DesignRequest.PUPIL, pupil),
            Map.entry(DesignRequest.FOCUS, focus),
            Map.entry(DesignRequest.GLASS_LENGTH, glass.map(size -> (double) size.columns())),
            Map.entry(DesignRequest.GLASS_WIDTH, glass.map(size -> (double) size.rows())),
            Map.entry(DesignRequest.PITCH, pitch),
            Map.entry(DesignRequest.HOLE, hole),
            Map.entry(DesignRequest.NEAREST, nearest),
            Map.entry(DesignRequest.FARTHEST, farthest))) {
      settings =
          settings.with(option.getKey(), option.getValue().orElse(option.getKey().defaultValue()));
    }
    return new DesignRequest(given(panel), settings);
  }
}
