package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.files.Typed;
import org.chiefray.rig.Cutting;
import org.chiefray.rig.DesignRequest;
import org.chiefray.rig.Drawing;
import org.chiefray.rig.MaskSheet;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.projects.NewProject;

/** The cutting file for both masks, at true scale. */
record MaskTool(Desk desk) {
  private static final Field HOLES =
      new Field(
          "holes",
          "Holes",
          Field.Kind.TEXT,
          "19x24",
          "",
          "Columns and rows in each mask.",
          List.of(),
          Typed::grid);
  private static final Parameter<Double> KERF =
      Parameter.number(
          "kerf", 0, 0, 2, "mm", "The width of the cut; holes are drawn that much smaller");
  private static final Parameter<Boolean> FRAMES =
      Parameter.flag("frames", false, "Draw the frames that keep these masks flat instead");
  private static final Field OUT =
      Field.path("out", "File", Field.Kind.NEW_FILE, "An .svg or a .dxf file.")
          .checkedBy(text -> Cutting.isDxf(Field.pathOf(text)));

  void ask() {
    Values values =
        new Values(Map.of(OUT.key(), NewProject.location(desk).resolve("masks.svg").toString()));
    FormDialog.run(
            new FormDialog.Wording(
                "Cutting File for Masks",
                "Both masks at true scale, for a laser cutter. Holes are red and outlines blue.",
                "Write"),
            List.of(
                HOLES,
                Field.of(ProjectFields.PITCH),
                Field.of(DesignRequest.HOLE),
                Field.of(KERF),
                Field.of(FRAMES),
                OUT),
            values,
            () -> plan(values))
        .ifPresent(Answer::show);
  }

  private static Function<Progress, Answer> plan(Values values) {
    org.chiefray.files.Grid holes = Typed.grid(values.text(HOLES));
    MaskSheet sheet =
        MaskSheet.of(
            holes.columns(),
            holes.rows(),
            values.get(ProjectFields.PITCH),
            values.get(DesignRequest.HOLE));
    Drawing drawing =
        values.get(FRAMES) ? Cutting.frames(sheet) : Cutting.masks(sheet, values.get(KERF));
    Path file = Answer.replaceable(values.path(OUT));
    return progress -> {
      Cutting.write(drawing, file);
      return new Answer(
              "The cutting file is written",
              List.of(
                  "In the cutter's program each part must measure "
                      + Drawing.digits(sheet.widthMm())
                      + " x "
                      + Drawing.digits(sheet.heightMm())
                      + " mm."),
              "",
              List.of(),
              file)
          .showing(drawing);
    };
  }
}
