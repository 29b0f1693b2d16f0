package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.board.Paper;
import org.chiefray.board.TargetSheet;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The sheet to print. */
@Command(
    name = "target",
    header = "Write a checkerboard to print.",
    description =
        "It should cover the blobs on the screen. It also serves as a board for calibrate-board and evaluate.",
    footer = {
      "",
      "Example:",
      "  chiefray screen target --board 11x16 --square 15 --paper a4 --out target.pdf"
    })
final class ScreenTargetCommand extends Action {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A .pdf or .svg file.")
  @Nullable
  Path out;

  @Mixin TargetOptions target = new TargetOptions();

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description =
          "a4, a3, a2, a1, a0, letter or tabloid. Default: the smallest A size that fits.")
  Optional<Paper> paper = Optional.empty();

  @Override
  Output perform(Progress progress) {
    TargetSheet sheet =
        usage(() -> new TargetSheet(new Board(target.corners, target.squareMm), paper));
    Path file = given(out);
    AtomicFiles.write(file, usage(() -> content(sheet, file)));
    ObjectNode content =
        Json.object()
            .put("file", file.toString())
            .put("paper", sheet.paper().name().toLowerCase(Locale.ROOT));
    content.put("board", target.corners.toString()).put("square_mm", target.squareMm);
    return new Output(
        "Wrote " + file + " for " + sheet.paper() + " paper: " + sheet.caption() + "\n", content);
  }

  private static String content(TargetSheet sheet, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".pdf") && !name.endsWith(".svg")) {
      throw new ChiefrayException(
          "A target cannot be written as " + file + ".", "End the name in .pdf or .svg.");
    }
    return name.endsWith(".pdf") ? sheet.pdf() : sheet.svg();
  }
}
