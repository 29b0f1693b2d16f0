package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.mapping.Knot;
import org.chiefray.mapping.MeshFiles;
import org.chiefray.mapping.Model;
import org.chiefray.project.SavedCalibration;
import org.chiefray.project.SavedPose;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.TitledDialog;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.mapping.Mapping;
import org.chiefray.workflow.mapping.MappingReport;
import org.chiefray.workflow.mapping.Playback;
import org.chiefray.workflow.mapping.Stage;
import org.eclipse.swt.widgets.Composite;

/**
 * A textured mesh on a moving object: the projector's view in small, or on the projector itself.
 */
final class MappingTool extends TitledDialog {
  private static final String USUAL_SOURCE = "sway";
  private static final Map<String, Double> UNITS_MM =
      Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0, "in", 25.4);
  private static final Field MESH =
      Field.path("mesh", "Mesh", Field.Kind.FILE, "OBJ, PLY or STL. Empty for a generated knot.")
          .optional();
  private static final Field UNIT =
      Field.choice(
          "unit", "Its unit", List.of("mm", "cm", "m", "in"), "Of the lengths in the mesh's file.");
  private static final Field TEXTURE =
      Field.path(
              "texture",
              "Texture",
              Field.Kind.FILE,
              "Optional. An image in place of the mesh's own colours.")
          .optional();
  private static final int FORM_HEIGHT = 290;
  private static final long PREVIEW_NANOS = 40_000_000;

  private final Subject subject;
  private final Services services;
  private final Values values = new Values(Map.of(ServiceKind.POSE_SOURCE.option(), USUAL_SOURCE));
  private final Field pose;

  MappingTool(Subject subject, Services services) {
    super(
        "Mapping",
        "What the projector of " + subject.name() + " shows to keep a mesh on a moving object.");
    this.subject = subject;
    this.services = services;
    pose = subject.poseField("Empty puts the tracker's origin 3 m in front of the lens.");
  }

  @Override
  protected void fill(Composite area) {
    Page page = new Page(area);
    page.setHeight(FORM_HEIGHT);
    ServiceEditor.named(page.body(), ServiceKind.POSE_SOURCE, services, values);
    new Form(page.body(), values).add(List.of(pose, MESH, UNIT, TEXTURE));
    Screen screen = new Screen(area, Math.max(150, room() - FORM_HEIGHT));
    Lane lane = new Lane(area);
    Watched<String> outcome = new Watched<>("");

    Verb preview =
        Verb.of(
            "Preview",
            () ->
                start(
                    lane,
                    "Previewing",
                    (mapping, progress) -> preview(mapping, screen, progress),
                    outcome));
    offer(preview);
    offer(
        Verb.of(
            "Project",
            () -> {
              Configured<PatternDisplay> display =
                  subject.display(subject.project().draft(), services);
              start(
                  lane,
                  "Projecting",
                  (mapping, progress) ->
                      words(
                          mapping.project(
                              display,
                              new Playback(Optional.empty(), Optional.empty(), true),
                              progress)),
                  outcome);
            }));
    ProgressRow.create(area, lane::task, outcome::get, "Stop");
    preview.run();
  }

  private void start(
      Lane lane,
      String title,
      BiFunction<Mapping, Progress, String> show,
      Watched<String> outcome) {
    values.check(List.of(pose, MESH, TEXTURE));
    Configured<PoseSource> source =
        ServiceEditor.configured(
            PoseSource.class, ServiceKind.POSE_SOURCE, services, values, USUAL_SOURCE);
    Optional<Path> poseFile = values.given(pose).map(Field::pathOf);
    Optional<Path> mesh = values.given(MESH).map(Field::pathOf);
    Optional<Path> texture = values.given(TEXTURE).map(Field::pathOf);
    double unitMm = UNITS_MM.getOrDefault(values.text(UNIT), 1.0);
    outcome.set("");
    lane.start(
        title,
        progress -> {
          SavedCalibration saved = subject.calibration();
          Stage facing = Stage.facingOrigin(saved.panel(), saved.intrinsics());
          Model model =
              mesh.map(file -> MeshFiles.read(file, unitMm, texture, progress))
                  .orElseGet(Knot::model);
          try (Mapping mapping =
              new Mapping(
                  poseFile.map(SavedPose::read).map(facing::in).orElse(facing),
                  model,
                  source,
                  progress)) {
            return show.apply(mapping, progress);
          }
        },
        outcome::set,
        Dialogs::failure);
  }

  /** A recording starts again at its end. */
  private static String preview(Mapping mapping, Screen screen, Progress progress) {
    long start = System.nanoTime();
    while (!progress.isCancelled()) {
      long now = System.nanoTime();
      double seconds = (now - start) / 1e9;
      boolean lit =
          screen.show(
              mapping.preview(
                  mapping
                      .durationSeconds()
                      .map(length -> length > 0 ? seconds % length : 0)
                      .orElse(seconds)));
      progress.report(
          lit ? "" : "the image is black: tracking is lost, or the object is out of the beam",
          0,
          1);
      LockSupport.parkNanos(PREVIEW_NANOS - (System.nanoTime() - now));
    }
    return "";
  }

  private static String words(MappingReport report) {
    return Ui.format(
            "%d frames, %.0f a second; %d blank for lost tracking. ",
            report.frames(), report.framesPerSecond(), report.blankFrames())
        + String.join(" ", report.warnings());
  }
}
