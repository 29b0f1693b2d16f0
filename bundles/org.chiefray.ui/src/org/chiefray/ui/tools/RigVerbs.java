package org.chiefray.ui.tools;

import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.widgets.Verb;

/** The commands that make and measure a rig. None needs a project. */
public record RigVerbs(Desk desk) {
  public Verb design() {
    return Verb.of("&Design a Rig…", () -> new DesignTool(desk).ask());
  }

  public Verb mask() {
    return Verb.of("&Cutting File for Masks…", () -> new MaskTool(desk).ask());
  }

  public Verb measure() {
    return Verb.of("&Measure Masks…", () -> new MeasureTool(desk).ask());
  }
}
