package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.files.Typed;
import org.chiefray.rig.DesignFiles;
import org.chiefray.rig.DesignRequest;
import org.chiefray.rig.DesignRig;
import org.chiefray.rig.DesignText;
import org.chiefray.rig.Drawing;
import org.chiefray.rig.LayoutDrawing;
import org.chiefray.rig.RigDesign;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.FormDialog;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.projects.NewProject;
import org.chiefray.ui.widgets.Options;
import org.chiefray.workflow.Recipe;

/** From a data sheet to distances, angles and pitch, with a drawing and the cutting files. */
record DesignTool(Desk desk) {
  private static final Field OUT =
      Field.path(
          "out",
          "Drawings in",
          Field.Kind.FOLDER,
          "For layout.svg, the cutting files and design.json.");

  void ask() {
    Values values =
        new Values(
            Map.of(
                OUT.key(),
                NewProject.freeFolder(NewProject.location(desk), "rig-design").toString(),
                ProjectFields.SIZE.key(),
                desk.selection()
                    .flatMap(now -> now.content().projector().size())
                    .map(PanelSize::toString)
                    .orElse("")));
    List<Field> fields =
        Stream.concat(
                Stream.of(ProjectFields.SIZE, OUT),
                DesignRequest.PARAMETERS.stream().map(Field::of))
            .toList();
    FormDialog.run(
            new FormDialog.Wording(
                "Design a Rig",
                "Chooses a layout that keeps the blobs apart and on the glass, and predicts its accuracy.",
                "Design"),
            fields,
            values,
            () -> plan(values, Field.labels(fields)))
        .ifPresent(Answer::show);
  }

  private Function<Progress, Answer> plan(Values values, Map<String, String> labels) {
    DesignRequest request =
        new DesignRequest(
            Typed.panel(values.text(ProjectFields.SIZE)),
            values.settings(DesignRequest.PARAMETERS));
    Path folder = values.path(OUT);
    Answer.replaceable(folder.resolve("design.json"));
    return progress -> {
      RigDesign design = new DesignRig(Recipe.DEFAULT, desk.services(), progress).run(request);
      DesignFiles.write(design, folder);
      return new Answer(
              "A rig for this projector",
              DesignText.parts(design),
              String.join("\n", DesignText.forecast(design)),
              Stream.concat(
                      design.warnings().stream(),
                      Options.where(String.join(" ", design.warnings()), labels).stream())
                  .toList(),
              folder.resolve("layout.svg"))
          .showing(views(design));
    };
  }

  /** The page without its heading: the dialog lists the parts itself, and is not to scale. */
  private static Drawing views(RigDesign design) {
    Drawing page = LayoutDrawing.of(design);
    List<String> parts = DesignText.parts(design);
    return new Drawing(
        page.widthMm(),
        page.heightMm(),
        page.shapes().stream()
            .skip(1)
            .filter(
                shape -> !(shape instanceof Drawing.Label label && parts.contains(label.text())))
            .toList());
  }
}
