package org.chiefray.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.chiefray.api.PatternDisplay;
import org.chiefray.project.Run;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.forms.Values;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** The selected run, as the tools that use a calibration need it. */
record Subject(OpenProject project, Run run, String name, Path folder) {
  static Optional<Subject> of(Desk desk) {
    return desk.selection()
        .flatMap(
            now ->
                now.run()
                    .map(
                        run ->
                            new Subject(
                                now.project(),
                                run,
                                Selection.nameOf(now.content(), run)
                                    + " of "
                                    + now.project().name(),
                                now.project().runFolder(run))));
  }

  SavedCalibration calibration() {
    return SavedCalibration.read(folder);
  }

  /** Where Find Pose saves, unless it is told otherwise. */
  Path poseFile() {
    return project.path().resolve("pose.json");
  }

  /** A pose that may be left out. It starts at the project's, if there is one. */
  Field poseField(String help) {
    return Field.path("pose", "Pose", Field.Kind.FILE, help)
        .optional()
        .startingAt(Files.exists(poseFile()) ? poseFile().toString() : "");
  }

  /** The display that the project's settings name. */
  Configured<PatternDisplay> display(Values values, Services services) {
    return ServiceEditor.configured(
        PatternDisplay.class,
        ServiceKind.PATTERN_DISPLAY,
        services,
        values,
        ProjectFields.USUAL_DISPLAY);
  }
}
