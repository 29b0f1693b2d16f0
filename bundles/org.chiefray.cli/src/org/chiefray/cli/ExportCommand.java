package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.Exporter;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.project.Names;
import org.chiefray.project.SavedPose;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.use.Export;
import org.chiefray.workflow.use.ExportRequest;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A calibration in another program's terms. */
@Command(
    name = "export",
    header = "Write a calibration for another program.",
    description =
        "A format without lens distortion gets the closest lens that has none, and is told what that costs.",
    footer = {
      "",
      "Example:",
      "  chiefray export result/calibration.json --format blender --pose pose.json --out projector.py"
    })
final class ExportCommand extends Action {
  @Parameters(paramLabel = "CALIBRATION.json", description = CalibrationOptions.FILE_HELP)
  @Nullable
  Path calibration;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "ID",
      description =
          "opencv, ros, mrcal, colmap, opengl, threejs, blender, unity, unreal, touchdesigner, mpcdi, or a plug-in's.")
  String format = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. Its ending chooses among a format's kinds of file.")
  @Nullable
  Path out;

  @Option(
      names = "--pose",
      paramLabel = "POSE.json",
      description = "Where the projector stands, from chiefray pose.")
  Optional<Path> pose = Optional.empty();

  @Option(
      names = "--warp",
      paramLabel = "MAP.exr",
      description =
          "Export a camera without distortion, and this ST map (.exr or .pfm) that adds it.")
  Optional<Path> warp = Optional.empty();

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "What the other program calls the projector. Default: Projector.")
  String name = ExportRequest.DEFAULT_NAME;

  @Mixin CalibrationOptions source = new CalibrationOptions();
  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    Recipe recipe =
        recipe(
            set,
            plain -> plain.with(ServiceKind.EXPORTER, format.strip().toLowerCase(Locale.ROOT)));
    Configured<Exporter> exporter = recipe.configure(Exporter.class, services());
    Export export =
        Export.run(
            new ExportRequest(
                name,
                source.read(given(calibration)),
                pose.map(SavedPose::read),
                exporter,
                given(out),
                warp,
                Stream.concat(Stream.of(given(calibration)), pose.stream()).toList()),
            progress);
    List<String> files = export.files().stream().map(Path::toString).toList();
    ObjectNode content = Json.object().put("exporter", exporter.service().id());
    files.forEach(content.putArray("files")::add);
    export
        .refit()
        .ifPresent(
            fit ->
                ResultJson.putIntrinsics(
                    content
                        .putObject("refit")
                        .put("rms_px", fit.rmsPx())
                        .put("max_px", fit.maxPx()),
                    fit.pinhole()));
    export.notes().forEach(content.putArray("notes")::add);
    return new Output(
        "Wrote "
            + Names.printable(String.join(", ", files))
            + ".\n"
            + String.join("\n", export.notes())
            + "\n",
        content);
  }
}
