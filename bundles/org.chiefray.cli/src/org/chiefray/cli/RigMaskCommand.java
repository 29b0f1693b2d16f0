package org.chiefray.cli;

import java.nio.file.Path;
import org.chiefray.api.Progress;
import org.chiefray.files.Grid;
import org.chiefray.rig.Cutting;
import org.chiefray.rig.DesignFiles;
import org.chiefray.rig.DesignRequest;
import org.chiefray.rig.Drawing;
import org.chiefray.rig.MaskSheet;
import org.chiefray.workflow.Recipe;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The cutting file. */
@Command(
    name = "mask",
    header = "Write the cutting file for both masks, at true scale.",
    description = "Holes are red and outlines blue. Lengths are millimetres.",
    footer = {"", "Example:", "  chiefray rig mask --holes 19x24 --pitch 5 --out masks.svg"})
final class RigMaskCommand extends Action {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "An .svg or a .dxf file.")
  @Nullable
  Path out;

  @Option(
      names = "--holes",
      paramLabel = "COLUMNSxROWS",
      description = "In each mask. Default: 19x24.")
  Grid holes = new Grid(19, 24);

  @Option(
      names = "--pitch",
      paramLabel = "MM",
      description = "The spacing of the holes. Default: 5.")
  double pitchMm = Recipe.DEFAULT.pitchMm();

  @Option(
      names = "--hole",
      paramLabel = "MM",
      description = "The diameter of a hole. Default: 0.3.")
  double holeMm = DesignRequest.HOLE.defaultValue();

  @Option(
      names = "--kerf",
      paramLabel = "MM",
      description = "The width of the cut; holes are drawn that much smaller. Default: 0.")
  double kerfMm;

  @Option(names = "--frames", description = "Draw the frames that keep these masks flat instead.")
  boolean frames;

  @Override
  Output perform(Progress progress) {
    Path file = given(out);
    String format = usage(() -> Cutting.isDxf(file)) ? "dxf" : "svg";
    MaskSheet sheet = usage(() -> MaskSheet.of(holes.columns(), holes.rows(), pitchMm, holeMm));
    Cutting.write(usage(() -> frames ? Cutting.frames(sheet) : Cutting.masks(sheet, kerfMm)), file);
    return new Output(
        "Wrote two "
            + (frames ? "frames" : "masks")
            + " to "
            + file
            + ". In the cutter's program each must measure "
            + Drawing.digits(sheet.widthMm())
            + " x "
            + Drawing.digits(sheet.heightMm())
            + " mm.\n",
        DesignFiles.json(sheet).put("file", file.toString()).put("file_format", format));
  }
}
