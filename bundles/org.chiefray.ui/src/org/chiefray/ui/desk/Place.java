package org.chiefray.ui.desk;

import org.chiefray.project.Run;

/** A project, or a capture or a run in it. An id that does not apply is empty. */
public record Place(OpenProject project, String captureId, String runId) {
  public static Place of(OpenProject project) {
    return new Place(project, "", "");
  }

  public static Place of(OpenProject project, Run run) {
    return new Place(project, run.captureId(), run.id());
  }
}
