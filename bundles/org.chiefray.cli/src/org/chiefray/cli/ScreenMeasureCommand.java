package org.chiefray.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.project.SavedScreen;
import org.chiefray.workflow.screen.MeasureScreen;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A photograph of the target in, the screen's map out. */
@Command(
    name = "measure",
    header = "Fit the map from camera to screen, with lens distortion.",
    description = "Do not touch the camera, its zoom or its focus afterwards.",
    footer = {
      "",
      "Example:",
      "  chiefray screen measure target.jpg --board 14x13 --square 18 --out screen.json"
    })
final class ScreenMeasureCommand extends Action {
  @Parameters(
      paramLabel = "PHOTO",
      description = "A photograph of the printed target, flat on the screen.")
  @Nullable
  Path photograph;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "SCREEN.json",
      description = "The file for calibrate --screen.")
  @Nullable
  Path out;

  @Mixin TargetOptions target = new TargetOptions();

  @Option(
      names = "--square-height",
      paramLabel = "MM",
      description = "A square's height as printed, if it differs from its width.")
  Optional<Double> heightMm = Optional.empty();

  @Override
  Output perform(Progress progress) {
    Board board =
        usage(
            () ->
                new Board(
                    target.corners, new Point2(target.squareMm, heightMm.orElse(target.squareMm))));
    Path source = given(photograph);
    Path file = usage(() -> jsonFile(given(out)));
    SavedScreen screen =
        MeasureScreen.run(ImageFiles.read(source), source.toString(), board, progress);
    AtomicFiles.write(file, Json.text(screen.json()));
    String table =
        String.format(
            Locale.ROOT,
            "The map covers %.0f x %.0f mm, and misses the corners by %.3f mm RMS.\n",
            screen.measuredMm().x(),
            screen.measuredMm().y(),
            screen.rmsMm());
    return new Output(
        table
            + screen.warnings().stream()
                .map(warning -> "Warning: " + warning + "\n")
                .collect(Collectors.joining())
            + ResultTable.savedIn(file),
        screen.json());
  }

  /** This also keeps the photograph from being overwritten. */
  private static Path jsonFile(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new ChiefrayException(
          "The screen's map cannot be written as " + file + ".", "End the name in .json.");
    }
    return file;
  }
}
