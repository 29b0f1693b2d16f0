package org.chiefray.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.chiefray.api.ChiefrayException;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.workflow.report.Report;

/** The commands that put the selected run to use. */
public record UseVerbs(Desk desk) {
  public Verb report() {
    return on(
            "Open &Report",
            subject -> {
              Path page = subject.folder().resolve(Report.FILE_NAME);
              if (!Files.exists(page)) {
                throw new ChiefrayException(
                    "This run has no " + Report.FILE_NAME + ".", "Calibrate again to get one.");
              }
              Dialogs.launch(page);
            })
        .icon("report");
  }

  public Verb export() {
    return on("&Export…", subject -> new ExportTool(subject, desk.services()).open())
        .icon("export")
        .keys("M1+E");
  }

  public Verb pose() {
    return on("Find &Pose…", subject -> new PoseTool(subject, desk.services()).open());
  }

  public Verb evaluate() {
    return on("E&valuate…", subject -> new EvaluateTool(subject, desk.services()).ask());
  }

  public Verb mapping() {
    return on("&Mapping…", subject -> new MappingTool(subject, desk.services()).open());
  }

  private Verb on(String label, Consumer<Subject> action) {
    return Verb.on(label, () -> Subject.of(desk), action);
  }
}
